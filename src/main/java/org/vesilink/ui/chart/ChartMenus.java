package org.vesilink.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.figure.Glossary;
import org.vesilink.figure.Topic;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.Overlays;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.TermTips;
import org.vesilink.ui.common.Widgets;

/** A chart's context menu and its explanation. */
public final class ChartMenus {
    private ChartMenus() {}

    static void attach(Node area, FigureViewModel model, int index, FigureActions actions) {
        area.setOnContextMenuRequested(event -> {
            ContextMenu menu = new ContextMenu(
                    item("Edit and export this chart…", () -> actions.export(() -> model.snapshot(index))),
                    item("Edit and export all charts of this tab…", () -> actions.export(() -> model.snapshot(-1))),
                    item("Keep this chart…", () -> actions.keep(() -> model.snapshot(index))),
                    item("Copy as a picture", () -> actions.copy(() -> model.snapshot(index))),
                    item("Save the numbers as CSV…", () -> actions.saveNumbers(() -> model.snapshot(index))),
                    new SeparatorMenuItem(),
                    item("Reset the zoom", () -> model.resetZoom(index)));
            menu.show(area.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A topic's title, its equation with each symbol defined, and its explanation. */
    public static List<Node> explained(Topic topic) {
        return List.of(
                Widgets.label(topic.title(), "heading"),
                new RichText(topic.explanation()),
                new RichText(Markup.variables(topic.equation()), "equation"),
                TermTips.symbols(Glossary.ofEquation(topic.equation())));
    }

    /** A button that opens the topics' explanations under it. */
    public static Button explainButton(Supplier<List<Topic>> topics) {
        return explainButton(topics, List::of);
    }

    /** It also defines these terms, unless an equation has them. */
    static Button explainButton(Supplier<List<Topic>> topics, Supplier<List<Glossary.Term>> terms) {
        Button button =
                Widgets.styled(Widgets.iconButton(Feather.INFO, "Equation and explanation", () -> {}), "explain");
        button.setOnAction(event -> {
            VBox sheet = Widgets.styled(new VBox(), "explanation", "wide");
            List<Glossary.Term> further = new ArrayList<>(terms.get());
            for (Topic topic : topics.get()) {
                sheet.getChildren().addAll(explained(topic));
                further.removeAll(Glossary.ofEquation(topic.equation()));
            }
            if (!further.isEmpty()) {
                sheet.getChildren().addAll(Widgets.label("Also on this chart", "caption"), TermTips.symbols(further));
            }
            Overlays.popOver(button, sheet);
        });
        return button;
    }
}
