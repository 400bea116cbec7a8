package org.vesilink.design;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Scenario;

/** The loading or the deloading time that the modulator has worked out. */
final class LoadingTimeMetric extends Metric {
    private final ToDoubleFunction<Modulator> time;

    LoadingTimeMetric(Parameter parameter, ToDoubleFunction<Modulator> time) {
        super(
                parameter.key(),
                parameter.label(),
                "s",
                "The " + parameter.label().toLowerCase(Locale.ROOT) + " in use. Only MAM and MEM have one.");
        this.time = time;
    }

    @Override
    Meter meter(Evaluator evaluator, Scenario scenario, double targetBer) {
        Modulator modulator = evaluator.link(scenario).modulator();
        return new Meter(modulator, scheme -> Measurement.of(time.applyAsDouble(modulator)));
    }

    @Override
    public boolean appliesTo(Scheme scheme) {
        return scheme.needsThreshold();
    }
}
