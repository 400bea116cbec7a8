package org.vesilink.ui.data;

import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.FittedSet;
import org.vesilink.question.table.Audience;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;

/** A fit's values and warnings, and what can be done with them. */
final class FitResultView extends VBox {
    private static final int MOST_OUTLIER_BUTTONS = 6;

    private final DataViewModel model;
    private final GridPane values = Widgets.styled(Widgets.identified(new GridPane(), "fit-values"), "fit-values");
    private final Label warnings = Widgets.identified(Widgets.paragraph("", "doubt"), "fit-warnings");
    private final FlowPane outliers = Widgets.toolRow();

    FitResultView(DataViewModel model, Session session) {
        this.model = model;
        Watch.now(() -> model.fit.get().ifPresent(this::show), model.fit);
        Button apply = Widgets.identified(Widgets.button("Apply", model::apply), "apply-fit");
        apply.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> model.fit
                                .get()
                                .filter(fit -> fit.scenario()
                                        .values()
                                        .equals(session.scenario().values()))
                                .isPresent(),
                        model.fit,
                        session.scenarioProperty()));
        Button compare = Widgets.identified(Widgets.button("Compare with mine", model::compare), "compare-fit");
        compare.disableProperty().bind(apply.disableProperty());
        Button copy = Widgets.iconButton(Feather.COPY, "Copy the fitted values", this::copy);
        Button export = Widgets.iconButton(Feather.DOWNLOAD, "Export the fitted values as CSV", model::exportValues);
        getChildren()
                .addAll(
                        Widgets.row(
                                values,
                                Widgets.spacer(),
                                Widgets.identified(copy, "copy-fit"),
                                Widgets.identified(export, "export-fit"),
                                compare,
                                apply),
                        Widgets.shownWhen(warnings, warnings.textProperty().isNotEmpty()),
                        Widgets.shownWhen(outliers, Bindings.isNotEmpty(outliers.getChildren())));
        getStyleClass().add("outcome");
    }

    private void copy() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, model.valuesAsText("\t")));
    }

    private void show(Fit fit) {
        values.getChildren().clear();
        for (List<Object> row : model.values(Audience.TERMINAL).rows()) {
            String interval = row.get(2).toString();
            values.addRow(
                    values.getRowCount(),
                    Widgets.label(row.get(0).toString(), "muted"),
                    Widgets.label(row.get(1).toString()),
                    Widgets.label(interval.isEmpty() ? "" : "95%: " + interval, "muted"));
        }
        warnings.setText(Wording.of(String.join(" ", fit.warnings())));
        outliers.getChildren()
                .setAll(fit.sets().stream()
                        .flatMap(set -> set.outliers().stream()
                                .map(point ->
                                        leaveOutButton(set, point, fit.sets().size() > 1)))
                        .limit(MOST_OUTLIER_BUTTONS)
                        .toList());
    }

    private Button leaveOutButton(FittedSet set, int point, boolean withName) {
        String name = set.data().name();
        String text = "Leave out " + set.timeOf(point) + (withName ? " of " + name : "");
        Button button = Widgets.button(text, () -> model.leaveOut(name, point), "leave-out");
        button.setMnemonicParsing(false);
        return button;
    }
}
