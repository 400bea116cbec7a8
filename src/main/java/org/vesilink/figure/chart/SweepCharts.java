package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.design.Goal;
import org.vesilink.design.Measurement;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.paint.Ticks;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.support.Numbers;

/** A sweep as curves, as a heat map, or as a map of the best scheme. */
public final class SweepCharts {

    private SweepCharts() {}

    /** For two parameters, the heat map of one scheme, or without one the map of the best. */
    public static Panel of(Sweep sweep, Optional<Scheme> scheme) {
        if (sweep.plan().y().isEmpty()) {
            return curves(sweep);
        }
        return scheme.map(one -> heatMap(sweep, one)).orElseGet(() -> bestMap(sweep));
    }

    private static double shown(SweepAxis axis, double si) {
        return axis.parameter().range().unit().fromSi(si);
    }

    /** The axis from the first value to the last. A pH is a logarithm already. */
    private static Axis axis(SweepAxis swept) {
        Parameter parameter = swept.parameter();
        Unit unit = parameter.range().unit();
        double a = shown(swept, swept.from());
        double b = shown(swept, swept.to());
        String symbol = unit == Unit.PER_SECOND ? "1/s" : unit.symbol();
        double low = shown(swept, parameter.range().min());
        double high = shown(swept, parameter.range().max());
        Quantity quantity =
                new Quantity(parameter.label(), parameter.symbol(), symbol, Math.min(low, high), Math.max(low, high));
        return swept.log() && unit != Unit.PH
                ? Axis.log(quantity, Math.min(a, b), Math.max(a, b))
                : Axis.linear(quantity, Math.min(a, b), Math.max(a, b));
    }

    private static Axis metricAxis(Goal goal, double[] values, boolean fromZero) {
        Metric.Scale scale = goal.metric().scale();
        if (scale == Metric.Scale.ERROR_RATE) {
            return BerCharts.berAxis(Arrays.stream(values));
        }
        if (scale == Metric.Scale.SHARE) {
            return Axis.linear(goal.label(), "", "", 0, fromZero ? 1.03 : 1);
        }
        DoubleSummaryStatistics range =
                Arrays.stream(values.length == 0 ? new double[] {0, 1} : values).summaryStatistics();

        boolean wide = range.getMin() > 0 && range.getMax() > 50 * range.getMin();
        if (wide && scale == Metric.Scale.LOG_IF_WIDE) {
            return Axis.log(goal.label(), "", goal.metric().unit(), range.getMin(), range.getMax())
                    .padded(0.03, 0.03);
        }
        return fromZero
                ? Axis.upTo(goal.label(), "", goal.metric().unit(), 1.03 * range.getMax())
                : Axis.linear(goal.label(), "", goal.metric().unit(), range.getMin(), range.getMax());
    }

    private static double value(Sweep.Cell cell, Scheme scheme) {
        return cell.measurement(scheme).hasValue() ? cell.measurement(scheme).valueOrBound() : Double.NaN;
    }

    private static double[] allValues(Sweep sweep) {
        return sweep.measurements().stream()
                .filter(Measurement::hasValue)
                .mapToDouble(Measurement::valueOrBound)
                .toArray();
    }

    /** The key of the crosses on points without a value. A sample that is too small says nothing against the scheme. */
    private static Key noValue(Sweep sweep) {
        boolean undecided = sweep.measurements().stream().anyMatch(Measurement::tooFewTrials);
        return Key.glyph(
                undecided ? "No value: too few trials, or not feasible" : "No value: not feasible",
                Ink.MUTED,
                Glyph.CROSS);
    }

    /** What a cell says under the cursor. */
    private static List<String> describe(Sweep.Cell cell, Goal goal) {
        List<String> lines = new ArrayList<>();
        for (Scheme scheme : cell.values().keySet()) {
            Measurement measurement = cell.measurement(scheme);
            String number = (measurement.isUpperBound() ? "< " : "") + Numbers.pretty(measurement.valueOrBound(), 3);
            lines.add(Tag.of(scheme).label() + "   "
                    + (number + " " + goal.metric().unit()).strip());
        }
        lines.addAll(cell.problems());
        return lines;
    }

