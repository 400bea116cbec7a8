package org.vesilink.transmitter;

import java.util.OptionalDouble;

/**
 * The symporters' activation by protons.
 *
 * @param coefficient n, from 1 to ∞
 * @param halfActivation K, in mol/m³
 */
public record Hill(double coefficient, double halfActivation) {
    /** Beyond this the curve's rise is narrower than a solver can resolve, and within 1e-6 of a step. */
    private static final double STEEPEST = 1e7;

    public boolean isStep() {
        return coefficient > STEEPEST;
    }

    /** H(C), from 0 to 1. */
    public double activation(double protons) {
        if (isStep()) {
            return (1 + Math.signum(protons - halfActivation)) / 2;
        }
        if (protons <= 0) {
            return 0;
        }
        double ratio = protons / halfActivation;
        double odds = coefficient == 3 ? ratio * ratio * ratio : Math.exp(coefficient * Math.log(ratio));
        return odds > 1e17 ? 1 : odds / (1 + odds);
    }

    /** The lower root of H‴, where the slope grows fastest; it exists for n above 2 and tends to K. */
    OptionalDouble greatestCurvature() {
        if (isStep()) {
            return OptionalDouble.of(halfActivation);
        }
        double n = coefficient;
        double odds = (2 * (n * n - 1) - n * Math.sqrt(3 * (n * n - 1))) / ((n + 1) * (n + 2));
        return n > 2 && odds > 0 ? OptionalDouble.of(halfActivation * Math.pow(odds, 1 / n)) : OptionalDouble.empty();
    }

    /** The level at which H is halfway between H(low) and H(high). In logarithms, as H underflows for large n. */
    double midpoint(double low, double high) {
        if (isStep()) {
            return halfActivation;
        }
        double a = coefficient * Math.log(low / halfActivation);
        double b = coefficient * Math.log(high / halfActivation);
        double logActive = logSum(-logSum(0, -a), -logSum(0, -b));
        double logIdle = logSum(-logSum(0, a), -logSum(0, b));
        return halfActivation * Math.exp((logActive - logIdle) / coefficient);
    }

    /** ln(eᵃ + eᵇ). */
    private static double logSum(double a, double b) {
        return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
    }
}
