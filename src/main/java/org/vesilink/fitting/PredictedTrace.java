package org.vesilink.fitting;

import java.util.stream.IntStream;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;

/** A set of data with the model's smooth curve over its time, and its residuals, both in the data's own unit. */
public record PredictedTrace(Dataset data, Curve model, double[] residuals) {
    private static final int CURVE_POINTS = 600;

    /** {@code usual} is the scheme of a set that names none. */
    public static PredictedTrace of(Scenario scenario, Scheme usual, Dataset data) {
        double[] x = data.points().x();
        double[] times = Numbers.spaced(x[0], x[x.length - 1], CURVE_POINTS, false);
        double[] atPoints = Prediction.of(scenario, usual, data, x);
        double[] residuals = IntStream.range(0, x.length)
                .mapToDouble(i -> data.points().y()[i] - atPoints[i])
                .toArray();
        return new PredictedTrace(data, new Curve(times, Prediction.of(scenario, usual, data, times)), residuals);
    }
}
