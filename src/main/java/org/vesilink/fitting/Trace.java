package org.vesilink.fitting;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;

/** One data set in a fit: the model's signal at its times, its best scale and offset, and its residuals. */
final class Trace {
    private final Dataset data;
    private final Scheme scheme;
    private final double[] times;
    private final double[] measured;
    private final double unitSize;
    private final double magnitude;

    Trace(Dataset data, Scheme scheme) {
        this.data = data;
        this.scheme = scheme;
        times = data.points().x();
        measured = data.points().y();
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

    /** The model's signal in the data's unit, before scale and offset. */
    double[] signal(Scenario scenario, double delay) {
        double[] signal = Prediction.signal(scenario, scheme, data.shows(), times, delay);
        Arrays.setAll(signal, i -> signal[i] / unitSize);
        return signal;
    }

    /** Linear regression of the data on the signal. Terms that are not {@code free} keep their given values. */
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
        double sumOfSquares = Arrays.stream(signal)
                .map(value -> (value - signalCentre) * (value - signalCentre))
                .sum();
        double sumOfProducts = IntStream.range(0, size())
                .mapToDouble(i -> (signal[i] - signalCentre) * (measured[i] - dataCentre))
                .sum();
        return sumOfSquares > 0 ? sumOfProducts / sumOfSquares : 1;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    double[] residuals(double[] signal, Calibration calibration) {
        double[] residuals = new double[size()];
        Arrays.setAll(residuals, i -> measured[i] - calibration.scale() * signal[i] - calibration.offset());
        return residuals;
    }
}
