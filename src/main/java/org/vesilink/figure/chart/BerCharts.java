package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.detection.CountHistogram;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Unit;
import org.vesilink.study.BerMethod;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.study.Scenario;

/** Error rates, and the counts behind them. */
public final class BerCharts {
    private static final String CURRENT = "1/T_{b}";
    private static final String SAMPLED = "Monte Carlo (95%)";
    private static final String NO_ERRORS = "No errors (upper bound)";
    /** Decades shown below the highest value; beyond them a curve leaves the chart. */
    private static final double DEPTH = 1e-15;

    private BerCharts() {}

    /** A scenario's study. Monte Carlo points are laid over the exact curves, for which it runs the model. */
    public static Panel ber(Scenario scenario, BerStudy study) {
        return scenario.ber().method() == BerMethod.MONTE_CARLO
                ? ber(BerStudy.of(scenario.exact()).points(), study.points())
                : ber(study.points(), List.of());
    }

    /** The exact curves, with markers for the buffers, and any Monte Carlo points on top. */
    public static Panel ber(List<BerPoint> exact, List<BerPoint> sampled) {
        List<BerPoint> all = Stream.concat(exact.stream(), sampled.stream()).toList();
        DoubleSummaryStatistics rates = all.stream().mapToDouble(BerPoint::rate).summaryStatistics();
        Axis x = all.isEmpty() ? rateAxis(0.2, 2) : rateAxis(rates.getMin(), rates.getMax());
        Axis y = berAxis(all.stream().mapToDouble(BerCharts::shownValue));
        if (all.isEmpty()) {
            return Panel.empty(Topic.BER, x, y, "None of the chosen schemes can run at these rates.");
        }
        List<Double> buffers =
                all.stream().map(BerPoint::bufferMolarity).distinct().sorted().toList();
        List<Scheme> schemes =
                all.stream().map(BerPoint::scheme).distinct().sorted().toList();
        List<Mark> marks = new ArrayList<>();
        List<Key> legend = new ArrayList<>(schemes.stream().map(Key::of).toList());
        for (double buffer : buffers) {
            Glyph glyph = Glyph.series(buffers.indexOf(buffer));
            legend.add(Key.glyph(Unit.MILLIMOLAR.show(buffer, 4), Ink.TEXT, glyph));
            for (Scheme scheme : schemes) {
                String name = scheme.label() + ", " + Unit.MILLIMOLAR.show(buffer, 4);
                List<BerPoint> curve = select(exact, scheme, buffer);
                marks.add(new Mark.Line(
                        name,
                        Pen.of(scheme),
                        column(curve, BerPoint::rate),
                        column(curve, BerPoint::ber),
                        Optional.of(glyph)));
                marks.addAll(estimates(name, Pen.of(scheme).ink(), select(sampled, scheme, buffer)));
            }
        }
        if (sampled.stream().anyMatch(point -> point.ber() > 0)) {
            legend.add(Key.glyph(SAMPLED, Ink.TEXT, Glyph.DOT));
        }
        if (sampled.stream().anyMatch(point -> point.ber() == 0)) {
            legend.add(Key.glyph(NO_ERRORS, Ink.TEXT, Glyph.BOUND));
        }
        Panel panel = new Panel(Topic.BER, x, y, marks, legend);
        List<BerPoint> empty = exact.stream().filter(BerPoint::exhausted).toList();
        if (!empty.isEmpty()) {
            double upTo = empty.stream().mapToDouble(BerPoint::rate).max().orElseThrow();
            panel = panel.plus(
                    List.of(new Mark.Bands("Cargo runs out", Ink.TINT, x.min(), upTo * 1.03)),
                    List.of(Key.area("Cargo runs out", Pen.solid(Ink.TINT))));
        }
        return all.stream().allMatch(point -> shownValue(point) == 0)
                ? panel.withNote("Every error rate here is below 10^{−300}.")
                : panel;
    }

    /** Marks the rate in use, and widens the axis to reach it. */
    public static Panel withCurrentRate(Panel panel, double rate) {
        Pen pen = Pen.guide(Ink.TEXT, Pen.Dash.LONG);
        Axis around = panel.x().between(rate / 1.05, rate * 1.05);
        return panel.withAxes(
                        panel.x()
                                .between(
                                        Math.min(panel.x().min(), around.min()),
                                        Math.max(panel.x().max(), around.max())),
                        panel.y())
                .plus(List.of(new Mark.Rules(CURRENT, pen, "", rate)), List.of(Key.line(CURRENT, pen)));
    }

    static Axis rateAxis(double lowest, double highest) {
        return Axis.log("Rate", "R", "bit/s", lowest, highest).padded(0.025, 0.025);
    }

