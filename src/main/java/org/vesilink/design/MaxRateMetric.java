package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;

/** The highest rate that keeps to the target BER, from a {@link RateSearch}. */
final class MaxRateMetric extends Metric {
    MaxRateMetric() {
        super("maxRate", "Highest rate", "bit/s", "The highest data rate that keeps to the target BER.");
    }

    @Override
    Meter meter(Evaluator evaluator, Scenario scenario, double targetBer) {
        // The search makes a link for each rate that it tries.
        Limits.requireCountable(scenario);
        return new Meter(new Modulator(scenario.parameters()), scheme -> {
            RateSearch.Found found = evaluator.highestRate(scenario::atRate, scheme, targetBer);
            Measurement rate = new Measurement(
                    found.rateOrNaN(), Optional.empty(), 0, found.status() == TargetStatus.TOO_FEW_TRIALS, false);
            if (!found.reached() || !scenario.mode().isBatch()) {
                return rate;
            }
            return evaluator
                    .estimated(() -> scenario.atRate(found.rate()), scheme)
                    .map(rate::withCargoOf)
                    .orElse(rate);
        });
    }

    @Override
    public boolean higherIsBetter() {
        return true;
    }

    @Override
    public boolean usesTargetBer() {
        return true;
    }

    @Override
    Overrides ignoring(Overrides others) {
        return others.and(Parameter.BIT_DURATION, "the highest rate is searched for");
    }

    @Override
    int studies() {
        return 20;
    }

    /** A loading time that is too long for this bit may suit a slower rate. */
    @Override
    boolean canMeasure(Modulator modulator, Scheme scheme) {
        return modulator.supports(scheme) || modulator.hasThreshold();
    }

    @Override
    String whyNoValue() {
        return "does not reach the target BER at any rate.";
    }

    @Override
    List<String> warnings(Scenario scenario, DoubleStream values) {
        List<String> warnings = new ArrayList<>();
        scenario.sequenceWarning().ifPresent(warnings::add);
        if (values.anyMatch(value -> value == RateSearch.HIGHEST)) {
            warnings.add("The search for the highest rate ends at " + Unit.BIT_PER_SECOND.show(RateSearch.HIGHEST, 3)
                    + ", which still meets the target.");
        }
        return warnings;
    }

    @Override
    List<String> gridWarnings(Scenario scenario, double targetBer, List<Measurement> measurements) {
        return SampleSize.warnings(scenario, targetBer, "rates", measurements);
    }
}
