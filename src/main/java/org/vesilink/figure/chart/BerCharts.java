package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Coincidence;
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

/** Error rates against the rate. A scheme has its colour and dashes, and a buffer its line weight and marker. Under a lone scheme, each buffer has a colour too. */
public final class BerCharts {
    private static final Key PRESENT = new Key(
            Tag.sliderPosition("Present setting"),
            Pen.guide(Ink.TEXT, Pen.Dash.LONG),
            Key.Swatch.MARKED_LINE,
            Glyph.HALO);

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
            Key key = bufferKey(buffer, buffers, schemes);
            Function<Scheme, Pen> pen = scheme -> schemes.size() == 1
                    ? key.pen()
                    : Pen.of(scheme).weighted(key.pen().weight());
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
            curves.forEach(
                    curve -> marks.addAll(lines(curve, pen.apply(curve.get(0).scheme()), key)));
            schemes.forEach(scheme -> marks.addAll(estimates(
                    Series.of(Tag.of(scheme), key.tag()), pen.apply(scheme).ink(), select(estimated, scheme, buffer))));
            marks.add(new Mark.Label(Series.of(key.tag())));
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
        Panel panel = new Panel(Topic.BER, x, y, Coincidence.inTurns(marks), legend);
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

    /** Under a lone scheme the key is drawn just as its curve. The highest buffer then has the scheme's colour, and 0 mM a paler one. */
    private static Key bufferKey(double buffer, List<Double> buffers, List<Scheme> schemes) {
        int rank = buffers.indexOf(buffer);
        int highest = buffers.size() - 1;
        Pen pen = schemes.size() == 1 ? Pen.of(schemes.get(0)) : Pen.solid(Ink.TEXT);
        if (schemes.size() == 1 && rank < highest) {
            Ink own = pen.ink();
            Ink other = IntStream.range(0, 2 * buffers.size())
                    .mapToObj(Ink::buffer)
                    .filter(ink -> !ink.equals(own))
                    .toList()
                    .get(highest - rank - 1);
            pen = buffer == 0 ? pen.withOpacity(0.55) : Pen.solid(other).dashed(pen.dash());
        }
        return new Key(
                Tag.buffer(buffer),
                pen.weighted(highest == 0 ? 1 : 0.65 + 0.7 * rank / highest),
                Key.Swatch.MARKED_LINE,
                Glyph.buffer(buffer, buffers));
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

    private static List<Mark> lines(List<BerPoint> curve, Pen pen, Key buffer) {
        Scheme scheme = curve.get(0).scheme();
        List<Mark> lines = new ArrayList<>();
        for (List<BerPoint> stretch : Cliffs.split(curve, BerPoint::ber, BerPoint::exhausted)) {
            lines.add(new Mark.Line(
                    Series.of(Tag.of(scheme), buffer.tag()),
                    pen,
                    column(stretch, BerPoint::rate),
                    column(
                            stretch,
                            point -> point.ber() == 0 && point.interval().isPresent() ? Double.NaN : point.ber()),
                    Optional.of(buffer.glyph())));
        }
        lines.addAll(uncertainty(Series.of(Tag.of(scheme), buffer.tag()), curve));
        return lines;
    }

    private static List<Mark> uncertainty(Series series, List<BerPoint> points) {
        return points.stream().allMatch(point -> Double.isNaN(point.standardError()))
                ? List.of()
                : List.of(new Mark.Uncertainty(
                        series, column(points, BerPoint::rate), column(points, BerPoint::standardError)));
    }

    /** The window's chart: a scenario's curves with its own rate marked, and each scheme's point there ringed. */
    public static Panel present(Scenario scenario, List<BerPoint> curves, List<BerPoint> own, List<BerPoint> sampled) {
        double rate = scenario.rate();
        Panel panel = ber(curves, sampled);
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Rules(Series.of(PRESENT.tag()), PRESENT.pen(), "", rate)));
        own.forEach(point -> marks.add(new Mark.Dots(
                Series.of(Tag.of(point.scheme()), PRESENT.tag()),
                inkOf(point, panel),
                PRESENT.glyph(),
                new double[] {rate},
                new double[] {shownValue(point)})));
        own.forEach(point ->
                marks.addAll(uncertainty(Series.of(Tag.of(point.scheme()), PRESENT.tag()), List.of(point))));
        double[] values = own.stream()
                .mapToDouble(BerCharts::shownValue)
                .filter(ber -> ber > 0)
                .toArray();
        return panel.withAxes(
                        panel.x().union(panel.x().between(rate / 1.05, rate * 1.05)),
                        values.length == 0 ? panel.y() : panel.y().union(berAxis(Arrays.stream(values))))
                .plus(marks, List.of(PRESENT));
    }

    /** That of the point's curve, if the chart has it. */
    private static Ink inkOf(BerPoint point, Panel panel) {
        Series curve = Series.of(Tag.of(point.scheme()), Tag.buffer(point.bufferMolarity()));
        return panel.marks(Mark.Line.class)
                .filter(line -> line.series().equals(curve))
                .map(Mark.Line::pen)
                .findFirst()
                .orElse(Pen.of(point.scheme()))
                .ink();
    }

    /** For a small chart: its decades are those of these points and one more, and a reference curve may leave it at the bottom. */
    public static Panel closeTo(Panel panel, List<BerPoint> points) {
        double[] values = points.stream()
                .mapToDouble(BerCharts::shownValue)
                .filter(ber -> ber > 0)
                .toArray();
        double floor = values.length == 0 ? 0 : berAxis(Arrays.stream(values)).min() / 10;
        return panel.withAxes(
                panel.x(),
                panel.y().between(Math.max(panel.y().min(), floor), panel.y().max()));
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
