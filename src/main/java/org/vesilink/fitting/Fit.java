package org.vesilink.fitting;

import java.util.List;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;

/**
 * A finished fit.
 *
 * @param scenario with the fitted values, and the data with their calibration
 * @param extremes scenarios along the intervals and at their ends, which the data allow too
 */
public record Fit(
        FitRequest request,
        Scenario scenario,
        List<FittedSet> sets,
        List<Estimate> estimates,
        List<Scenario> extremes,
        List<String> warnings) {
    /** The first set, with its calibration. */
    public Dataset data() {
        return sets.get(0).data();
    }

    /** The first set's. */
    public double rms() {
        return sets.get(0).rms();
    }
}
