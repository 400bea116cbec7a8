package org.vesilink.lesson;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Reception;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;

/** One scenario's results, each computed when a lesson first asks for it. */
public final class Measurements {
    private final Scenario scenario;
    private @Nullable Transmission transmission;
    private @Nullable Reception reception;

    public Measurements(Scenario scenario) {
        this.scenario = scenario.withSchemes(Scheme.PAPER);
    }

    Parameters parameters() {
        return scenario.parameters();
    }

    Transmission transmission() {
        if (transmission == null) {
            transmission = Transmission.of(scenario, 1);
        }
        return transmission;
    }

    Modulator modulator() {
        return transmission().modulator();
    }

    /** NaN if the scheme cannot run. */
    double ofTrace(Scheme scheme, ToDoubleFunction<Trace> measure) {
        return transmission().trace(scheme).map(measure::applyAsDouble).orElse(Double.NaN);
    }

    double ber(Scheme scheme) {
        if (reception == null) {
            reception = Reception.of(scenario);
        }
        return reception.entry(scheme).map(entry -> entry.performance().ber()).orElse(Double.NaN);
    }
}
