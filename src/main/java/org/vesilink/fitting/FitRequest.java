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
        varied.stream()
                .filter(parameter -> !parameter.takesNumbers())
                .findFirst()
                .ifPresent(parameter -> {
                    throw InputException.notAllowed("vary", parameter.key(), "a parameter that is a number");
                });
        Limits.require("the parameters to vary", varied.size(), Limits.FITTED);
        if (data.points().x().length < varied.size() + free.size() + 2) {
            throw new InputException("The data have " + data.points().x().length
                    + " points, and this fit needs at least " + (varied.size() + free.size() + 2) + ".");
        }
    }
}
