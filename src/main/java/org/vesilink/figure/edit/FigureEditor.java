package org.vesilink.figure.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.scenario.AxisEdits;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.LegendPlace;

/**
 * Applies a scenario's chart edits to a figure, for the screen and for every export. The edits under the figure's name come first, and
 * then those under each panel's own.
 *
 * @param figure as it was computed, with the measured data
 * @param name the whole figure's, if it has one
 */
public record FigureEditor(Figure figure, Optional<ChartName> name) {

    /** The names under which this figure can be edited, its own first. */
    public List<ChartName> charts() {
        return Stream.concat(name.stream(), figure.panels().stream().map(this::chartOf))
                .distinct()
                .toList();
    }

    /** The paper's figures with a panel for each scheme or buffer are other charts than the Overview's of the same quantity. */
    private ChartName chartOf(Panel panel) {
        return switch (panel.topic()) {
            case PROTONS -> name.filter(ChartName.MODULATION::equals).orElse(ChartName.PROTONS);
            case RECEIVED -> name.filter(ChartName.RECEIVED::equals).orElse(ChartName.TOTAL);
            case ARRIVAL -> ChartName.ARRIVAL;
            case HILL -> ChartName.HILL;
            case BUFFER -> ChartName.BUFFER;
            case BER -> ChartName.BER;
            case COUNTS -> ChartName.COUNTS;
            case DETECTION -> ChartName.DETECTION;
            case ERRORS -> ChartName.ERRORS;
            case EYE -> ChartName.EYE;
            case CHANNEL -> ChartName.CHANNEL;
            case CHANNEL_RATE -> ChartName.CHANNEL_RATE;
            case YIELD -> ChartName.YIELD;
            case LOADING -> ChartName.LOADING;
            case DELOADING -> ChartName.DELOADING;
            case BOUNDS -> ChartName.BOUNDS;
            case SWEEP -> ChartName.SWEEP;
            case SENSITIVITY -> ChartName.SENSITIVITY;
            case OPTIMUM, FREEDOMS -> ChartName.OPTIMIZE;
            case FIT -> ChartName.TRACE;
            case RESIDUALS -> ChartName.RESIDUALS;
            case OUTLOOK -> ChartName.OUTLOOK;
        };
    }

    /** The indices of the panels that a chart's edits are for. */
    public List<Integer> panelsOf(ChartName chart) {
        List<Panel> panels = figure.panels();
        return IntStream.range(0, panels.size())
                .filter(index -> chartOf(panels.get(index)) == chart
                        || (name.equals(Optional.of(chart)) && panels.get(index).topic() != Topic.BOUNDS))
                .boxed()
                .toList();
    }

    public Figure edited(Map<ChartName, ChartEdits> charts, Remarks remarks) {
        Figure result = figure;
        for (ChartName chart : charts.isEmpty() ? List.<ChartName>of() : charts()) {
            ChartEdits edits = charts.get(chart);
            List<Integer> covered = panelsOf(chart);
            if (edits == null || covered.isEmpty()) {
                continue;
            }
            result = result.map(
                    (index, panel) -> covered.contains(index) ? framed(panel, chart, edits, remarks) : panel);
            new SeriesEditor(edits, figure.only(covered).panels()).checkNames(chart, remarks);
        }
        return charts.isEmpty() ? figure : withSeriesEdited(result, charts);
    }

    /** A panel's names are changed in one step, so that the figure's edits and the panel's both go by the default names. */
    private Figure withSeriesEdited(Figure framed, Map<ChartName, ChartEdits> charts) {
        ChartEdits ofFigure = name.map(charts::get).orElse(ChartEdits.NONE);
        return framed.map((index, panel) -> {
            ChartEdits both = ofFigure.withSeriesOf(charts.getOrDefault(chartOf(panel), ChartEdits.NONE));
            return both.changesSeries() ? new SeriesEditor(both, figure.panels()).edited(panel) : panel;
        });
    }

    private Panel framed(Panel panel, ChartName chart, ChartEdits edits, Remarks remarks) {
        Panel first = figure.panels().get(panelsOf(chart).get(0));
        // Where a figure's panels show different things, its axes are those of the first.
        boolean mixed = chart == ChartName.OVERVIEW || chart == ChartName.FIT || chart == ChartName.CHANNEL;
        AxisEdits x = !mixed || panel.x().quantity().equals(first.x().quantity()) ? edits.x() : AxisEdits.NONE;
        AxisEdits y = !mixed || panel.y().quantity().equals(first.y().quantity()) ? edits.y() : AxisEdits.NONE;
        Panel result = panel.withAxes(
                new AxisEditor(panel, true).edited(x, chart.place() + ".x", remarks),
                new AxisEditor(panel, false).edited(y, chart.place() + ".y", remarks));
        if (edits.legend() != LegendPlace.AUTO) {
            result = result.withLayout(result.layout().withLegend(edits.legend()));
        }
        if (!edits.labels()) {
            result = withoutLabels(result);
        }
        return edits.title().isPresent() ? titled(result, chart, edits.title().get()) : result;
    }

    private static Panel withoutLabels(Panel panel) {
        List<Mark> marks = panel.marks().stream()
                .filter(mark -> !(mark instanceof Mark.Text || mark instanceof Mark.Label))
                .map(mark -> mark instanceof Mark.Rules rules
                        ? new Mark.Rules(rules.series(), rules.pen(), "", rules.x())
                        : mark)
                .toList();
        return panel.withMarks(marks, panel.legend());
    }

    /** Several panels under one name keep their own titles, which tell them apart. */
    private Panel titled(Panel panel, ChartName chart, String title) {
        int count = panelsOf(chart).size();
        if (count == 1) {
            return panel.withTitle(title).withLayout(panel.layout().withOwnTitle());
        }
        if (count == figure.panels().size()) {
            return panel.withLayout(panel.layout().withHeading(title));
        }
        return title.isEmpty()
                ? panel
                : panel.withTitle(title + ": " + panel.title())
                        .withLayout(panel.layout().withOwnTitle());
    }
}
