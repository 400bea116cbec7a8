package org.vesilink.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.NamedFigure;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.support.Progress;

/** No line is drawn across the cliff where the cargo runs out. */
class CliffsTest {
    private static final Scenario SLOW = Samples.scenario("bitDuration=10", "schemes=ook");

    private static double trueBer(double rate) {
        return BerStudy.of(SLOW.withBer(SLOW.ber().withRates(List.of(rate)).withBuffers(List.of(0.0))))
                .points()
                .get(0)
                .ber();
    }

    private static void assertTrueWhereDrawn(Stream<Mark.Line> lines, DoubleUnaryOperator truth) {
        assertThat(lines.toList()).hasSizeGreaterThan(1).allSatisfy(line -> {
            for (int i = 1; i < line.x().length; i++) {
                double drawn = Math.sqrt(line.y()[i - 1] * line.y()[i]);
                assertThat(drawn / truth.applyAsDouble(Math.sqrt(line.x()[i - 1] * line.x()[i])))
                        .isBetween(1 / 3.0, 3.0);
            }
        });
    }

    @Test
    void theBerCurvesAreTrueWhereverTheyAreDrawn() {
        Panel chart = NamedFigure.OVERVIEW.answer(SLOW).figure().panels().get(5);
        assertTrueWhereDrawn(
                chart.marks(Mark.Line.class).filter(line -> line.name().equals("OOK, 0 mM")), CliffsTest::trueBer);
    }

    @Test
    void soAreASweepsCurves() {
        Sweep.Plan plan = new Sweep.Plan(
                new Goal(Metric.BER, 0), SweepAxis.parse("x", "bitDuration=4:20:7:log"), Optional.empty());
        Sweep sweep = Sweep.of(SLOW.with(Parameter.BUFFER_MOLARITY, 0), plan, Progress.NONE, partial -> {});
        assertTrueWhereDrawn(
                SweepCharts.of(sweep, Optional.empty()).marks(Mark.Line.class), duration -> trueBer(1 / duration));
    }
}
