package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.vesilink.support.Numbers;

/**
 * Finds one end of a confidence interval, where {@link ProfileLikelihood#tRatio} is 1. It steps outwards until a point is rejected,
 * and then narrows the bracket. All distances are those of the profiled variable from the optimum.
 */
final class ProfileSearch {
    private static final int MAX_STEPS = 40;
    /** After this many steps, bisection replaces interpolation. */
    private static final int MAX_INTERPOLATED_STEPS = 12;

    private static final double RATIO_TOLERANCE = 0.005;
    /** In a parameter's logarithm. A longer step could lose the valley. */
    private static final double MAX_PARAMETER_STEP = 0.8;

    private final FitProblem problem;
    private final ProfileLikelihood likelihood;
    private final FitVariable variable;
    private final Side side;
    private final Predicate<FitVariable> fixed;
    private final double centre;
    private final double typicalSize;
    private final double maxDistance;
    private final List<Evaluation> path;

    /** The farthest point that the F test accepts. */
    private Evaluation accepted;

    private double acceptedDistance;
    /** Of the nearest point that the F test rejects; NaN until there is one. */
    private double rejectedDistance = Double.NaN;
    /** Infinite if the model cannot run at that point. */
    private double rejectedRatio;
    /** The direction of the valley: how much each variable changes for a unit change of the profiled one. */
    private ToDoubleFunction<FitVariable> slope;

    /** @param pathSoFar accepted points from the optimum on; the search continues from the last */
    ProfileSearch(
            FitProblem problem,
            ProfileLikelihood likelihood,
            FitVariable variable,
            Side side,
            Predicate<FitVariable> fixed,
            List<Evaluation> pathSoFar) {
        this.problem = problem;
        this.likelihood = likelihood;
        this.variable = variable;
        this.side = side;
        this.fixed = fixed;
        Evaluation optimum = likelihood.optimum();
        centre = optimum.coordinate(variable);
        typicalSize = variable.typicalSize(optimum.point());
        double openDistance = (variable.isParameter() ? 1 : 100) * ProfileLikelihood.OPEN_DISTANCE * typicalSize;
        maxDistance = Math.min(openDistance, side.sign() * (side.bound(variable) - centre));
        path = new ArrayList<>(pathSoFar);
        accepted = path.get(path.size() - 1);
        acceptedDistance = Math.abs(accepted.coordinate(variable) - centre);
        if (acceptedDistance == 0) {
            slope = other -> likelihood.covariance(other, variable) / likelihood.covariance(variable, variable);
        } else {
            slope = secant(variable, optimum, accepted);
        }
    }

    private static ToDoubleFunction<FitVariable> secant(FitVariable profiled, Evaluation from, Evaluation to) {
        double change = to.coordinate(profiled) - from.coordinate(profiled);
        return other -> (to.coordinate(other) - from.coordinate(other)) / change;
    }

    ConfidenceInterval.End run() {
        double firstStep = Math.min(0.4 * typicalSize, likelihood.linearHalfWidth(variable));
        double distance = Math.min(maxDistance, acceptedDistance + firstStep);
        for (int step = 0; step < MAX_STEPS && acceptedDistance < maxDistance - 1e-9 * typicalSize; step++) {
            Evaluation trial = refitAt(centre + side.sign() * distance);
            double ratio = likelihood.tRatio(trial);
            if (Math.abs(ratio - 1) < RATIO_TOLERANCE) {
                return new ConfidenceInterval.End(trial, true, path);
            }
            boolean bracketIsNarrow = rejectedDistance - acceptedDistance < 1e-3 * acceptedDistance;
            if (bracketIsNarrow) {
                return new ConfidenceInterval.End(Double.isFinite(ratio) ? trial : accepted, isBoundedByData(), path);
            }
            if (ratio < 1) {
                slope = secant(variable, accepted, trial);
                accepted = trial;
                acceptedDistance = distance;
                path.add(trial);
            } else {
                rejectedDistance = distance;
                rejectedRatio = ratio;
            }
            distance = Double.isNaN(rejectedDistance) ? extrapolate() : interpolate(step);
        }
        return new ConfidenceInterval.End(accepted, isBoundedByData() && acceptedDistance > 0, path);
    }

    /** A point where the model cannot run stops the search, but does not close the interval. */
    private boolean isBoundedByData() {
        return Double.isFinite(rejectedDistance) && Double.isFinite(rejectedRatio);
    }

    /** Aims just past the end, assuming that the ratio is proportional to the distance. */
    private double extrapolate() {
        double growth = Math.min(3, 1.002 / likelihood.tRatio(accepted) - 1);
        double maxStep = variable.isParameter() ? MAX_PARAMETER_STEP : maxDistance;
        return Math.min(maxDistance, acceptedDistance + Math.min(acceptedDistance * growth, maxStep));
    }

    /** A distance inside the bracket, by false position or by bisection. */
    private double interpolate(int step) {
        double fraction = 0.5;
        if (Double.isFinite(rejectedRatio) && step < MAX_INTERPOLATED_STEPS) {
            double acceptedRatio = likelihood.tRatio(accepted);
            fraction = Numbers.clamp((1 - acceptedRatio) / (rejectedRatio - acceptedRatio), 0.1, 0.97);
        }
        return acceptedDistance + (rejectedDistance - acceptedDistance) * fraction;
    }

    /** The best fit with the profiled variable at a coordinate. The others start along the valley or unmoved, whichever fits better. */
    private Evaluation refitAt(double coordinate) {
        double change = coordinate - accepted.coordinate(variable);
        FitPoint unmoved = accepted.point().with(variable, coordinate);
        FitPoint alongValley = unmoved;
        for (FitVariable other : problem.variables()) {
            if (!fixed.test(other)) {
                double predicted = unmoved.get(other) + slope.applyAsDouble(other) * change;
                alongValley = alongValley.with(other, other.clamp(predicted));
            }
        }
        boolean valleyIsBetter = problem.evaluate(alongValley, fixed).isBetterThan(problem.evaluate(unmoved, fixed));
        return LocalSearch.minimise(problem, valleyIsBetter ? alongValley : unmoved, fixed);
    }
}