    /** Whole decades around the values that are above 0. */
    static Axis berAxis(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(value -> value > 0).summaryStatistics();
        double highest = range.getCount() == 0 || range.getMax() > 1e-3
                ? 1
                : Math.pow(10, Math.ceil(Math.log10(Math.max(1e-290, range.getMax()))));
        double lowest = range.getCount() == 0 ? 1e-6 : Math.max(0.8 * range.getMin(), highest * DEPTH);
        return Axis.log(
                "Bit error rate",
                "BER",
                "",
                Math.min(highest / 10, Math.pow(10, Math.floor(Math.log10(lowest)))),
                highest);
    }

    /** A Monte Carlo point without errors stands at its upper bound, never at 0. */
    private static double shownValue(BerPoint point) {
        return point.ber() > 0 ? point.ber() : point.bounds().high();
    }

    private static List<Mark> estimates(String name, Ink ink, List<BerPoint> points) {
        List<BerPoint> counted =
                points.stream().filter(point -> point.ber() > 0).toList();
        List<BerPoint> bounded =
                points.stream().filter(point -> point.ber() == 0).toList();
        return Stream.of(
                        new Mark.Dots(
                                name + ", " + SAMPLED,
                                ink,
                                Glyph.DOT,
                                column(counted, BerPoint::rate),
                                column(counted, BerPoint::ber),
                                column(counted, point -> point.bounds().low()),
                                column(counted, point -> point.bounds().high())),
                        new Mark.Dots(
                                name + ", " + NO_ERRORS,
                                ink,
                                Glyph.BOUND,
                                column(bounded, BerPoint::rate),
                                column(bounded, BerCharts::shownValue)))
                .filter(dots -> dots.x().length > 0)
                .map(Mark.class::cast)
                .toList();
    }

    private static List<BerPoint> select(List<BerPoint> points, Scheme scheme, double buffer) {
        return points.stream()
                .filter(point -> point.scheme() == scheme && point.bufferMolarity() == buffer)
                .sorted(Comparator.comparingDouble(BerPoint::rate))
                .toList();
    }

    private static double[] column(List<BerPoint> points, ToDoubleFunction<BerPoint> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    /** One panel for each scheme, on one count axis: the first sequence's 0-bits and 1-bits, and the threshold. */
    public static List<Panel> counts(Reception reception) {
        double highest = reception.entries().stream()
                .flatMapToDouble(entry -> Arrays.stream(entry.example().means()))
                .max()
                .orElse(1);
        Axis x = Axis.upTo("Molecules counted in a bit", "", "", highest + 3.5 * Math.sqrt(highest) + 2);
        if (reception.entries().isEmpty()) {
            return List.of(Panel.empty(
                    Topic.COUNTS, x, Axis.upTo("Share", "", "%", 100), "None of the chosen schemes can run."));
        }
        return reception.entries().stream()
                .map(entry -> counts(entry, x.between(-0.5, x.max())))
                .toList();
    }

    private static Panel counts(Reception.Entry entry, Axis x) {
        CountHistogram histogram = entry.histogram();
        Pen zeroPen = Pen.solid(Ink.MUTED).weighted(0.7);
        Pen onePen = Pen.of(entry.scheme());
        Mark.Line zeros = staircase("0-bits", zeroPen, histogram.first(), histogram.zeros());
        Mark.Line ones = staircase(entry.scheme().label() + ", 1-bits", onePen, histogram.first(), histogram.ones());
        double peak = DoubleStream.concat(Arrays.stream(zeros.y()), Arrays.stream(ones.y()))
                .max()
                .orElse(1);
        int threshold = entry.decision().threshold();
        Mark rule = new Mark.Rules("Threshold", SignalCharts.THRESHOLD_PEN, "k = " + threshold, threshold - 0.5);
        return new Panel(
                        Topic.COUNTS,
                        x,
                        Axis.upTo("Share", "", "%", 1.25 * peak),
                        List.of(zeros, ones, rule),
                        List.of(Key.line("0-bits", zeroPen), Key.line("1-bits", onePen)))
                .withTitle(entry.scheme().label() + " counts");
    }

    /** A distribution in per cent, with a step for each count. */
    private static Mark.Line staircase(String name, Pen pen, int first, double[] weights) {
        double total = Math.max(Double.MIN_NORMAL, Arrays.stream(weights).sum());
        return new Mark.Line(
                name,
                pen,
                IntStream.range(0, 2 * weights.length)
                        .mapToDouble(i -> first + (i >> 1) + (i & 1) - 0.5)
                        .toArray(),
                IntStream.range(0, 2 * weights.length)
                        .mapToDouble(i -> 100 * weights[i / 2] / total)
                        .toArray());
    }
}
