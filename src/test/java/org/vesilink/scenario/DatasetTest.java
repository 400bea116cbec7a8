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
        Curve points = Dataset.of("run", Observed.PH, minutes, "min", values, "", warnings::add)
                .points();
        assertThat(points.x()).containsExactly(0, 60, 120, 180);
        assertThat(points.y()).containsExactly(7.0, 6.5, 6.2, 6.9);
        assertThat(warnings).singleElement().asString().contains("1 of the 5 rows");
    }

    @Test
    void aRisingPhIsSortedAsAFallingConcentration() {
        double[] ph = {5, 6, 7};
        double[] activation = {0.9, 0.5, 0.1};
        Curve points = Dataset.of("hill", Observed.ACTIVATION, ph, "pH", activation, "", warnings::add)
                .points();
        assertThat(points.x()).containsExactly(new double[] {1e-4, 1e-3, 1e-2}, within(1e-12));
        assertThat(points.y()).containsExactly(0.1, 0.5, 0.9);
    }
}
