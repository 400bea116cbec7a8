package org.vesilink.scenario;

import java.util.List;
import java.util.Optional;
import org.vesilink.parameter.Parameter;

/**
 * What the user has chosen for the questions, and expects to find again in the file.
 *
 * @param targetBer the BER to meet: for the yield, the highest rate and the optimiser
 * @param varied the parameters to fit, once the user has chosen them
 * @param free the terms of a calibration to fit too
 */
public record Choices(double targetBer, Optional<List<Parameter>> varied, List<Calibration.Term> free) {
    public static final Choices NONE = new Choices(1e-3, Optional.empty(), List.of());

    public Choices withTargetBer(double value) {
        return new Choices(value, varied, free);
    }

    public Choices withVaried(List<Parameter> value) {
        return new Choices(targetBer, Optional.of(value), free);
    }

    public Choices withFree(Calibration.Term term, boolean isFree) {
        return new Choices(
                targetBer,
                varied,
                Calibration.Term.ALL.stream()
                        .filter(each -> each == term ? isFree : free.contains(each))
                        .toList());
    }
}
