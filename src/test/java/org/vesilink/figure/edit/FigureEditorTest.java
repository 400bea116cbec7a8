package org.vesilink.figure.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.Zoom;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.AxisEdits;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.LegendPlace;

class FigureEditorTest {
    private static final Axis TIME = Axis.linear(Quantity.TIME, 0, 10);
    private static final Axis LEVEL = Axis.linear("Level", "C", "", 0, 1);
    private static final Figure FIGURE = Figure.row(
            "All",
            List.of(
                    panel(Topic.PROTONS, TIME).withTitle("MAM, not MAMA"),
                    panel(Topic.ARRIVAL, TIME).withTitle("Second"),
                    panel(Topic.HILL, LEVEL).withTitle("Third")));

    private final Remarks remarks = new Remarks();

    private static Panel panel(Topic topic, Axis x) {
        double[] values = {0, 1};
        List<Scheme> schemes = List.of(Scheme.OOK, Scheme.MAM);
        List<Mark> curves = schemes.stream()
                .<Mark>map(scheme -> new Mark.Line(Series.of(scheme), Pen.of(scheme), values, values))
                .toList();
        return new Panel(topic, x, LEVEL, curves, schemes.stream().map(Key::of).toList());
    }

    private static ChartEdits titled(String title) {
        return ChartEdits.NONE.withTitle(Optional.of(title));
    }

    private static ChartEdits mamAs(String name) {
        return ChartEdits.NONE.withName("mam", Optional.of(name));
    }

    private Figure overview(Map<ChartName, ChartEdits> edits) {
        return new FigureEditor(FIGURE, Optional.of(ChartName.OVERVIEW)).edited(edits, remarks);
    }

    @Test
    void aFigureIsEditedUnderItsOwnNameAndItsPanels() {
        assertThat(new FigureEditor(FIGURE, Optional.of(ChartName.OVERVIEW)).charts())
                .containsExactly(ChartName.OVERVIEW, ChartName.PROTONS, ChartName.ARRIVAL, ChartName.HILL);
    }

    @Test
    void aTitleForAllPanelsStandsAboveThemAndOneForAPanelReplacesItsOwn() {
        Figure edited = overview(Map.of(ChartName.OVERVIEW, titled("Above"), ChartName.HILL, titled("Own")));
        assertThat(edited.heading()).isEqualTo("Above");
        assertThat(edited.panels()).extracting(Panel::title).containsExactly("MAM, not MAMA", "Second", "Own");
    }

    @Test
    void aTitleForSomePanelsGoesBeforeTheirOwn() {
        Figure figure = Figure.row(
                "All",
                List.of(
                        FIGURE.panels().get(1),
                        FIGURE.panels().get(2),
                        FIGURE.panels().get(2)));
        assertThat(new FigureEditor(figure, Optional.empty())
                        .edited(Map.of(ChartName.HILL, titled("Own")), remarks)
                        .panels())
                .extracting(Panel::title)
                .containsExactly("Second", "Own: Third", "Own: Third");
    }

    @Test
    void theOverviewsAxesAreThoseOfPanelsWithTheFirstOnesQuantity() {
        ChartEdits edits = ChartEdits.NONE.withAxes(AxisEdits.NONE.withTo(Optional.of(5.0)), AxisEdits.NONE);
        assertThat(overview(Map.of(ChartName.OVERVIEW, edits)).panels())
                .extracting(panel -> panel.x().max())
                .containsExactly(5.0, 5.0, 1.0);
    }

    @Test
    void underAnyOtherNameAllPanelsTakeTheLimits() {
        AxisEdits half = AxisEdits.NONE.withTo(Optional.of(0.5));
        Figure figure = Figure.row(
                "All", List.of(panel(Topic.HILL, TIME), panel(Topic.HILL, LEVEL).withAxes(LEVEL, TIME)));
        Map<ChartName, ChartEdits> edits = Map.of(ChartName.HILL, ChartEdits.NONE.withAxes(half, half));
        assertThat(new FigureEditor(figure, Optional.empty())
                        .edited(edits, remarks)
                        .panels())
                .allMatch(panel -> panel.x().max() == 0.5 && panel.y().max() == 0.5);
    }

    @Test
    void aFitsYAxisIsThatOfItsTraceAndNotOfItsResiduals() {
        Figure fit = Figure.row(
                "Fit",
                List.of(panel(Topic.FIT, TIME), panel(Topic.RESIDUALS, TIME).withAxes(TIME, TIME)));
        ChartEdits edits = ChartEdits.NONE.withAxes(AxisEdits.NONE, AxisEdits.NONE.withTo(Optional.of(0.5)));
        assertThat(new FigureEditor(fit, Optional.of(ChartName.FIT))
                        .edited(Map.of(ChartName.FIT, edits), remarks)
                        .panels())
                .extracting(panel -> panel.y().max())
                .containsExactly(0.5, 10.0);
    }

    @Test
    void aSeriesCanBeHiddenWithoutAnyOtherEdit() {
        assertThat(overview(Map.of(ChartName.OVERVIEW, ChartEdits.NONE.withHidden("OOK", true)))
                        .legend())
                .extracting(Key::label)
                .containsExactly("MAM");
    }

    @Test
    void aPanelsEditsComeAfterTheFiguresAndBothGoByTheDefaultNames() {
        Figure edited = overview(Map.of(
                ChartName.OVERVIEW,
                mamAs("Everywhere").withLegend(LegendPlace.BELOW),
                ChartName.HILL,
                mamAs("Here").withHidden("ook", true).withLegend(LegendPlace.NONE)));
        Panel first = edited.panels().get(0);
        Panel last = edited.panels().get(2);
        assertThat(first.marks()).extracting(Mark::name).containsExactly("OOK", "Everywhere");
        assertThat(first.title()).isEqualTo("Everywhere, not MAMA");
        assertThat(first.layout().legend()).isEqualTo(LegendPlace.BELOW);
        assertThat(last.marks()).extracting(Mark::name).containsExactly("Here");
        assertThat(last.legend()).extracting(Key::label).containsExactly("Here");
        assertThat(last.layout().legend()).isEqualTo(LegendPlace.NONE);
        assertThat(remarks.warnings()).isEmpty();
    }

    @Test
    void aNameThatMatchesNothingGetsAWarningWithTheLegendsNames() {
        ChartEdits edits = ChartEdits.NONE.withName("QAM", Optional.of("New")).withHidden("PSK", true);
        overview(Map.of(ChartName.HILL, edits));
        assertThat(remarks.warnings())
                .containsExactly(
                        "charts.hill.rename: \"QAM\" matches nothing in this chart; its legend has \"OOK\" and \"MAM\".",
                        "charts.hill.hide: \"PSK\" matches nothing in this chart; its legend has \"OOK\" and \"MAM\".");
    }

    @Test
    void aViewportKeepsAZoomAsAShareOfOnePanelsAxis() {
        Viewport view = new Viewport(
                List.of(1),
                List.of(new Viewport.PanelZoom(1, new Zoom(0.5, 1), Zoom.WHOLE)),
                List.of(Tag.of(Scheme.OOK)));
        assertThat(view.zoomed(FIGURE).panels())
                .extracting(panel -> panel.x().min())
                .containsExactly(0.0, 5.0, 0.0);
        assertThat(view.withoutHidden(FIGURE).legend()).extracting(Key::label).containsExactly("MAM");
        assertThat(List.of(0, 1, 2)).filteredOn(view::shows).containsExactly(1);
        assertThat(view.fits(FIGURE)).isTrue();
        assertThat(view.withPanels(List.of(3)).fits(FIGURE)).isFalse();
    }
}
