package org.vesilink.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.vesilink.scenario.Observed;
import org.vesilink.ui.common.ChangingChoice;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;

/** The choices that turn a previewed table into data. */
final class ImportView extends VBox {
    ImportView(ImportViewModel model) {
        Label summary = Widgets.paragraph("", "caption");
        Watch.now(() -> summary.setText(model.summary()), model.file, model.table);
        Node table = Widgets.captioned(
                "Table", ChangingChoice.of("Table", model::tables, number -> number, model.table, model.file));
        Node buttons = Widgets.row(
                Widgets.identified(Widgets.button("Add", model::add, Styles.ACCENT), "add-data"),
                Widgets.button("Cancel", model::cancel));
        getChildren()
                .addAll(
                        Widgets.toolRow(
                                Widgets.shownWhen(
                                        table,
                                        model.file.map(read -> model.tables().size() > 1)),
                                column(model, "x", model.x),
                                Widgets.captionedField("Unit", model.xUnit, 3, "x-unit"),
                                column(model, "y", model.y),
                                Widgets.captionedField("Unit", model.yUnit, 3, "y-unit"),
                                Widgets.captioned(
                                        "Chart",
                                        Widgets.identified(
                                                Widgets.choice("Chart", Observed.ALL, Observed::label, model.shows),
                                                "shows")),
                                Widgets.captioned(" ", buttons)),
                        summary,
                        Widgets.errors(List.of(model.refusal)));
        getStyleClass().add("settings");
    }

    private static Node column(ImportViewModel model, String axis, ObjectProperty<String> name) {
        ChoiceBox<String> box =
                ChangingChoice.of("Column for " + axis, model::columns, each -> each, name, model.file, model.table);
        box.setMaxWidth(DataView.WIDEST_CHOICE);
        return Widgets.captioned("Column for " + axis, Widgets.identified(box, "column-" + axis));
    }
}
