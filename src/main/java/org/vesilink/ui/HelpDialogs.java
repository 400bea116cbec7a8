package org.vesilink.ui;

import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.vesilink.figure.Glossary;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.About;
import org.vesilink.support.Markup;
import org.vesilink.ui.chart.ChartMenus;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.TermTips;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;

/** The Help menu's sheets. */
record HelpDialogs(Window owner) {
    private static final String KEYS = """
            Anywhere
            Tab, Shift+Tab|Next or previous control
            Ctrl+1 to Ctrl+6|Go to a tab
            Ctrl+Z, Ctrl+Y|Undo, redo
            Ctrl+N, Ctrl+O, Ctrl+S|New, open, save
            Ctrl+E, Ctrl+Shift+C|Export or copy the tab's charts
            Ctrl+Shift+K|Keep the tab's charts as a figure
            Ctrl+K, Ctrl+R|Pin the result; reset all
            Ctrl+L, Ctrl+D, F9|Lessons; dark theme; show or hide the sliders
            F5|Presentation mode; Esc leaves it
            F10, F1|The menus; this sheet
            On a slider or in a field
            ← →, Home, End|Move the slider
            Enter, Esc|Apply or take back what you typed
            On a chart
            Arrow keys|Move the cursor and read the values
            + −, Shift+arrows, 0|Zoom, pan, reset
            Enter, Space|Enlarge or restore; load a sweep's cell
            I, Shift+F10|The equation and its symbols; the chart's menu
            In a legend
            Arrow keys, Space|Choose a key; hide or show its series
            In the animation
                        Space, ← →, Home|Play or pause; step one bit; rewind
            In a lesson
            1 to 6, Enter|Choose an answer; go on
            Page Down, Page Up|Show the answer or go on; go back
            """;

    private static final String RELEASE = "j = g_{S} · S/(S + K_{m}) · H(C),   dN/dt = j + P_{S} A N_{A} S";

    void glossary() {
        TextField search = Widgets.identified(new TextField(), "glossary-search");

        search.setAccessibleText("Search the glossary");
        VBox list = Widgets.identified(Widgets.styled(new VBox(), "glossary"), "glossary");
        Watch.now(
                () -> {
                    list.getChildren().clear();
                    for (Glossary.Term term : Glossary.search(search.getText())) {
                        list.getChildren()
                                .add(new VBox(
                                        new RichText(term.heading(), "chart-heading"), new RichText(term.meaning())));
                    }
                    if (list.getChildren().isEmpty()) {
                        list.getChildren().add(Widgets.label("No term has these words.", "muted"));
                    }
                },
                search.textProperty());
        ScrollPane scroll = Widgets.scrolling(list);
        scroll.setPrefViewportHeight(0.6 * owner.getHeight());
        scroll.setFocusTraversable(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        show("Glossary", Widgets.styled(new VBox(Widgets.captioned("Search", search), scroll), "explanation", "wide"));
        search.requestFocus();
    }

    void keyboard() {
        GridPane grid = Widgets.styled(new GridPane(), "sheet");
        String keys = System.getProperty("os.name").startsWith("Mac") ? KEYS.replace("Ctrl", "Cmd") : KEYS;
        keys.lines()
                .map(line -> line.split("\\|", -1))
                .forEach(cells -> grid.addRow(
                        grid.getRowCount(),
                        cells.length == 1
                                ? new Node[] {Widgets.label(cells[0], "heading")}
                                : new Node[] {Widgets.label(cells[0]), Widgets.label(cells[1], "muted")}));
        show("Keyboard", grid);
    }

    void model() {
        VBox sheet = Widgets.styled(
                new VBox(
                        new RichText(
                                "An LED drives proton pumps in a vesicle. The protons, C, build up against a buffer and drive symporters, which release the cargo, S. "
                                        + "The molecules diffuse to a sphere that absorbs and counts them."),
                        new RichText(Markup.variables(RELEASE), "equation"),
                        TermTips.symbols(Glossary.ofEquation(RELEASE))),
                "explanation",
                "wide");
        Stream.of(Topic.PROTONS, Topic.HILL, Topic.BUFFER, Topic.RECEIVED, Topic.COUNTS, Topic.BER)
                .forEach(topic -> sheet.getChildren().addAll(ChartMenus.explained(topic)));
        sheet.getChildren().add(Widgets.label("The schemes", "heading"));
        Scheme.PAPER.forEach(scheme -> sheet.getChildren().add(new RichText(scheme.label() + ". " + scheme.help())));
        sheet.getChildren()
                .addAll(
                        Widgets.label("A limit", "heading"),
                        new RichText(
                                "The default vesicle holds 0.2 free protons on average, so C is a mean-field value."));
        ScrollPane scroll = Widgets.scrolling(sheet);
        scroll.setPrefViewportHeight(0.65 * owner.getHeight());
        scroll.setFocusTraversable(true);
        show("The model", scroll);
    }

    void about() {
        Node copy = Widgets.row(
                copyButton("Copy the citation", About.CITATION),
                Widgets.identified(
                        copyButton("Copy BibTeX for the paper and VesiLink", About.bibtex()), "copy-bibtex"));
        show(
                "About VesiLink",
                Widgets.styled(
                        new VBox(
                                Widgets.label(About.release(), "heading"),
                                new RichText(
                                        "An explorer for a vesicle-based molecular-communication link. The model and the schemes are from this paper:"),
                                new RichText(About.CITATION, "equation"),
                                copy),
                        "explanation"));
    }

    private static Button copyButton(String label, String text) {
        return Widgets.button(
                label, () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    private void show(String title, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
