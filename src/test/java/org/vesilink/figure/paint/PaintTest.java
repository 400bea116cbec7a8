package org.vesilink.figure.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.detection.Interval;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Readout;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Zoom;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.figure.chart.SweepCharts;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Transmission;
import org.vesilink.support.Numbers;
import org.vesilink.support.Progress;

class PaintTest {
    @Property(tries = 300, seed = "10")
    void ticksStayFewAndDistinctAtEveryZoom(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Axis whole = random.nextBoolean()
                ? Axis.log("", "", "", 1e-15, 1)
                : Axis.linear("", "", "", 0, Math.pow(10, random.nextDouble(-12, 9)));
        Zoom zoom = Zoom.WHOLE
                .scaled(Math.pow(10, random.nextDouble(-12, 12)), random.nextDouble())
                .moved(random.nextDouble(-50, 50));
        Ticks ticks = Ticks.of(zoom.apply(whole), 40, false);
        assertThat(ticks.labels()).hasSizeBetween(2, 12).doesNotHaveDuplicates();
        assertThat(ticks.minor()).hasSizeLessThan(100);
    }

    @Test
    void thinningKeepsANarrowPeakAndDropsTheRest() {
        double[] x = Numbers.spaced(0, 100, 100_001, false);
        double[] y = new double[x.length];
        y[41_234] = 50;
        List<double[]> drawn = new ArrayList<>();
        Polylines.visible(x, y, new Box(0, 0, 100, 100), 0.8, (xs, ys) -> drawn.add(ys));
        assertThat(drawn).hasSize(1);
        assertThat(drawn.get(0)).contains(50).hasSizeLessThan(30);
    }

    @Property(tries = 100, seed = "18")
    void aThinnedCurveStaysWithinTheGrain(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double wave = random.nextDouble(0.01, 1);
        double backward = random.nextInt(4) == 0 ? 9 : 0;
        double[] t = Numbers.spaced(10, 290, random.nextInt(20, 3000), false);
        double[] x =
                Arrays.stream(t).map(at -> at + backward * Math.cos(wave * at)).toArray();
        double[] y = Arrays.stream(t)
                .map(at -> 100 + 90 * Math.tanh(3 * Math.sin(wave * at)))
                .toArray();
        List<Line2D> drawn = new ArrayList<>();
        Polylines.visible(
                x,
                y,
                new Box(0, 0, 300, 200),
                0.8,
                (xs, ys) -> IntStream.range(1, xs.length)
                        .forEach(i -> drawn.add(new Line2D.Double(xs[i - 1], ys[i - 1], xs[i], ys[i]))));
        assertThat(IntStream.range(0, x.length)
                        .mapToDouble(i -> drawn.stream()
                                .mapToDouble(line -> line.ptSegDist(x[i], y[i]))
                                .min()
                                .orElseThrow())
                        .max()
                        .orElseThrow())
                .isLessThan(0.8);
    }

    @Test
    void aCurveIsCutAtTheEdgeAndAtANaN() {
        List<String> pieces = new ArrayList<>();
        Polylines.visible(
                new double[] {-10, 10, 20, 30, 40},
                new double[] {0, 20, Double.NaN, 90, 110},
                new Box(0, 0, 100, 100),
                0.1,
                (xs, ys) -> pieces.add(Arrays.toString(xs) + Arrays.toString(ys)));
        assertThat(pieces).containsExactly("[0.0, 10.0][10.0, 20.0]", "[30.0, 35.0][90.0, 100.0]");
    }

    @Test
    void aMonteCarloPointWithoutErrorsIsDrawnAsAnUpperBound() {
        Panel panel = BerCharts.ber(
                List.of(), List.of(new BerPoint(Scheme.MAM, 0, 1, 0, Optional.of(Interval.of(0, 1e6)), false)));
        assertThat(panel.marks())
                .filteredOn(Mark.Dots.class::isInstance)
                .singleElement()
                .isInstanceOfSatisfying(Mark.Dots.class, dots -> {
                    assertThat(dots.glyph()).isEqualTo(Glyph.BOUND);
                    assertThat(dots.y()).containsExactly(new double[] {3.689e-6}, within(1e-9));
                });
    }

    @Test
    void noZoomShowsNegativeTimeOrABerAboveOne() {
        Zoom far = Zoom.WHOLE.scaled(50, 0.5);
        assertThat(far.moved(-3).apply(Axis.linear(Quantity.TIME, 0, 32)).min()).isZero();
        assertThat(far.moved(3).apply(Axis.log(Quantity.BER, 1e-9, 1e-3)))
                .matches(axis -> axis.max() <= 1 && axis.min() < 1e-9);
    }

    @Test
    void curvesThatCoincideTakeTurnsAndBuffersDifferInWeight() {
        Panel panel = BerCharts.ber(BerStudy.of(Scenario.DEFAULT).points(), List.of());
        Function<Double, List<Pen>> pens = buffer -> panel.marks(Mark.Line.class)
                .filter(line -> line.series().tags().contains(Tag.buffer(buffer)))
                .map(Mark.Line::pen)
                .toList();
        assertThat(pens.apply(0.0))
                .extracting(pen -> pen.turn() + "/" + pen.turns())
                .containsExactly("0/3", "0/1", "1/3", "2/3");
        assertThat(pens.apply(20.0).get(0).weight())
                .isGreaterThan(2 * pens.apply(0.0).get(0).weight());
        TextBoxes labels = new TextBoxes((text, size) -> 0.55 * size * text.length());
        PlotPainter.paint(labels, new Look(Palette.LIGHT, 12, 1.5, 0.5), panel, new Box(0, 0, 500, 350));
        assertThat(labels.texts()).containsExactly("0 mM: OOK ≈ MAM ≈ MEM", "20 mM");
    }

    @Test
    void aMapEndsWhereItsParametersDo() {
        Sweep sweep = Sweep.of(
                Scenario.DEFAULT,
                new Sweep.Plan(
                        new Goal(Metric.LED_TIME, 0),
                        SweepAxis.parse("x", "bufferMolarity=0:50:3"),
                        Optional.of(SweepAxis.parse("y", "guardFraction=0:1:3"))),
                Progress.NONE,
                partial -> {});
        Panel map = SweepCharts.of(sweep, Optional.empty());
        assertThat(List.of(map.x().min(), map.y().min(), map.y().max())).containsExactly(0.0, 0.0, 1.0);
    }

    @Test
    void theCursorReadsEachCurve() {
        Panel received = SignalCharts.received(Transmission.of(Scenario.DEFAULT));
        assertThat(Readout.at(received, 6, 0).spoken())
                .startsWith("t = 6 s; OOK 34.8 molecules; OOK-GI 10.34 molecules");
    }
}
