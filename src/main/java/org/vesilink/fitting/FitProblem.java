package org.vesilink.fitting;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Range;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/**
 * A fit as least squares. A point has the logarithm of each varied parameter, and then each free term of the calibration as it is. The scale and the offset
 * enter linearly, so they are solved for and not searched. Threads can share it.
 */
final class FitProblem {
    /** A parameter that may be 0 or ∞ is searched to this factor beyond its slider. */
    private static final double BEYOND = 1e4;
    /** Large beside the solver's error, small beside the curvature. */
    private static final double STEP = 3e-4;

    final Scenario scenario;
    final FitRequest request;
    final int size;
    final double[] lower;
    final double[] upper;
    private final double[] x;
    private final double[] y;
    private final double unit;

    /** A point, its residuals, and the sum of their squares. */
    record Solution(double[] point, double[] residuals, double squares) {}

    FitProblem(Scenario scenario, FitRequest request) {
        this.scenario = scenario;
        this.request = request;
        x = request.data().points().x();
        y = request.data().points().y();
        unit = request.data().unitSize();
        size = request.varied().size() + request.free().size();
        lower = new double[size];
        upper = new double[size];
        for (int i = 0; i < size; i++) {
            if (isParameter(i)) {
                Range range = request.varied().get(i).range();
                lower[i] = Math.log(
                        range.min() > 0
                                ? range.min()
                                : (range.sliderMin() > 0 ? range.sliderMin() : range.sliderMax()) / BEYOND);
                upper[i] = Math.log(Double.isFinite(range.max()) ? range.max() : range.sliderMax() * BEYOND);
            } else {
                lower[i] = isLinear(i) ? -Double.MAX_VALUE : Math.min(0, x[0]) - span();
                upper[i] = isLinear(i) ? Double.MAX_VALUE : Math.max(0, x[x.length - 1]);
            }
        }
    }

    double span() {
        return Math.max(1e-6, x[x.length - 1] - x[0]);
    }

    boolean isParameter(int i) {
        return i < request.varied().size();
    }

    Keyed variable(int i) {
        return isParameter(i)
                ? request.varied().get(i)
                : request.free().get(i - request.varied().size());
    }

    boolean isLinear(int i) {
        return !isParameter(i) && variable(i) != Calibration.Term.DELAY;
    }

    /** In SI units. */
    double value(int i, double coordinate) {
        return isParameter(i)
                ? Numbers.clamp(
                        Math.exp(coordinate),
                        request.varied().get(i).range().min(),
                        request.varied().get(i).range().max())
                : coordinate;
    }

    /** A change of a coordinate that is neither small nor large. */
    double typical(int i, double[] point) {
        return isParameter(i)
                ? 1
                : !isLinear(i)
                        ? span() / 20
                        : variable(i) == Calibration.Term.SCALE
                                ? Math.max(1e-300, Math.abs(point[i]))
                                : Math.max(Math.abs(point[i]), magnitude());
    }

    double magnitude() {
        return Math.max(1e-100, Arrays.stream(y).map(Math::abs).max().orElseThrow());
    }

    private Calibration calibration(double[] point) {
        Calibration calibration = request.data().calibration();
        for (int i = request.varied().size(); i < size; i++) {
            calibration = calibration.with((Calibration.Term) variable(i), point[i]);
        }
        return calibration;
    }

    Dataset data(double[] point) {
        return request.data().with(calibration(point));
    }

    Scenario scenario(double[] point) {
        Map<Parameter, Value> changes = new EnumMap<>(Parameter.class);
        IntStream.range(0, request.varied().size())
                .forEach(i -> changes.put(request.varied().get(i), new Value.Amount(value(i, point[i]))));
        return scenario.withParameters(scenario.parameters().with(changes));
    }

    /** With the scale and the offset at their best, unless they are held. Where the model cannot run, the squares are infinite. */
    Solution at(double[] given, IntPredicate held) {
        double[] point = given.clone();
        try {
            double[] signal = Prediction.signal(
                    scenario(point),
                    request.scheme(),
                    request.data().shows(),
                    x,
                    calibration(point).delay());
            Arrays.setAll(signal, i -> signal[i] / unit);
            calibrate(point, signal, held);
            Calibration calibration = calibration(point);
            double[] residuals = IntStream.range(0, x.length)
                    .mapToDouble(i -> y[i] - calibration.scale() * signal[i] - calibration.offset())
                    .toArray();
            double squares = Arrays.stream(residuals).map(each -> each * each).sum();
            if (Double.isFinite(squares)) {
                return new Solution(point, residuals, squares);
            }
        } catch (InputException cannotRun) {
            // The search turns back from here.
        }
        double[] far = new double[x.length];
        Arrays.fill(far, 1e12 * magnitude());
        return new Solution(given, far, Double.POSITIVE_INFINITY);
    }

