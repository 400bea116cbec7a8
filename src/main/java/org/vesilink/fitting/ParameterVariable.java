package org.vesilink.fitting;

import org.apache.commons.rng.UniformRandomProvider;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Range;
import org.vesilink.parameter.Value;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/**
 * A model parameter that the fit varies, on a logarithmic scale.
 *
 * @param initial its value in the scenario, which may be a keyword
 */
record ParameterVariable(int index, Parameter parameter, Value initial) implements FitVariable {
    /** A parameter that may be 0 or ∞ is searched up to this factor beyond its slider. */
    private static final double BEYOND_SLIDER = 1e4;

    @Override
    public Keyed name() {
        return parameter;
    }

    @Override
    public double lowerBound() {
        Range range = parameter.range();
        if (range.min() > 0) {
            return Math.log(range.min());
        }
        double positiveSliderEnd = range.sliderMin() > 0 ? range.sliderMin() : range.sliderMax();
        return Math.log(positiveSliderEnd / BEYOND_SLIDER);
    }

    @Override
    public double upperBound() {
        Range range = parameter.range();
        return Math.log(Double.isFinite(range.max()) ? range.max() : range.sliderMax() * BEYOND_SLIDER);
    }

    /** A keyword has no number, so it starts in the middle of the slider. */
    @Override
    public double initialCoordinate() {
        return Math.log(
                initial instanceof Value.Amount amount
                        ? amount.si()
                        : parameter.range().valueAt(0.5));
    }

    /** Even starts are near the initial value, and odd ones anywhere on the slider. */
    @Override
    public double randomCoordinate(int startNumber, UniformRandomProvider random) {
        if (startNumber % 2 == 0) {
            return initialCoordinate() + random.nextDouble(-1.5, 1.5);
        }
        return Math.log(parameter.range().valueAt(random.nextDouble(0.05, 0.95)));
    }

    @Override
    public double toSi(double coordinate) {
        Range range = parameter.range();
        return Numbers.clamp(Math.exp(coordinate), range.min(), range.max());
    }

    /** A factor of e. */
    @Override
    public double typicalSize(FitPoint point) {
        return 1;
    }

    @Override
    public boolean isLinear() {
        return false;
    }
}