    private static Panel curves(Sweep sweep) {
        List<Sweep.Cell> cells = sweep.cells().stream()
                .sorted(Comparator.comparingInt(Sweep.Cell::column))
                .toList();
        double[] x = cells.stream()
                .mapToDouble(cell -> shown(sweep.plan().x(), cell.x()))
                .toArray();
        Axis y = metricAxis(sweep.plan().goal(), allValues(sweep), true);
        List<Mark> marks = new ArrayList<>();
        List<Key> legend = new ArrayList<>();
        for (Scheme scheme : sweep.schemes()) {
            List<Measurement> points =
                    cells.stream().map(cell -> cell.measurement(scheme)).toList();
            marks.addAll(Cliffs.curve(Series.of(scheme), Pen.of(scheme), x, points, cells.size() <= 12));
            legend.add(Key.of(scheme));
        }
        legend.addAll(Cliffs.keys(sweep.measurements()));
        double[] troubled = IntStream.range(0, x.length)
                .filter(i -> !cells.get(i).problems().isEmpty())
                .mapToDouble(i -> x[i])
                .toArray();
        if (troubled.length > 0) {
            marks.add(new Mark.Dots(
                    Series.NONE,
                    Ink.MUTED,
                    Glyph.CROSS,
                    troubled,
                    Arrays.stream(troubled).map(each -> y.valueAt(0.025)).toArray()));
            legend.add(noValue(sweep));
        }
        return new Panel(Topic.SWEEP, axis(sweep.plan().x()).padded(0.02, 0.02), y, marks, legend)
                .withTitle(sweep.plan().goal().label());
    }

    /** All schemes share one colour scale, so that their maps compare. */
    private static Panel heatMap(Sweep sweep, Scheme scheme) {
        Axis scale = metricAxis(sweep.plan().goal(), allValues(sweep), false);
        Panel map = map(sweep, Series.of(scheme), Optional.of(scale), cell -> value(cell, scheme), cell -> List.of());
        double[][] grid = new double[sweep.plan().y().orElseThrow().count()]
                [sweep.plan().x().count()];
        Arrays.stream(grid).forEach(row -> Arrays.fill(row, Double.NaN));
        sweep.cells()
                .forEach(cell ->
                        grid[cell.row()][cell.column()] = Numbers.clamp(scale.fraction(value(cell, scheme)), -1, 2));
        List<Mark> lines = new ArrayList<>();
        List<Mark> labels = new ArrayList<>();
        Ticks levels = Ticks.of(scale, 15, false);
        for (int i = 0; i < levels.major().size(); i++) {
            for (List<Contours.Point> contour :
                    Contours.at(grid, scale.fraction(levels.major().get(i)))) {
                double[] x = contour.stream()
                        .mapToDouble(point -> between(sweep.plan().x(), point.column()))
                        .toArray();
                double[] y = contour.stream()
                        .mapToDouble(point -> between(sweep.plan().y().orElseThrow(), point.row()))
                        .toArray();
                lines.addAll(List.of(
                        new Mark.Line(Series.NONE, Pen.solid(Ink.TEXT), x, y),
                        new Mark.Line(Series.NONE, Pen.solid(Ink.PAPER).weighted(0.45), x, y)));
                int at = x.length * (1 + i % 3) / 4;
                if (x.length > 4) {
                    labels.add(new Mark.Text(
                            Series.NONE, levels.labels().get(i), Ink.TEXT, x[at], y[at], Mark.Align.MIDDLE));
                }
            }
        }
        return map.plus(lines, List.of())
                .plus(labels, List.of(Key.note(Tag.of(scheme).label())))
                .withTitle(Tag.of(scheme).label() + ": " + sweep.plan().goal().label());
    }

