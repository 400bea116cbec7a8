package org.vesilink.fitting;

import org.apache.commons.rng.UniformRandomProvider;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/**
 * One unknown of a fit. The search works on its <em>coordinate</em>: the logarithm of a model parameter, or the value of a
 * calibration term.
 */
sealed interface FitVariable permits ParameterVariable, CalibrationVariable {
    /** Its position in a {@link FitPoint} and in the covariance matrix. */
    int index();

    /** The parameter or calibration term, as the user knows it. */
    Keyed name();

    double lowerBound();

    double upperBound();

    /** The coordinate of the value that the user has set. */
    double initialCoordinate();

    /** A coordinate for the numbered random start. It may be out of bounds. */
    double randomCoordinate(int startNumber, UniformRandomProvider random);

    double toSi(double coordinate);

    /** The scale of the coordinate near a point. Step sizes are multiples of it. */
    double typicalSize(FitPoint point);

    /** Whether the residuals are linear in it, so that its best value needs no search. */
    boolean isLinear();

    default boolean isParameter() {
        return this instanceof ParameterVariable;
    }

    default double clamp(double coordinate) {
        return Numbers.clamp(coordinate, lowerBound(), upperBound());
    }

    default boolean isAtBound(FitPoint point) {
        double tolerance = 1e-6;
        double coordinate = point.get(this);
        return coordinate <= lowerBound() + tolerance || coordinate >= upperBound() - tolerance;
    }
}
