package org.vesilink.fitting;

import java.util.List;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Limits;
import org.vesilink.support.InputException;

/** What to fit: data, the scheme that drove the LED, and what may vary. */
public record FitRequest(Dataset data, Scheme scheme, List<Parameter> varied, List<Calibration.Term> free) {
    public FitRequest {
        varied = varied.stream().distinct().toList();
        free = free.stream().distinct().sorted().toList();
        if (!data.shows().isSignal()) {
            throw new InputException("Only data against time can be fitted; move the sliders to match these by hand.");
        }
        if (varied.isEmpty()) {
            throw new InputException("Choose at least one parameter to vary.");
        }
        for (Parameter parameter : varied) {
            if (!parameter.takesNumbers()) {
                throw InputException.notAllowed("vary", parameter.key(), "a parameter that is a number");
            }
        }
        Limits.require("the parameters to vary", varied.size(), Limits.FITTED);
        int points = data.points().x().length;
        // Two degrees of freedom must remain to estimate the noise.
        int needed = varied.size() + free.size() + 2;
        if (points < needed) {
            throw new InputException(
                    "The data have " + points + " points, and this fit needs at least " + needed + ".");
        }
    }
}