    private static Panel bestMap(Sweep sweep) {
        Metric metric = sweep.plan().goal().metric();
        Function<Scheme, Key> key =
                scheme -> Key.glyph(Tag.of(scheme), Pen.of(scheme).ink(), Glyph.of(scheme));
        ToDoubleFunction<Sweep.Cell> best = cell -> cell.values().values().stream()
                .min(metric.higherIsBetter() ? Comparator.reverseOrder() : Comparator.naturalOrder())
                .orElse(Double.NaN);
        String margin = Numbers.format(100 * metric.tieMargin(), 2) + "%";
        return map(
                        sweep,
                        Series.of("Best scheme"),
                        Optional.empty(),
                        best,
                        cell -> cell.winners(metric).stream().map(key).toList())
                .plus(
                        List.of(),
                        Stream.concat(
                                        sweep.schemes().stream().map(key),
                                        Stream.of(new Key(
                                                Tag.role("Tie within " + margin),
                                                Pen.solid(Ink.MUTED),
                                                Key.Swatch.HATCH,
                                                Glyph.DOT)))
                                .toList())
                .withTitle("Best scheme: " + sweep.plan().goal().label());
    }

    private static Panel map(
            Sweep sweep,
            Series series,
            Optional<Axis> scale,
            ToDoubleFunction<Sweep.Cell> value,
            Function<Sweep.Cell, List<Key>> winners) {
        SweepAxis across = sweep.plan().x();
        SweepAxis up = sweep.plan().y().orElseThrow();
        Goal goal = sweep.plan().goal();
        List<Mark.Cell> cells = sweep.cells().stream()
                .map(cell -> new Mark.Cell(
                        cell.column(),
                        cell.row(),
                        shown(across, cell.x()),
                        shown(up, cell.y()),
                        value.applyAsDouble(cell),
                        winners.apply(cell),
                        describe(cell, goal)))
                .toList();
        Mark.Cells map = new Mark.Cells(
                series,
                goal.label() + " ("
                        + (goal.metric().unit().isEmpty() ? "1" : goal.metric().unit()) + ")",
                edges(across),
                edges(up),
                cells,
                scale);
        boolean gaps = cells.stream().anyMatch(cell -> Double.isNaN(cell.value()));
        return new Panel(
                Topic.SWEEP, spanning(across), spanning(up), List.of(map), gaps ? List.of(noValue(sweep)) : List.of());
    }

    /** The shown value at a place between the steps, or half a step beyond the ends. */
    private static double between(SweepAxis swept, double index) {
        Axis axis = axis(swept);
        if (swept.count() == 1) {
            return axis.valueAt(axis.fraction(shown(swept, swept.from())) + index);
        }

        int low = (int) Numbers.clamp(Math.floor(index), 0, swept.count() - 2);
        double from = axis.fraction(shown(swept, swept.value(low)));
        return axis.valueAt(from + (index - low) * (axis.fraction(shown(swept, swept.value(low + 1))) - from));
    }

    /** The outer cells end where the parameter does. */
    private static double[] edges(SweepAxis swept) {
        Quantity quantity = axis(swept).quantity();
        return IntStream.rangeClosed(0, swept.count())
                .mapToDouble(i -> Numbers.clamp(between(swept, i - 0.5), quantity.least(), quantity.most()))
                .toArray();
    }

    private static Axis spanning(SweepAxis swept) {
        DoubleSummaryStatistics edges = Arrays.stream(edges(swept)).summaryStatistics();
        return axis(swept).between(edges.getMin(), edges.getMax());
    }

    /** Marks where a scenario stands in the sweep, if its swept parameters are numbers. */
    public static Panel withPresent(Panel panel, Sweep.Plan plan, Parameters parameters) {
        ToDoubleFunction<SweepAxis> place = axis ->
                parameters.get(axis.parameter()) instanceof Value.Amount amount ? shown(axis, amount.si()) : Double.NaN;
        Tag name = Tag.sliderPosition("Present setting");
        Pen pen = Pen.guide(Ink.TEXT, Pen.Dash.LONG);
        List<Mark> marks =
                new ArrayList<>(List.of(new Mark.Rules(Series.of(name), pen, "", place.applyAsDouble(plan.x()))));
        plan.y().ifPresent(axis -> marks.add(new Mark.Level(Series.of(name), pen, place.applyAsDouble(axis))));
        return panel.plus(marks, List.of(new Key(name, pen, Key.Swatch.LINE, Glyph.DOT)));
    }
}
