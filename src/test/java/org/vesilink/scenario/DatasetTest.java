package org.vesilink.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesilink.support.Curve;

/** From two columns to the points of a scenario. */
class DatasetTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void rowsAreSortedByTimeAndKeepTheirValues() {
        double[] minutes = {2, 0, Double.NaN, 3, 1};
        double[] values = {6.2, 7.0, 5.0, 6.9, 6.5};
        Curve points = new MeasuredColumns(minutes, "min", values, new double[0], "")
                .toDataset("run", Observed.PH, warnings::add)
                .points();
        assertThat(points.x()).containsExactly(0, 60, 120, 180);
        assertThat(points.y()).containsExactly(7.0, 6.5, 6.2, 6.9);
        assertThat(warnings).singleElement().asString().contains("1 of the 5 rows");
    }

    @Test
    void aRisingPhIsSortedAsAFallingConcentration() {
        double[] ph = {5, 6, 7};
        double[] activation = {0.9, 0.5, 0.1};
        Curve points = new MeasuredColumns(ph, "pH", activation, new double[0], "")
                .toDataset("hill", Observed.ACTIVATION, warnings::add)
                .points();
        assertThat(points.x()).containsExactly(new double[] {1e-4, 1e-3, 1e-2}, within(1e-12));
        assertThat(points.y()).containsExactly(0.1, 0.5, 0.9);
    }
}
