package org.vesilink.design;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.vesilink.support.Numbers;

/**
 * Finds the highest rate that keeps to a target BER. The BER is not monotonic, since slow sequences empty the vesicle,
 * so the search walks down from the top, and looks into every dip that it might have stepped over.
 */
public final class RateSearch {
    public static final double HIGHEST = 100;
    public static final double LOWEST = 0.01;
    private static final int DIGITS = 5;
    private static final double LONGEST_STRIDE = 1.5;

    private final DoubleUnaryOperator berAtRate;
    private final double target;
    private final double top;
    private final double bottom;
    private final NavigableMap<Double, Double> tried = new TreeMap<>();

    /**
     * What the search found.
     *
     * @param rate the highest rate that meets the target, or if none does, the rate that came closest
     */
    public record Found(double rate, TargetStatus status) {
        public boolean reached() {
            return status == TargetStatus.REACHED;
        }

        public double rateOrNaN() {
            return reached() ? rate : Double.NaN;
        }
    }

    private RateSearch(DoubleUnaryOperator berAtRate, double target, double bottom, double top) {
        this.bottom = bottom;
        this.top = top;
        this.berAtRate = berAtRate;
        this.target = target;
    }

    /** The function gives NaN for a rate at which the link cannot run. */
    public static Found highest(DoubleUnaryOperator berAtRate, double target) {
        return new RateSearch(berAtRate, target, LOWEST, HIGHEST).search();
    }

    /** Quicker, as it looks only from a tenth of a guess to twice the guess, unless that rate passes too. */
    static Found highestNear(double guess, DoubleUnaryOperator berAtRate, double target) {
        double top = Numbers.round(Math.min(HIGHEST, 2 * guess), DIGITS);
        Found found = new RateSearch(berAtRate, target, Math.max(LOWEST, guess / 10), top).search();
        return found.rate < top ? found : highest(berAtRate, target);
    }

    /** Rates are rounded before they are tried, so the one returned is exactly one that was seen to pass. */
    private double ber(double rate) {
        return tried.computeIfAbsent(Numbers.round(rate, DIGITS), rounded -> {
            double ber = berAtRate.applyAsDouble(rounded);
            return Double.isNaN(ber) ? 1 : ber;
        });
    }

    private double excess(double rate) {
        return Math.log(Math.max(ber(rate), 1e-300) / target);
    }

    private OptionalDouble passing() {
        return tried.entrySet().stream()
                .filter(entry -> entry.getValue() <= target)
                .mapToDouble(Map.Entry::getKey)
                .max();
    }

    private Found search() {
        double twoAbove = top;
        double above = top;
        double rate = top;
        while (ber(rate) > target) {
            if (ber(above) < ber(twoAbove) && ber(above) < ber(rate)) {
                lookIntoDip(rate, above, twoAbove);
            }
            if (passing().isPresent() || rate == bottom) {
                break;
            }
            twoAbove = above;
            above = rate;
            rate = Math.max(bottom, rate / stride(ber(rate)));
        }
        if (passing().isEmpty()) {
            double closest = Collections.min(tried.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            return new Found(closest, TargetStatus.NOT_REACHED);
        }
        // The root finder tries rates between the highest that passes and the next that fails, and so raises the
        // former.
        Double failing = tried.higherKey(passing().getAsDouble());
        if (failing != null) {
            new BrentSolver(1e-5, 0, 0).findRoot(this::excess, passing().getAsDouble(), failing);
        }
        return new Found(passing().getAsDouble(), TargetStatus.REACHED);
    }

    /** ln(1/BER) grows about as the bit's length, or its cube under a buffer, so far from the target steps can be long. */
    private double stride(double ber) {
        return ber >= 0.45
                ? LONGEST_STRIDE
                : Numbers.clamp(Math.cbrt(Math.log(2 * target) / Math.log(2 * ber)), 1.15, LONGEST_STRIDE);
    }

    private void lookIntoDip(double low, double middle, double high) {
        new BrentOptimizer(2e-3, 1e-9)
                .optimize(
                        new MaxEval(100),
                        new UnivariateObjectiveFunction(this::excess),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high, middle));
    }
}
