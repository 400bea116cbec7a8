package org.vesilink.fitting;

import java.util.List;
import java.util.function.Predicate;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;

/**
 * Finds the local minimum near a start by the Levenberg–Marquardt method. Hipparchus sees only the displacements of the searched
 * variables from the start.
 */
final class LocalSearch {
    private final FitProblem problem;
    private final FitPoint start;
    private final Predicate<FitVariable> fixed;
    private final List<FitVariable> searched;

    /** Kept because the optimiser asks for the residuals and the Jacobian of one point separately. */
    private Evaluation latest;

    private Evaluation best;

    private LocalSearch(FitProblem problem, FitPoint start, Predicate<FitVariable> fixed) {
        this.problem = problem;
        this.start = start;
        this.fixed = fixed;
        searched = problem.variables().stream()
                .filter(variable -> !fixed.test(variable) && !variable.isLinear())
                .toList();
        latest = problem.evaluate(start, fixed);
        best = latest;
    }

    /** The method stalls at a bound. So if variables reach one, a second search runs with those fixed. */
    static Evaluation minimise(FitProblem problem, FitPoint start, Predicate<FitVariable> fixed) {
        Evaluation first = new LocalSearch(problem, start, fixed).run();
        Predicate<FitVariable> atBound = variable -> variable.isAtBound(first.point());
        boolean stalled = problem.variables().stream().filter(fixed.negate()).anyMatch(atBound);
        return stalled ? new LocalSearch(problem, first.point(), fixed.or(atBound)).run() : first;
    }

    private Evaluation run() {
        if (searched.isEmpty() || best.sumOfSquares() == 0 || !best.isFeasible()) {
            return best;
        }
        int residualCount = best.residuals().length;
        LevenbergMarquardtOptimizer optimizer = new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(Math.sqrt(best.sumOfSquares()))
                .withCostRelativeTolerance(1e-3 / residualCount)
                .withParameterRelativeTolerance(1e-8);
        try {
            LeastSquaresProblem leastSquares = new LeastSquaresBuilder()
                    .start(new double[searched.size()])
                    .target(new double[residualCount])
                    .lazyEvaluation(true)
                    .maxEvaluations(150)
                    .maxIterations(100)
                    .model(
                            displacements -> evaluate(displacements).residuals(),
                            displacements -> problem.jacobian(evaluate(displacements), searched, fixed))
                    .parameterValidator(this::withinBounds)
                    .build();
            optimizer.optimize(leastSquares);
        } catch (MathIllegalStateException stoppedEarly) {
            // It ran out of evaluations in a valley. The best point so far is still the result.
        }
        return best;
    }

    private Evaluation evaluate(double[] displacements) {
        FitPoint point = latest.point();
        for (int i = 0; i < searched.size(); i++) {
            FitVariable variable = searched.get(i);
            point = point.with(variable, start.get(variable) + displacements[i]);
        }
        if (!point.equals(latest.point())) {
            latest = problem.evaluate(point, fixed);
        }
        if (latest.isBetterThan(best)) {
            best = latest;
        }
        return latest;
    }

    private RealVector withinBounds(RealVector displacements) {
        RealVector bounded = new ArrayRealVector(searched.size());
        for (int i = 0; i < searched.size(); i++) {
            FitVariable variable = searched.get(i);
            double origin = start.get(variable);
            bounded.setEntry(i, variable.clamp(origin + displacements.getEntry(i)) - origin);
        }
        return bounded;
    }
}
