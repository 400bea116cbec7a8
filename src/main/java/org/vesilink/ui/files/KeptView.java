package org.vesilink.ui.files;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;

/** The list of kept figures, and the notes under it. */
public final class KeptView extends VBox {
    private final KeptViewModel model;
    private final VBox rows = Widgets.styled(new VBox(), "kept-rows");

    /** Each stands for a place in the list, and shows whatever figure is there. */
    private final List<KeptRow> made = new ArrayList<>();

    public KeptView(KeptViewModel model) {
        this.model = model;
        Button export = Widgets.identified(Widgets.button("Export all…", model::exportAll), "export-all");
        Watch.now(() -> export.setDisable(model.figures.getValue().isEmpty()), model.figures);
        Node format = Widgets.choice("Format", ExportFormat.ALL, ExportFormat::label, model.format);
        Label hint = Widgets.paragraph(
                "Keep, beside Export, adds the figure on screen with its settings. No slider changes it afterwards.",
                "muted");
        ScrollPane scroll = Widgets.scrolling(rows);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Widgets.row(export, Widgets.label("as"), format, hint),
                        scroll,
                        Widgets.captioned("Notes", notes()));
        getStyleClass().add("controls");
        Watch.now(this::update, model.figures);
    }

    private void update() {
        int count = model.figures.getValue().size();
        while (made.size() < count) {
            made.add(new KeptRow(model, made.size()));
        }
        if (rows.getChildren().size() != count) {
            rows.getChildren().setAll(made.subList(0, count));
        }
    }

    /** Each letter goes into the scenario at once, so that saving never misses it. All of one visit is one step to undo. */
    private Node notes() {
        Session session = model.session;
        TextArea notes = Widgets.identified(new TextArea(), "notes");
        notes.setWrapText(true);
        notes.setPrefRowCount(2);
        notes.setMinHeight(USE_PREF_SIZE);
        notes.setAccessibleText("Notes");
        ObservableValue<String> saved =
                session.scenarioProperty().map(scenario -> scenario.manuscript().notes());

        Watch.now(
                () -> {
                    if (!notes.getText().equals(saved.getValue())) {
                        notes.setText(saved.getValue());
                    }
                },
                saved);
        Watch.later(
                () -> {
                    // The text area drops control characters, which is no edit of the user's.
                    if (!notes.getText().equals(saved.getValue().replaceAll("[\\p{Cntrl}&&[^\n\t]]", ""))) {
                        model.setNotes(notes.getText());
                    }
                },
                notes.textProperty());
        Watch.later(
                () -> {
                    if (notes.isFocused()) {
                        session.beginGesture();
                    } else {
                        session.endGesture();
                    }
                },
                notes.focusedProperty());
        return notes;
    }
}
