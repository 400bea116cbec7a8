package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.detection.Detection;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Scheme;
import org.vesilink.study.particles.Particles;

/** What the receiver counted in one transmission. */
public final class DetectionCharts {
    private static final String ONE = "Read as 1";
    private static final String ZERO = "Read as 0";
    private static final String WRONG = "Wrong";
    static final Key THRESHOLD = Key.line("Count threshold k", Pen.guide(Ink.TEXT, Pen.Dash.DOTTED));

    private DetectionCharts() {}

    /** A bar for each bit's count, against the threshold, with a cross on each wrong decision. */
    public static Panel counts(Scheme scheme, Detection detected) {
        int length = detected.counts().length;
        Axis y = Axis.upTo(
                "Count",
                "",
                "molecules",
                1.08
                                * Math.max(
                                        detected.thresholds().stream()
                                                .mapToInt(Integer::intValue)
                                                .max()
                                                .orElse(0),
                                        Arrays.stream(detected.counts()).max().orElseThrow())
                        + 1);
        Pen pen = Pen.solid(Pen.of(scheme).ink());
        List<Mark> marks = new ArrayList<>(List.of(SignalCharts.ones(detected.sent(), 1)));
        for (int bit = 0; bit < length; bit++) {
            boolean one = detected.readsOne(bit);
            marks.add(new Mark.Bar(
                    Series.of(scheme).and(one ? ONE : ZERO),
                    one ? pen : pen.faint(),
                    bit + 0.14,
                    bit + 0.86,
                    0,
                    detected.counts()[bit],
                    false));
        }
        detected.thresholds()
                .forEach(threshold ->
                        marks.add(new Mark.Level(Series.of(THRESHOLD.tag()), THRESHOLD.pen(), threshold - 0.5)));
        double[] wrong = IntStream.range(0, length)
                .filter(detected::isWrong)
                .mapToDouble(bit -> bit + 0.5)
                .toArray();
        marks.add(new Mark.Dots(
                Series.of(scheme).and(WRONG),
                Ink.ALERT,
                Glyph.CROSS,
                wrong,
                Arrays.stream(wrong)
                        .map(middle -> detected.counts()[(int) middle])
                        .toArray()));
        return new Panel(
                        Topic.DETECTION,
                        Axis.linear("Bit", "", "", 0, length),
                        y,
                        marks,
                        Stream.of(SignalCharts.ONES_KEY, THRESHOLD, Key.glyph(WRONG, Ink.ALERT, Glyph.CROSS))
                                .filter(key -> !key.equals(THRESHOLD)
                                        || !detected.thresholds().isEmpty())
                                .toList())
                .withTitle(Tag.of(scheme).label() + " counts");
    }

    /** Overlays the particle simulation's absorptions on r(t), as staircases. */
    public static Panel withParticles(Panel received, List<Particles> runs) {
        List<Mark> stairs = runs.stream()
                .<Mark>map(run -> {
                    double[] arrivals = run.arrivals();
                    int corners = 2 * arrivals.length + 2;
                    double[] x = new double[corners];
                    Arrays.setAll(x, i -> i == 0 || i == corners - 1 ? 0 : arrivals[(i - 1) / 2]);
                    x[corners - 1] = received.x().max();
                    return new Mark.Line(
                            Series.of(run.trace().scheme()).and("Particles"),
                            Pen.guide(Pen.of(run.trace().scheme()).ink(), Pen.Dash.SOLID),
                            x,
                            IntStream.range(0, corners)
                                    .map(i -> i / 2)
                                    .asDoubleStream()
                                    .toArray());
                })
                .toList();
        double most =
                runs.stream().mapToDouble(run -> run.arrivals().length).max().orElse(0);
        return received.withAxes(
                        received.x(),
                        received.y().between(0, Math.max(received.y().max(), most)))
                .plus(stairs, List.of(Key.line("Particles", Pen.guide(Ink.MUTED, Pen.Dash.SOLID))));
    }
}
