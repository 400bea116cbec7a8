package org.vesilink.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.OperatingPoint;

/**
 * Searches one scheme's choices for the lowest BER at one rate, with Powell's BOBYQA (Brent's method for the guard
 * fraction). The receiver's whole-number threshold makes the BER scalloped, hence several starts.
 */
final class TimingTuner {
    private static final int MOST_EVALUATIONS = 120;
    static final double HIGHEST = 0.99;

    private final Evaluator evaluator;
    private final Scenario scenario;
    private final Scheme scheme;
    private final Runnable afterEachEvaluation;
    private Scored best;

    /** A design and its BER; NaN counts as the worst. */
    record Scored(Design design, double ber) {
        static final Comparator<Scored> BY_BER = Comparator.comparingDouble(Scored::ber);
    }

    private TimingTuner(Evaluator evaluator, Scenario scenario, Scheme scheme, Runnable afterEachEvaluation) {
        this.afterEachEvaluation = afterEachEvaluation;
        this.evaluator = evaluator;
        this.scenario = scenario;
        this.scheme = scheme;
        best = score(Design.paper(scheme, scenario.chain()));
    }

    /** Never worse than the paper's choices, on the evaluator's sequences. */
    static Scored tune(
            Evaluator evaluator, Scenario scenario, Scheme scheme, boolean preload, Runnable afterEachEvaluation) {
        TimingTuner tuner = new TimingTuner(evaluator, scenario, scheme, afterEachEvaluation);
        if (scheme.uses(Parameter.GUARD_FRACTION)) {
            tuner.tuneGuard();
        } else if (scheme.needsThreshold()) {
            tuner.tuneTimes(preload);
        }
        return tuner.best;
    }

    private Scored score(Design design) {
        return new Scored(design, evaluator.estimate(() -> design.applyTo(scenario, scenario.rate()), scheme));
    }

    private double cost(Design design) {
        Scored scored = score(design);
        afterEachEvaluation.run();
        best = Collections.min(List.of(best, scored), Scored.BY_BER);
        return logarithm(scored.ber);
    }

    /** A design that cannot run counts as one that is always wrong. */
    static double logarithm(double ber) {
        return Double.isNaN(ber) ? 0 : Math.log(Math.max(ber, 1e-300));
    }

    private void tuneGuard() {
        new BrentOptimizer(1e-3, 1e-3)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, HIGHEST),
                        new UnivariateObjectiveFunction(guard -> cost(new Design(
                                scheme,
                                Map.of(Parameter.GUARD_FRACTION, Design.rounded(guard)),
                                Map.of(),
                                scenario.chain()))));
    }

    /**
     * A point of the search, with each coordinate from 0 to 1. The times are the square roots of their shares of the bit, as in {@link Timing}.
     *
     * @param level the proton threshold's place in the operating interval. With typed times it matters only as the level of a preloaded start
     */
    private record Times(double load, double deload, double level) {
        static Times of(double[] coordinates) {
            return new Times(coordinates[0], coordinates[1], coordinates.length > 2 ? coordinates[2] : 0);
        }

        double[] coordinates(boolean preload) {
            return DoubleStream.of(load, deload, level)
                    .limit(preload ? 3 : 2)
                    .map(x -> Numbers.clamp(x, 0, HIGHEST))
                    .toArray();
        }
    }

    private void tuneTimes(boolean preload) {
        Modulator paper = new Modulator(Design.paper(scheme, scenario.chain())
                .applyTo(scenario, scenario.rate())
                .parameters());
        OperatingPoint point = paper.operatingPoint();
        if (point.threshold().isEmpty()) {
            return;
        }
        Times papers = new Times(
                Math.sqrt(paper.loadTime() / paper.bitDuration()),
                Math.sqrt(paper.deloadTime() / paper.bitDuration()),
                (point.threshold().getAsDouble() - point.ambient()) / (point.equilibrium() - point.ambient()));
        for (Times start : List.of(papers, new Times(0.25, 0.25, 0.5), new Times(0.7, 0.5, 0.8))) {
            descend(
                    coordinates -> cost(design(Times.of(coordinates), point, preload)),
                    start.coordinates(preload),
                    MOST_EVALUATIONS);
        }
    }

    private Design design(Times times, OperatingPoint point, boolean preload) {
        double threshold = point.ambient() + (point.equilibrium() - point.ambient()) * Math.max(0.01, times.level);
        Map<Parameter, Value> choices = preload
                ? Map.of(Parameter.START, Keyword.PRELOADED, Parameter.THRESHOLD, Design.rounded(threshold))
                : Map.of();
        Map<Parameter, Double> shares = Map.of(
                Parameter.LOAD_TIME, times.load * times.load, Parameter.DELOAD_TIME, times.deload * times.deload);
        return new Design(scheme, choices, shares, scenario.chain());
    }

    /** Tries points between 0 and {@link #HIGHEST} in at least two dimensions. The cost function keeps the best. */
    static void descend(ToDoubleFunction<double[]> cost, double[] guess, int mostEvaluations) {
        double[] upper = new double[guess.length];
        Arrays.fill(upper, HIGHEST);
        try {
            new BOBYQAOptimizer(2 * guess.length + 1, 0.1, 1e-3)
                    .optimize(
                            new MaxEval(mostEvaluations),
                            GoalType.MINIMIZE,
                            new InitialGuess(guess),
                            new SimpleBounds(new double[guess.length], upper),
                            new ObjectiveFunction(cost::applyAsDouble));
        } catch (MathIllegalStateException stoppedEarly) {
            // It ran out of evaluations or met a flat stretch. The best point seen is kept either way.
        }
    }
}
