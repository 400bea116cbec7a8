package org.vesilink.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vesilink.link.Performance;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;

/**
 * Measures designs and compares them. A search must not be scored on what it has seen, so there are two sets of sequences and noise.
 *
 * @param target the BER to meet; without one, the lowest BER at the scenario's rate is best
 * @param training the search's own sequences
 * @param test the scenario's, on which results are reported
 */
record DesignScorer(Scenario scenario, OptionalDouble target, Evaluator training, Evaluator test) {
    /** A gain of less than this share is no gain. */
    private static final double WORTHWHILE = 1e-3;

    /** A sampled BER that comes out above the target is tried again at a rate 1% lower, this often. */
    private static final int STEPS_DOWN = 3;

    DesignResult onTrainingSet(Design design) {
        return measure(training, design);
    }

    DesignResult onTestSet(Design design) {
        return measure(test, design);
    }

    /** The rate is found with noise of its own, and the BER there is then drawn with the evaluator's. */
    private DesignResult measure(Evaluator evaluator, Design design) {
        if (target.isEmpty()) {
            return at(evaluator, design, scenario.rate(), TargetStatus.REACHED);
        }
        double targetBer = target.getAsDouble();
        Evaluator rateFinder = new Evaluator(evaluator.sequences(), training.mostRounds(), training.salt() + 1)
                .with(evaluator.vesicles());
        RateSearch.Found found =
                rateFinder.highestRate(rate -> design.applyTo(scenario, rate), design.scheme(), targetBer);
        DesignResult result = at(evaluator, design, found.rate(), found.status());
        for (int step = 0; step < STEPS_DOWN && result.reached() && result.ber() > targetBer; step++) {
            result = at(evaluator, design, Numbers.round(0.99 * result.rate(), 4), TargetStatus.REACHED);
        }
        if (result.ber() > targetBer) {
            return result.withStatus(
                    result.bounds().low() > targetBer ? TargetStatus.NOT_REACHED : TargetStatus.TOO_FEW_TRIALS);
        }
        return result;
    }

    private DesignResult at(Evaluator evaluator, Design design, double rate, TargetStatus status) {
        Optional<Performance> got = evaluator.performance(() -> design.applyTo(scenario, rate), design.scheme());
        return new DesignResult(
                design, rate, got.map(Performance::ber).orElse(Double.NaN), got.flatMap(Performance::interval), status);
    }

    /** Lower is better. */
    private double cost(DesignResult result) {
        if (target.isEmpty()) {
            // Of a sampled BER only the interval's top is sure.
            return result.bounds().high();
        }
        // A design that misses the target ranks behind all that meet it.
        return result.reached() ? 1 / result.rate() : 1e6 * (1 + result.ber());
    }

    DesignResult best(List<DesignResult> results) {
        return Collections.min(results, Comparator.comparingDouble(this::cost));
    }

    boolean beats(DesignResult challenger, DesignResult incumbent) {
        return cost(challenger) < (1 - WORTHWHILE) * cost(incumbent);
    }

    /** The incumbent, unless the challenger beats it. */
    DesignResult better(DesignResult incumbent, DesignResult challenger) {
        return beats(challenger, incumbent) ? challenger : incumbent;
    }

    /** Whether a larger sample might show the rival to be the better one. */
    boolean mayBeBetter(DesignResult rival, DesignResult leader) {
        if (rival.equals(leader) || rival.interval().isEmpty()) {
            return false;
        }
        return target.isEmpty() ? rival.ber() == 0 && leader.ber() > 0 : rival.status() == TargetStatus.TOO_FEW_TRIALS;
    }
}
