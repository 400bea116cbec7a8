package org.vesilink.fitting;

import java.util.List;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;

/**
 * A finished fit.
 *
 * @param scenario with the fitted values, and the data with their calibration
 * @param rms of the residuals, in the data's unit
 * @param extremes scenarios along the intervals and at their ends, which the data allow too
 */
public record Fit(
        FitRequest request,
        Scenario scenario,
        Dataset data,
        List<Estimate> estimates,
        double rms,
        List<Scenario> extremes,
        List<String> warnings) {}
