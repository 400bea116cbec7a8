package org.vesilink.fitting;

import java.util.List;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Limits;
import org.vesilink.support.InputException;

/**
 * What to fit. The varied parameters are shared by all sets, except where a set's conditions fix one.
 *
 * @param scheme the one that drove the LED, for the sets that do not name their own
 * @param free the terms that are fitted for each set
 */
public record FitRequest(List<Dataset> sets, Scheme scheme, List<Parameter> varied, List<Calibration.Term> free) {
    public FitRequest {
        sets = List.copyOf(sets);
        varied = varied.stream().distinct().toList();
        free = free.stream().distinct().sorted().toList();
        if (sets.isEmpty() || sets.stream().anyMatch(data -> !data.shows().isSignal())) {
            throw new InputException("Only data against time can be fitted; move the sliders to match these by hand.");
        }
        if (varied.isEmpty()) {
            throw new InputException("Choose at least one parameter to vary.");
        }
        for (Parameter parameter : varied) {
            if (parameter == Parameter.VESICLES) {
                throw new InputException("vesicles is a whole number, and cannot be varied; free the scale instead.");
            }
            if (!parameter.takesNumbers()) {
                throw InputException.notAllowed("vary", parameter.key(), "a parameter that is a number");
            }
        }
        Limits.require("the parameters to vary", varied.size(), Limits.FITTED);
        for (Dataset data : sets) {
            int points = data.usedPoints().length;
            // Two degrees of freedom must remain to estimate each set's noise.
            int needed = varied.size() + free.size() + 2;
            if (points < needed) {
                String which = sets.size() == 1 ? "" : InputException.quote(data.name()) + " ";
                throw new InputException("The data " + which + "have " + points
                        + " points, and this fit needs at least " + needed + ".");
            }
        }
    }

    public FitRequest(Dataset data, Scheme scheme, List<Parameter> varied, List<Calibration.Term> free) {
        this(List.of(data), scheme, varied, free);
    }
}
