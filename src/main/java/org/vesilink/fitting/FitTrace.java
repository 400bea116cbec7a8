package org.vesilink.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.RecentResults;

/** One data set in a fit: the model's signal at its times, its best scale and offset, and its residuals. Threads can share it. */
final class FitTrace {
    /** The model's numerical error, relative to the data. The noise is never taken to be smaller. */
    private static final double MODEL_ERROR = 2e-5;

    private final Dataset data;
    private final Scheme scheme;
    private final int[] used;
    private final double[] times;
    private final double[] measured;

    /** The median error over each point's own, so that weighted residuals keep the data's unit. All are 1 without errors. */
    private final double[] weights;

    private final double unitSize;
    private final double magnitude;

    /** A step in another set's delay, or in a parameter that this set fixes, leaves its signal as it is. */
    private final RecentResults<SignalKey, double[]> signals = new RecentResults<>(16);

    private record SignalKey(Parameters parameters, double delay) {}

    FitTrace(Dataset data, Scheme scheme) {
        this.data = data;
        this.scheme = scheme;
        used = data.usedPoints();
        times = Arrays.stream(used).mapToDouble(i -> data.points().x()[i]).toArray();
        measured = Arrays.stream(used).mapToDouble(i -> data.points().y()[i]).toArray();
        double[] errors = Arrays.stream(used)
                .mapToDouble(i -> data.errors().isEmpty() ? 1 : data.errors().get(i))
                .toArray();
        double medianError = Arrays.stream(errors).sorted().toArray()[errors.length / 2];
        weights = Arrays.stream(errors).map(error -> medianError / error).toArray();
        unitSize = data.unitSize();
        magnitude =
                Math.max(1e-100, Arrays.stream(measured).map(Math::abs).max().orElseThrow());
    }

    /** With the calibration from before the fit. */
    Dataset data() {
        return data;
    }

    int size() {
        return times.length;
    }

    double firstTime() {
        return times[0];
    }

    double lastTime() {
        return times[times.length - 1];
    }

    /** In seconds, and never 0. */
    double duration() {
        return Math.max(1e-6, lastTime() - firstTime());
    }

    /** The largest absolute value that was measured, and never 0. */
    double magnitude() {
        return magnitude;
    }

    double leastNoise() {
        return MODEL_ERROR * magnitude;
    }

    /** The noise before there is a curve to measure it from: the median step between neighbours, which a signal's few edges do not change. */
    double roughNoise() {
        double[] steps = IntStream.range(1, size())
                .mapToDouble(i -> Math.abs(measured[i] - measured[i - 1]))
                .sorted()
                .toArray();
        return Math.max(100 * leastNoise(), steps[steps.length / 2]);
    }

    /** The model's signal under this set's conditions, in the data's unit, before scale and offset. */
    double[] signal(Scenario shared, double delay) {
        Scenario own = data.conditions().applyTo(shared);
        return signals.get(new SignalKey(own.parameters(), delay), key -> {
            double[] signal = Prediction.signal(own, scheme, data.shows(), times, delay);
            Arrays.setAll(signal, i -> signal[i] / unitSize);
            return signal;
        });
    }

    /** Weighted linear regression of the data on the signal. Terms that are not {@code free} keep their given values. */
    Calibration regress(double[] signal, Calibration given, Set<Calibration.Term> free) {
        boolean offsetIsFree = free.contains(Calibration.Term.OFFSET);
        // The regression line passes through the means, or through (0, offset) if the offset is fixed.
        double signalCentre = offsetIsFree ? mean(signal) : 0;
        double dataCentre = offsetIsFree ? mean(measured) : given.offset();
        double scale = free.contains(Calibration.Term.SCALE) ? slope(signal, signalCentre, dataCentre) : given.scale();
        double offset = offsetIsFree ? dataCentre - scale * signalCentre : given.offset();
        return new Calibration(scale, offset, given.delay());
    }

    /** A constant signal fits equally well with any slope, and gets 1. */
    private double slope(double[] signal, double signalCentre, double dataCentre) {
        double sumOfSquares = weightedSum(i -> (signal[i] - signalCentre) * (signal[i] - signalCentre));
        double sumOfProducts = weightedSum(i -> (signal[i] - signalCentre) * (measured[i] - dataCentre));
        return sumOfSquares > 0 ? sumOfProducts / sumOfSquares : 1;
    }

    private double mean(double[] values) {
        return weightedSum(i -> values[i]) / weightedSum(i -> 1);
    }

    private double weightedSum(IntToDoubleFunction term) {
        return IntStream.range(0, size())
                .mapToDouble(i -> weights[i] * weights[i] * term.applyAsDouble(i))
                .sum();
    }

    /** Data minus model, times each point's weight. */
    double[] residuals(double[] signal, Calibration calibration) {
        double[] residuals = new double[size()];
        Arrays.setAll(
                residuals, i -> weights[i] * (measured[i] - calibration.scale() * signal[i] - calibration.offset()));
        return residuals;
    }

    /** The result for this set, from its {@link #residuals}. */
    FittedSet fitted(Calibration calibration, double[] residuals) {
        double sumOfSquares = IntStream.range(0, size())
                .mapToDouble(i -> Math.pow(residuals[i] / weights[i], 2))
                .sum();
        // Data without noise differ from the model by many times its usual error at a few sharp edges.
        List<Integer> outliers = Outliers.among(residuals, 50 * leastNoise()).stream()
                .map(i -> used[i])
                .toList();
        return new FittedSet(data.with(calibration), Math.sqrt(sumOfSquares / size()), outliers);
    }
}
