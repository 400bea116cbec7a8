package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Confidence intervals by profile likelihood: one variable moves away from the optimum and the others are fitted again, until an F
 * test rejects the fit at 95%. This class holds the statistics, and {@link ProfileSearch} takes the steps.
 */
final class ProfileLikelihood {
    /** An interval that reaches this many typical sizes, which is a factor of 1000 for a parameter, is open. */
    static final double OPEN_DISTANCE = Math.log(1000);

    private final FitProblem problem;
    private final Evaluation optimum;
    private final Set<FitVariable> insensitive;
    private final double noiseVariance;
    /** Student's t for a two-sided 95% interval. Its square is the critical value of the F test. */
    private final double criticalT;

    private final RealMatrix covariance;

    /** @param insensitive the variables that have no effect on the signal, and stay where they are */
    ProfileLikelihood(FitProblem problem, Evaluation optimum, Set<FitVariable> insensitive) {
        this.problem = problem;
        this.optimum = optimum;
        this.insensitive = insensitive;
        int fittedCount = problem.variables().size() - insensitive.size();
        int degreesOfFreedom = optimum.residuals().length - fittedCount;
        double leastVariance = Math.pow(problem.leastNoise(), 2);
        noiseVariance = Math.max(optimum.sumOfSquares() / degreesOfFreedom, leastVariance);
        criticalT = TDistribution.of(degreesOfFreedom).inverseCumulativeProbability(0.975);
        covariance = covariance(problem, optimum, noiseVariance);
    }

    /** The inverse of the Fisher information. It is inverted in units of the typical sizes, to be well conditioned. */
    private static RealMatrix covariance(FitProblem problem, Evaluation optimum, double noiseVariance) {
        List<FitVariable> variables = problem.variables();
        RealMatrix jacobian = MatrixUtils.createRealMatrix(problem.jacobian(optimum, variables, FitProblem.ALL_FIXED));
        double[] typicalSizes = variables.stream()
                .mapToDouble(variable -> variable.typicalSize(optimum.point()))
                .toArray();
        RealMatrix sizes = MatrixUtils.createRealDiagonalMatrix(typicalSizes);
        RealMatrix scaled = jacobian.multiply(sizes).scalarMultiply(1 / Math.sqrt(noiseVariance));
        // A small ridge keeps the matrix invertible where the data carry no information.
        RealMatrix ridge = MatrixUtils.createRealIdentityMatrix(variables.size())
                .scalarMultiply(1 / (OPEN_DISTANCE * OPEN_DISTANCE));
        RealMatrix information = scaled.transposeMultiply(scaled).add(ridge);
        RealMatrix inverse = new QRDecomposition(information).getSolver().getInverse();
        return sizes.multiply(inverse).multiply(sizes);
    }

    Evaluation optimum() {
        return optimum;
    }

    double noiseVariance() {
        return noiseVariance;
    }

    /** Whether the residuals are smaller than the model's numerical error, as for data without noise. */
    boolean isWithinModelError() {
        return noiseVariance * optimum.residuals().length > 2 * optimum.sumOfSquares();
    }

    double covariance(FitVariable first, FitVariable second) {
        return covariance.getEntry(first.index(), second.index());
    }

    double correlation(FitVariable first, FitVariable second) {
        return covariance(first, second) / Math.sqrt(covariance(first, first) * covariance(second, second));
    }

    /** Half the width of the interval if the model were linear (the Wald interval). */
    double linearHalfWidth(FitVariable variable) {
        return criticalT * Math.sqrt(Math.abs(covariance(variable, variable)));
    }

    /**
     * The profile t statistic over its critical value: 0 at the optimum, and 1 at the end of an interval. Near the optimum it is
     * proportional to the distance.
     */
    double tRatio(Evaluation evaluation) {
        double increase = Math.max(0, evaluation.sumOfSquares() - optimum.sumOfSquares());
        return Math.sqrt(increase / noiseVariance) / criticalT;
    }

    ConfidenceInterval.End findEnd(FitVariable variable, Side side) {
        if (insensitive.contains(variable)) {
            return new ConfidenceInterval.End(optimum, false, List.of(optimum));
        }
        return continuePath(variable, side, List.of(optimum));
    }

    /**
     * Moves or opens an end, if a point that was visited beyond it fits well enough. A profile closes too early around a narrow
     * minimum beside a valley, for example where the cargo runs out exactly at a noisy point.
     */
    ConfidenceInterval.End widenEnd(ConfidenceInterval interval, Side side, List<Evaluation> visited) {
        FitVariable variable = interval.variable();
        ConfidenceInterval.End end = interval.end(side);
        if (!end.closed()) {
            return end;
        }
        ToDoubleFunction<Evaluation> distance =
                evaluation -> side.sign() * (evaluation.coordinate(variable) - optimum.coordinate(variable));
        double endDistance = distance.applyAsDouble(end.last());
        if (variable.isParameter()) {
            for (Evaluation other : visited) {
                boolean tenTimesBeyond = distance.applyAsDouble(other) > endDistance + Math.log(10);
                if (tenTimesBeyond && mayBeRejectedByChance(other)) {
                    return new ConfidenceInterval.End(other, false, end.path());
                }
            }
        }
        Evaluation farthestAccepted = visited.stream()
                .filter(other -> tRatio(other) < 1)
                .max(Comparator.comparingDouble(other -> side.sign() * other.coordinate(variable)))
                .orElse(optimum);
        if (distance.applyAsDouble(farthestAccepted) > 1.02 * endDistance) {
            List<Evaluation> path = new ArrayList<>(end.path());
            path.add(farthestAccepted);
            return continuePath(variable, side, path);
        }
        return end;
    }

    /** Among n points, a narrow minimum lowers χ² by about 2 ln n by chance, which the F test does not allow for. */
    private boolean mayBeRejectedByChance(Evaluation evaluation) {
        double chanceGain = 2 * Math.log(optimum.residuals().length) * noiseVariance;
        return tRatio(evaluation) >= 1 && evaluation.sumOfSquares() < optimum.sumOfSquares() + chanceGain;
    }

    private ConfidenceInterval.End continuePath(FitVariable variable, Side side, List<Evaluation> path) {
        Predicate<FitVariable> fixed = other -> other.equals(variable) || insensitive.contains(other);
        return new ProfileSearch(problem, this, variable, side, fixed, path).run();
    }
}
