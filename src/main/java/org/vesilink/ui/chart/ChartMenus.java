package org.vesilink.ui.chart;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.figure.Topic;
import org.vesilink.ui.common.Overlays;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Widgets;

/** A chart's context menu and its explanation. */
public final class ChartMenus {
    private ChartMenus() {}

    static void attach(Node area, FigureViewModel model, int index, FigureActions actions) {
        area.setOnContextMenuRequested(event -> {
            ContextMenu menu = new ContextMenu(
                    item("Edit and export this chart…", () -> actions.export(() -> model.snapshot(index))),
                    item("Edit and export all charts of this tab…", () -> actions.export(() -> model.snapshot(-1))),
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

    /** A topic's title, equation and explanation. */
    public static List<Node> explained(Topic topic) {
        return List.of(
                Widgets.label(topic.title(), "heading"),
                new RichText(topic.equation(), "equation"),
                new RichText(topic.explanation()));
    }

    /** A button that opens the topics' explanations under it. */
    public static Button explainButton(Supplier<List<Topic>> topics) {
        Button button =
                Widgets.styled(Widgets.iconButton(Feather.INFO, "Equation and explanation", () -> {}), "explain");
        button.setOnAction(event -> Overlays.popOver(
                button,
                Widgets.styled(
                        new VBox(topics.get().stream()
                                .flatMap(topic -> explained(topic).stream())
                                .toArray(Node[]::new)),
                        "explanation")));
        return button;
    }
}
