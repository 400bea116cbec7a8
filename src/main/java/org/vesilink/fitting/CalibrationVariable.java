package org.vesilink.fitting;

import org.apache.commons.rng.UniformRandomProvider;
import org.vesilink.scenario.Calibration;
import org.vesilink.support.Keyed;

/** The scale, offset or delay of one trace, which the fit varies on a linear scale. */
record CalibrationVariable(int index, FitTrace trace, Calibration.Term term) implements FitVariable {
    @Override
    public Keyed name() {
        return term;
    }

    @Override
    public double lowerBound() {
        return isLinear() ? -Double.MAX_VALUE : Math.min(0, trace.firstTime()) - trace.duration();
    }

    @Override
    public double upperBound() {
        return isLinear() ? Double.MAX_VALUE : Math.max(0, trace.lastTime());
    }

    @Override
    public double initialCoordinate() {
        return trace.data().calibration().get(term);
    }

    /** Only the delay is searched. Every third start has the bits begin at the first point, and most others near it. */
    @Override
    public double randomCoordinate(int startNumber, UniformRandomProvider random) {
        if (isLinear()) {
            return initialCoordinate();
        }
        double fraction = startNumber % 3 == 0 ? 0 : 0.7 * Math.pow(random.nextDouble(-0.6, 1), 3);
        return trace.firstTime() + trace.duration() * fraction;
    }

    @Override
    public double toSi(double coordinate) {
        return coordinate;
    }

    @Override
    public double typicalSize(FitPoint point) {
        double magnitude = Math.abs(point.get(this));
        return switch (term) {
            case SCALE -> Math.max(1e-300, magnitude);
            case OFFSET -> Math.max(magnitude, trace.magnitude());
            case DELAY -> trace.duration() / 20;
        };
    }

    @Override
    public boolean isLinear() {
        return term != Calibration.Term.DELAY;
    }
}
