package org.vesilink.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Topic;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Curve;

class DataChartsTest {
    @Test
    void noMeasuredPointVanishesFromALogarithmicChart() {
        Dataset measured = new Dataset(
                "run",
                Observed.BER,
                "",
                new Curve(new double[] {0, 0.3, 1}, new double[] {0.1, 0, 0.01}),
                Calibration.NONE);
        Panel bare = new Panel(
                Topic.BER, Axis.log("R", "", "", 0.5, 2), Axis.log(Quantity.BER, 1e-4, 1), List.of(), List.of());

        Panel chart = DataCharts.over(bare, Scenario.DEFAULT.addData(measured));

        assertThat(chart.marks(Mark.Dots.class))
                .allMatch(dots -> chart.x().contains(dots.x()[0]) && chart.y().contains(dots.y()[0]))
                .extracting(dots -> dots.glyph() + " at " + dots.x()[0])
                .containsExactly("CROSS at 1.0", "BOUND at 0.3");
        assertThat(chart.legend()).extracting(Key::label).anyMatch(label -> label.contains("1 of 3 points"));
    }
}
