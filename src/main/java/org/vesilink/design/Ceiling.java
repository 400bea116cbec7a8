package org.vesilink.design;

import java.util.function.DoubleFunction;
import org.vesilink.scenario.Scenario;

/** The highest information rate of a design's scheme and receiver: what the best code could reach with them, at the best bit duration. */
final class Ceiling {
    private static final double STEP = 1.15;
    private static final int MOST_STEPS = 20;

    private Ceiling() {}

    /**
     * It climbs from the design's own bit duration to the first peak. Far beyond that, a threshold that knows the sent bits only seems to
     * gain again.
     */
    static Measurement of(Evaluator evaluator, Scenario scenario, DesignResult result) {
        Design design = result.design();
        DoubleFunction<Measurement> atRate = rate -> evaluator.measureIfValid(
                new Goal(Metric.INFORMATION_RATE, 0), () -> design.applyTo(scenario, rate), design.scheme());
        Measurement best = atRate.apply(result.rate());
        for (double factor : new double[] {STEP, 1 / STEP}) {
            for (int step = 1; step <= MOST_STEPS; step++) {
                Measurement next = atRate.apply(result.rate() * Math.pow(factor, step));
                if (!(next.value() > best.value())) {
                    break;
                }
                best = next;
            }
        }
        return best;
    }
}
