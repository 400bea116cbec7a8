package org.vesilink.modulation;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Value;
import org.vesilink.transmitter.OperatingPoint;
import org.vesilink.transmitter.Solver;

/**
 * The bounds on T_l or on T_d, in seconds, with the cargo held at its initial value.
 *
 * @param min the time that closes a bit which began at the threshold
 * @param max the time from the far end of the operating interval
 * @param iterationFailed whether the paper's iteration was asked for and gave way to the bracketed root
 */
public record LoadingBounds(double min, double max, boolean iterationFailed) {
    private static final int MOST_ITERATIONS = 100;
    private static final double CONVERGED = 1e-7;

    /**
     * Finds the bounds of one direction.
     *
     * @param lit true for loading, false for deloading
     * @param iterate whether to use the paper's Gauss-Seidel iteration
     */
    static LoadingBounds of(Solver solver, OperatingPoint point, double bitDuration, boolean lit, boolean iterate) {
        double threshold = point.threshold().orElseThrow();
        double max = solver.timeToReach(lit ? point.ambient() : point.equilibrium(), lit, threshold);
        if (max == 0) {
            return new LoadingBounds(0, 0, false);
        }
        // The time back to the threshold after drifting away from it for the rest of the bit.
        DoubleUnaryOperator wayBack =
                t -> solver.timeToReach(solver.protonsAfter(threshold, !lit, bitDuration - t), lit, threshold);
        OptionalDouble fixedPoint = iterate ? gaussSeidel(wayBack, max, bitDuration) : OptionalDouble.empty();
        double min = fixedPoint.orElseGet(
                () -> new BrentSolver(1e-9, 0, 0).findRoot(t -> wayBack.applyAsDouble(t) - t, 0, bitDuration));
        return new LoadingBounds(min, max, iterate && fixedPoint.isEmpty());
    }

    private static OptionalDouble gaussSeidel(DoubleUnaryOperator wayBack, double first, double bitDuration) {
        double time = first;
        for (int i = 0; i < MOST_ITERATIONS && time < bitDuration; i++) {
            double next = wayBack.applyAsDouble(time);
            if (Math.abs(next - time) <= CONVERGED) {
                return OptionalDouble.of(next);
            }
            time = next;
        }
        return OptionalDouble.empty();
    }

    double choose(Value choice) {
        if (choice instanceof Value.Amount typed) {
            return typed.si();
        }
        return choice == Keyword.MAX ? max : min;
    }
}