    private void calibrate(double[] point, double[] signal, IntPredicate held) {
        ToIntFunction<Keyed> index = term -> IntStream.range(0, size)
                .filter(i -> variable(i).equals(term) && !held.test(i))
                .findFirst()
                .orElse(-1);
        int scale = index.applyAsInt(Calibration.Term.SCALE);
        int offset = index.applyAsInt(Calibration.Term.OFFSET);
        double signalMean = offset < 0 ? 0 : Arrays.stream(signal).average().orElseThrow();
        double dataMean = offset < 0
                ? calibration(point).offset()
                : Arrays.stream(y).average().orElseThrow();
        if (scale >= 0) {
            double spread = Arrays.stream(signal)
                    .map(each -> (each - signalMean) * (each - signalMean))
                    .sum();
            point[scale] = spread > 0
                    ? IntStream.range(0, y.length)
                                    .mapToDouble(i -> (signal[i] - signalMean) * (y[i] - dataMean))
                                    .sum()
                            / spread
                    : 1;
        }
        if (offset >= 0) {
            point[offset] = dataMean - calibration(point).scale() * signalMean;
        }
    }

    /** The residuals' derivatives, by row and by each of some coordinates. */
    double[][] jacobian(Solution at, int[] by, IntPredicate held) {
        double[][] rows = new double[x.length][by.length];
        for (int j = 0; j < by.length; j++) {
            int i = by[j];
            double step = STEP * typical(i, at.point) * (at.point[i] + STEP * typical(i, at.point) > upper[i] ? -1 : 1);
            double[] moved = at.point.clone();
            moved[i] += step;
            Solution there = at(moved, held);
            for (int row = 0; row < x.length && Double.isFinite(there.squares); row++) {
                rows[row][j] = (there.residuals[row] - at.residuals[row]) / step;
            }
        }
        return rows;
    }

    boolean isAtLimit(int i, double[] point) {
        return point[i] <= lower[i] + 1e-6 || point[i] >= upper[i] - 1e-6;
    }

    /** Levenberg and Marquardt's method. It only stalls against a limit, so it goes on with those coordinates held that have met one. */
    Solution solve(double[] start, IntPredicate held) {
        Solution first = descend(start, held);
        return IntStream.range(0, size).anyMatch(i -> !held.test(i) && isAtLimit(i, first.point))
                ? descend(first.point, i -> held.test(i) || isAtLimit(i, first.point))
                : first;
    }

    private Solution descend(double[] start, IntPredicate held) {
        int[] searched = IntStream.range(0, size)
                .filter(i -> !held.test(i) && !isLinear(i))
                .toArray();
        Solution begun = at(start, held);
        Solution[] latestAndBest = {begun, begun};
        Function<double[], Solution> evaluate = moves -> {
            double[] point = latestAndBest[0].point.clone();
            IntStream.range(0, searched.length).forEach(j -> point[searched[j]] = start[searched[j]] + moves[j]);
            latestAndBest[0] = Arrays.equals(point, latestAndBest[0].point) ? latestAndBest[0] : at(point, held);
            latestAndBest[1] =
                    latestAndBest[0].squares < latestAndBest[1].squares ? latestAndBest[0] : latestAndBest[1];
            return latestAndBest[0];
        };
        if (searched.length == 0 || !(latestAndBest[0].squares > 0) || Double.isInfinite(latestAndBest[0].squares)) {
            return latestAndBest[0];
        }
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(Math.sqrt(latestAndBest[0].squares))
                    .withCostRelativeTolerance(1e-3 / x.length)
                    .withParameterRelativeTolerance(1e-8)
                    .optimize(new LeastSquaresBuilder()
                            .start(new double[searched.length])
                            .target(new double[x.length])
                            .lazyEvaluation(true)
                            .maxEvaluations(150)
                            .maxIterations(100)
                            .model(
                                    moves -> evaluate.apply(moves).residuals,
                                    moves -> jacobian(evaluate.apply(moves), searched, held))
                            .parameterValidator(moves -> new ArrayRealVector(IntStream.range(0, searched.length)
                                    .mapToDouble(j -> Numbers.clamp(
                                                    start[searched[j]] + moves.getEntry(j),
                                                    lower[searched[j]],
                                                    upper[searched[j]])
                                            - start[searched[j]])
                                    .toArray()))
                            .build());
        } catch (MathIllegalStateException stoppedEarly) {
            // It ran out of evaluations in a valley. The best point seen is kept either way.
        }
        return latestAndBest[1];
    }
}
