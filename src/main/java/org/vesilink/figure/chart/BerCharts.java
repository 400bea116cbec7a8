package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;

/** Error rates against the rate. A scheme has its colour and dashes, and a buffer its line weight and marker. */
public final class BerCharts {
    private static final Key PRESENT = new Key(
            Tag.sliderPosition("Present setting"),
            Pen.guide(Ink.TEXT, Pen.Dash.LONG),
            Key.Swatch.MARKED_LINE,
            Glyph.HALO);

    /** Curves that stay within this factor of each other cannot be told apart. */
    private static final double ALIKE = 1.15;

    private static final String SAMPLED = "Monte Carlo (95%)";
    static final String NO_ERRORS = "No errors (upper bound)";
    /** Decades shown below the highest value; beyond them a curve leaves the chart. */
    private static final double DEPTH = 1e-15;

    private BerCharts() {}

    /** The curves, with markers for the buffers, and any Monte Carlo points on top. A curve's own points have intervals too if they are sampled. */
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
        List<BerPoint> estimated =
                all.stream().filter(point -> point.interval().isPresent()).toList();
        boolean banded = all.stream().anyMatch(point -> point.band().isPresent());
        List<Mark> marks = new ArrayList<>();
        List<Key> legend = new ArrayList<>(schemes.stream().map(Key::of).toList());
        for (double buffer : buffers) {
            int rank = buffers.indexOf(buffer);
            Key key = new Key(
                    Tag.buffer(buffer),
                    Pen.solid(Ink.TEXT).weighted(buffers.size() == 1 ? 1 : 0.75 + 0.8 * rank / (buffers.size() - 1)),
                    Key.Swatch.MARKED_LINE,
                    Glyph.series(rank));
            // The unbuffered curves are a reference. Their bands among those of several schemes would make a tangle.
            boolean bare = banded && buffer == 0 && buffers.size() > 1 && schemes.size() > 1;
            legend.add(bare ? key.renamed(key.tag(), Optional.of(Tag.role("no band"))) : key);
            List<List<BerPoint>> curves = schemes.stream()
                    .map(scheme -> select(exact, scheme, buffer))
                    .filter(curve -> !curve.isEmpty())
                    .toList();
            if (!bare) {
                curves.forEach(curve -> marks.addAll(band(curve, key)));
            }
            curves.forEach(curve -> marks.addAll(lines(curve, alike(curves, curve), key)));
            schemes.forEach(scheme -> marks.addAll(estimates(
                    Series.of(Tag.of(scheme), key.tag()), Pen.of(scheme).ink(), select(estimated, scheme, buffer))));
            marks.addAll(label(curves, key, y, rank > 0 && rank == buffers.size() - 1));
        }
        if (estimated.stream().anyMatch(point -> point.ber() > 0)) {
            legend.add(Key.glyph(SAMPLED, Ink.TEXT, Glyph.DOT));
        }
        if (estimated.stream().anyMatch(point -> point.ber() == 0)) {
            legend.add(Key.glyph(NO_ERRORS, Ink.TEXT, Glyph.BOUND));
        }
        if (banded) {
            legend.add(BatchCharts.BAND_KEY);
        }
        Panel panel = new Panel(Topic.BER, x, y, marks, legend);
        List<BerPoint> empty = exact.stream().filter(BerPoint::exhausted).toList();
        if (!empty.isEmpty()) {
            double upTo = empty.stream().mapToDouble(BerPoint::rate).max().orElseThrow();
            panel = panel.plus(
                    List.of(new Mark.Bands(Series.of("Cargo runs out"), Ink.TINT, x.min(), upTo * 1.03)),
                    List.of(Key.area("Cargo runs out", Pen.solid(Ink.TINT))));
        }
        return all.stream().allMatch(point -> shownValue(point) == 0)
                ? panel.withNote("Every error rate here is below 10^{−300}.")
                : panel;
    }

    private static List<Mark> band(List<BerPoint> curve, Key buffer) {
        if (curve.stream().anyMatch(point -> point.band().isEmpty())) {
            return List.of();
        }
        Scheme scheme = curve.get(0).scheme();
        return BatchCharts.band(
                Series.of(Tag.of(scheme), buffer.tag()),
                scheme,
                column(curve, BerPoint::rate),
                column(curve, point -> point.percentiles().low()),
                column(curve, point -> point.percentiles().high()));
    }

    /** The curves that run along this one, itself among them. */
    private static List<List<BerPoint>> alike(List<List<BerPoint>> curves, List<BerPoint> curve) {
        return curves.stream()
                .filter(other -> other.size() == curve.size()
                        && curve.size() > 1
                        && IntStream.range(0, curve.size())
                                .allMatch(i -> Math.max(
                                                curve.get(i).ber(), other.get(i).ber())
                                        <= ALIKE
                                                * Math.min(
                                                        curve.get(i).ber(),
                                                        other.get(i).ber())))
                .toList();
    }

    private static List<Mark> lines(List<BerPoint> curve, List<List<BerPoint>> alike, Key buffer) {
        Scheme scheme = curve.get(0).scheme();
        Pen pen = Pen.of(scheme).weighted(buffer.pen().weight());
        Pen inTurns = pen.inTurns(Math.max(0, alike.indexOf(curve)), Math.max(1, alike.size()));
        List<Mark> lines = new ArrayList<>();
        for (List<BerPoint> stretch : Cliffs.split(curve, BerPoint::ber, BerPoint::exhausted)) {
            lines.add(new Mark.Line(
                    Series.of(Tag.of(scheme), buffer.tag()),
                    stretch.size() == 1 ? pen : inTurns,
                    column(stretch, BerPoint::rate),
                    column(
                            stretch,
                            point -> point.ber() == 0 && point.interval().isPresent() ? Double.NaN : point.ber()),
                    Optional.of(buffer.glyph())));
        }
        return lines;
    }

    /** Names a buffer beside its curves, above the highest or below the lowest, and with it the schemes that coincide there. */
    private static List<Mark> label(List<List<BerPoint>> curves, Key buffer, Axis y, boolean above) {
        Function<List<BerPoint>, BerPoint> anchor = curve -> curve.stream()
                .dropWhile(BerPoint::exhausted)
                .filter(point -> y.fraction(point.ber()) > 0.16)
                .findFirst()
                .orElse(curve.get(0));
        Comparator<List<BerPoint>> height = Comparator.comparingDouble(curve -> curve.stream()
                .mapToDouble(point -> y.fraction(point.ber()))
                .average()
                .orElseThrow());
        return curves.stream().min(above ? height.reversed() : height).stream()
                .<Mark>map(curve -> {
                    BerPoint at = anchor.apply(curve);
                    String names = curves.stream()
                            .map(each -> alike(curves, each))
                            .filter(group -> group.size() > 1)
                            .findFirst()
                            .map(group -> group.stream()
                                    .map(each -> Tag.of(each.get(0).scheme()).label())
                                    .collect(Collectors.joining(" ≈ ", ": ", "")))
                            .orElse("");
                    return new Mark.Text(
                            Series.of(buffer.tag()),
                            buffer.label() + names,
                            Ink.TEXT,
                            at.rate() * (above ? 0.98 : 1.04),
                            at.ber(),
                            above ? 2.3 : -0.6,
                            Mark.Align.START);
                })
                .toList();
    }

    /**
     * The window's chart: a scenario's curves with its own rate marked, and each scheme's point there ringed. Unless the scenario fixes
     * its rates, those points join their curves.
     */
    public static Panel present(Scenario scenario, List<BerPoint> curves, List<BerPoint> own, List<BerPoint> sampled) {
        double rate = scenario.rate();
        Predicate<BerPoint> joins = point -> !scenario.ber().hasOwnRates()
                && curves.stream().anyMatch(other -> other.bufferMolarity() == point.bufferMolarity())
                && curves.stream().noneMatch(other -> Math.abs(other.rate() / rate - 1) < 1e-9);
        Panel panel =
                ber(Stream.concat(curves.stream(), own.stream().filter(joins)).toList(), sampled);
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Rules(Series.of(PRESENT.tag()), PRESENT.pen(), "", rate)));
        own.forEach(point -> marks.add(new Mark.Dots(
                Series.of(Tag.of(point.scheme()), PRESENT.tag()),
                Pen.of(point.scheme()).ink(),
                PRESENT.glyph(),
                new double[] {rate},
                new double[] {shownValue(point)})));
        double[] values = own.stream()
                .mapToDouble(BerCharts::shownValue)
                .filter(ber -> ber > 0)
                .toArray();
        return panel.withAxes(
                        panel.x().union(panel.x().between(rate / 1.05, rate * 1.05)),
                        values.length == 0 ? panel.y() : panel.y().union(berAxis(Arrays.stream(values))))
                .plus(marks, List.of(PRESENT));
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
        return Axis.log(Quantity.BER, Math.min(highest / 10, Math.pow(10, Math.floor(Math.log10(lowest)))), highest);
    }

    /** A Monte Carlo point without errors stands at its upper bound, never at 0. */
    private static double shownValue(BerPoint point) {
        return point.ber() > 0 ? point.ber() : point.bounds().high();
    }

    private static List<Mark> estimates(Series series, Ink ink, List<BerPoint> points) {
        List<BerPoint> counted =
                points.stream().filter(point -> point.ber() > 0).toList();
        List<BerPoint> bounded =
                points.stream().filter(point -> point.ber() == 0).toList();
        return Stream.of(
                        new Mark.Dots(
                                series.and(SAMPLED),
                                ink,
                                Glyph.DOT,
                                column(counted, BerPoint::rate),
                                column(counted, BerPoint::ber),
                                column(counted, point -> point.bounds().low()),
                                column(counted, point -> point.bounds().high())),
                        new Mark.Dots(
                                series.and(NO_ERRORS),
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
                .filter(point -> point.scheme().equals(scheme) && point.bufferMolarity() == buffer)
                .sorted(Comparator.comparingDouble(BerPoint::rate))
                .toList();
    }

    private static double[] column(List<BerPoint> points, ToDoubleFunction<BerPoint> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}
