package org.vesilink.ui.files;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.LazyPane;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Watch;

/** The fields for a chart's title, axes, legend and series. */
final class ChartEditorView extends VBox {

    private final ChartEditorViewModel model;
    private final ChoiceBox<ChartName> chart;
    private final VBox series = Widgets.styled(new VBox(), "series-rows");
    private final Map<String, Node> rows = new HashMap<>();

    ChartEditorView(ChartEditorViewModel model) {
        this.model = model;
        chart = Widgets.identified(new ChoiceBox<>(), "edit-chart");
        chart.setAccessibleText("Panel");
        chart.setMaxWidth(Double.MAX_VALUE);
        chart.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable ChartName name) {
                return name == null ? "" : model.describe(name);
            }

            @Override
            public ChartName fromString(String text) {
                return model.chart.get();
            }
        });
        // The box has no value while its items are replaced.
        Watch.later(() -> Optional.ofNullable(chart.getValue()).ifPresent(model.chart::set), chart.valueProperty());
        Node legend = Widgets.identified(
                Widgets.choice("Legend", LegendPlace.ALL, ChartEditorView::label, model.legend), "edit-legend");
        getStyleClass().add("chart-editor");
        getChildren()
                .addAll(
                        Widgets.shownWhen(
                                Widgets.captioned("Panel", chart),
                                model.revision.map(revision -> model.charts().size() > 1)),
                        Widgets.captioned("Title", text(model.title, "Title", "edit-title")),
                        axis("x", model.x, true),
                        axis("y", model.y, false),
                        Widgets.captioned("Legend", legend),
                        Widgets.identified(Widgets.check("Labels inside the plot", model.labels), "edit-labels"),
                        series,
                        Widgets.paragraph(
                                "Enter applies a text. Write C_{in} for a subscript, 10^{3} for a superscript, and $R = 1/T_\\mathrm{b}$ for a formula.",
                                "muted"));
        Watch.now(this::update, model.revision);
    }

    private static String label(LegendPlace place) {
        String words = place.key().replace('-', ' ');
        return place == LegendPlace.AUTO
                ? "Above (automatic)"
                : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static TextField text(FieldViewModel field, String name, String id) {
        TextField input = Widgets.identified(Widgets.field(field, name, 4), id);
        HBox.setHgrow(input, Priority.ALWAYS);
        return input;
    }

    private Node axis(String name, ChartEditorViewModel.AxisFields fields, boolean horizontal) {
        TextField from = text(fields.from(), name + " axis from", "edit-" + name + "-from");
        TextField to = text(fields.to(), name + " axis to", "edit-" + name + "-to");
        from.setPromptText("from");
        to.setPromptText("to");
        Label unit = Widgets.label("", "muted");
        Watch.now(() -> unit.setText(model.unit(horizontal)), model.revision);
        CheckBox log = Widgets.identified(Widgets.check("Log", fields.log()), "edit-" + name + "-log");
        log.setAccessibleText("Logarithmic " + name + " axis");
        log.setMinWidth(USE_PREF_SIZE);
        return Widgets.styled(
                new VBox(
                        Widgets.captioned(
                                name + " axis", text(fields.label(), name + " axis label", "edit-" + name + "-label")),
                        Widgets.row(from, to, unit, log)),
                "series-rows");
    }

    private void update() {
        if (!chart.getItems().equals(model.charts())) {
            chart.setValue(null);
            chart.getItems().setAll(model.charts());
        }
        chart.setValue(model.chart.get());
        series.getChildren()
                .setAll(model.series().stream()
                        .map(row -> rows.computeIfAbsent(row.name(), name -> row(row)))
                        .toList());
    }

    private Node row(ChartEditorViewModel.SeriesRow row) {
        String name = Markup.plain(row.name());
        CheckBox shown = Widgets.check("", row.shown());
        shown.setAccessibleText("Show " + name);
        TextField newName = Widgets.styled(Widgets.field(row.newName(), "Name of " + name, 4), "series-name");
        HBox.setHgrow(newName, Priority.ALWAYS);
        ToggleButton styling = Widgets.withIcon(
                Widgets.styled(new ToggleButton(), "icon-only", "series-style"),
                Feather.EDIT_2,
                "Colour, line and marker of " + name);
        Node style = new LazyPane(
                () -> new SeriesStyleView(name, row.style(), () -> model.usualColour(row.name())),
                styling.selectedProperty());
        return Widgets.styled(new VBox(Widgets.row(shown, newName, styling), style), "series-rows");
    }
}
