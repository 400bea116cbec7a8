package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.vesilink.support.Numbers;

/** Intervals by profile likelihood: one coordinate moves off the optimum and the others follow, until an F test rejects the fit at 95%. */
final class ProfileLikelihood {
    /** The model's own error, as a share of the data: a closer fit than this proves nothing. */
    private static final double RESOLUTION = 2e-5;
    /** An interval that reaches this many typical changes, a factor of 1000 for a parameter, is open. */
    private static final double FARTHEST = Math.log(1000);

    private static final int MOST_STEPS = 40;

    private final FitProblem problem;
    private final FitProblem.Solution best;
    private final IntPredicate idle;
    private final double variance;
    private final double critical;
    private final RealMatrix covariance;

    /** Where a profile ended, and the points inside the interval that it passed, from the optimum on. */
    record End(FitProblem.Solution at, boolean closed, List<FitProblem.Solution> path) {}

    /** {@code idle} coordinates have no effect, and stay where they are. */
    ProfileLikelihood(FitProblem problem, FitProblem.Solution best, IntPredicate idle) {
        this.problem = problem;
        this.best = best;
        this.idle = idle;
        int freedom = best.residuals().length
                - (int) IntStream.range(0, problem.size).filter(idle.negate()).count();
        variance = Math.max(best.squares() / freedom, Math.pow(RESOLUTION * problem.magnitude(), 2));
        critical = TDistribution.of(freedom).inverseCumulativeProbability(0.975);
        RealMatrix slopes = MatrixUtils.createRealMatrix(
                problem.jacobian(best, IntStream.range(0, problem.size).toArray(), i -> true));
        RealMatrix sizes = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, problem.size)
                .mapToDouble(i -> problem.typical(i, best.point()))
                .toArray());
        RealMatrix scaled = slopes.multiply(sizes).scalarMultiply(1 / Math.sqrt(variance));
        // The small addition keeps the matrix regular where the data say nothing.
        RealMatrix information = scaled.transposeMultiply(scaled)
                .add(MatrixUtils.createRealIdentityMatrix(problem.size).scalarMultiply(1 / (FARTHEST * FARTHEST)));
        covariance = sizes.multiply(new QRDecomposition(information).getSolver().getInverse())
                .multiply(sizes);
    }

    double variance() {
        return variance;
    }

    /** Whether the data are no rougher than the model's own error. */
    boolean isAtResolution() {
        return variance * best.residuals().length > 2 * best.squares();
    }

    double correlation(int i, int j) {
        return covariance.getEntry(i, j) / Math.sqrt(covariance.getEntry(i, i) * covariance.getEntry(j, j));
    }

    /** How far out a point is: 1 on the interval's edge. Near the optimum it is proportional to the distance. */
    private double excess(FitProblem.Solution solution) {
        return Math.sqrt(Math.max(0, solution.squares() - best.squares()) / variance) / critical;
    }

    /** @param side −1 or 1 */
    End end(int i, int side) {
        return end(i, side, List.of(best));
    }

    /**
     * The end again, if a point that was seen beyond it fits well enough. A profile closes too early around a narrow dip beside a valley, as
     * where the cargo runs out just on a noisy point.
     */
    End widened(End end, int i, int side, List<FitProblem.Solution> seen) {
        FitProblem.Solution farthest = seen.stream()
                .filter(each -> excess(each) < 1)
                .max(Comparator.comparingDouble(each -> side * each.point()[i]))
                .orElse(best);
        double reached = side * (end.at.point()[i] - best.point()[i]);
        // Among n points such a dip gains about 2 ln n by chance, which the F test does not allow for.
        double chance = 2 * Math.log(best.residuals().length) * variance;
        Optional<FitProblem.Solution> rival = seen.stream()
                .filter(each -> excess(each) >= 1
                        && each.squares() < best.squares() + chance
                        && side * (each.point()[i] - best.point()[i]) > reached + Math.log(10))
                .findFirst();
        if (end.closed && problem.isParameter(i) && rival.isPresent()) {
            return new End(rival.get(), false, end.path);
        }
        return end.closed && side * (farthest.point()[i] - best.point()[i]) > 1.02 * reached
                ? end(
                        i,
                        side,
                        Stream.concat(end.path.stream(), Stream.of(farthest)).toList())
                : end;
    }

    /** Goes on from the last of the points passed. */
    private End end(int i, int side, List<FitProblem.Solution> passed) {
        double centre = best.point()[i];
        double typical = problem.typical(i, best.point());
        double room = Math.min(
                (problem.isParameter(i) ? 1 : 100) * FARTHEST * typical,
                side < 0 ? centre - problem.lower[i] : problem.upper[i] - centre);
        FitProblem.Solution inside = passed.get(passed.size() - 1);
        List<FitProblem.Solution> path = new ArrayList<>(passed);
        double[] start = inside.point();
        double near = Math.abs(start[i] - centre);
        double[] slope = new double[start.length];
        Arrays.setAll(
                slope,
                j -> start[i] == centre
                        ? covariance.getEntry(j, i) / covariance.getEntry(i, i)
                        : (start[j] - best.point()[j]) / (start[i] - centre));
        double far = Double.NaN;
        double farExcess = 0;
        double distance = Math.min(
                room, near + Math.min(0.4 * typical, critical * Math.sqrt(Math.abs(covariance.getEntry(i, i)))));
        for (int step = 0; step < MOST_STEPS && near < room - 1e-9 * typical; step++) {
            FitProblem.Solution there = follow(inside, i, centre + side * distance, slope);
            double excess = excess(there);

            if (Math.abs(excess - 1) < 0.005 || far - near < 1e-3 * near) {
                // Where the model cannot run, it is not the data that end the interval.
                return new End(
                        Double.isFinite(excess) ? there : inside,
                        Math.abs(excess - 1) < 0.005 || Double.isFinite(farExcess),
                        path);
            }
            if (excess < 1) {
                double[] from = inside.point();
                Arrays.setAll(slope, j -> (there.point()[j] - from[j]) / (there.point()[i] - from[i]));
                inside = there;
                path.add(there);
                near = distance;
            } else {
                far = distance;
                farExcess = excess;
            }
            double reached = excess(inside);
            distance = Double.isNaN(far)
                    ? Math.min(
                            room,
                            near
                                    + Math.min(
                                            near * Math.min(3, 1.002 / reached - 1),
                                            problem.isParameter(i) ? 0.8 : room))
                    : near
                            + (far - near)
                                    * (Double.isFinite(farExcess) && step < 12
                                            ? Numbers.clamp((1 - reached) / (farExcess - reached), 0.1, 0.97)
                                            : 0.5);
        }
        return new End(inside, Double.isFinite(far) && Double.isFinite(farExcess) && near > 0, path);
    }

    /** The best fit with one coordinate at a value. It starts along the valley, unless starting straight across is better. */
    private FitProblem.Solution follow(FitProblem.Solution from, int i, double value, double[] slope) {
        IntPredicate held = idle.or(j -> j == i);
        double[] across = from.point().clone();
        across[i] = value;
        double[] along = IntStream.range(0, across.length)
                .mapToDouble(j -> held.test(j)
                        ? across[j]
                        : Numbers.clamp(
                                across[j] + slope[j] * (value - from.point()[i]), problem.lower[j], problem.upper[j]))
                .toArray();
        return problem.solve(
                problem.at(along, held).squares() < problem.at(across, held).squares() ? along : across, held);
    }
}
