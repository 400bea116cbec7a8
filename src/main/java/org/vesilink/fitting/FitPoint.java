package org.vesilink.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A point of the search space: one coordinate for each variable. Immutable. */
final class FitPoint {
    private final double[] coordinates;

    private FitPoint(double[] coordinates) {
        this.coordinates = coordinates;
    }

    /** @param variables all of the problem's variables */
    static FitPoint of(List<FitVariable> variables, ToDoubleFunction<FitVariable> coordinate) {
        double[] coordinates = new double[variables.size()];
        for (FitVariable variable : variables) {
            coordinates[variable.index()] = coordinate.applyAsDouble(variable);
        }
        return new FitPoint(coordinates);
    }

    double get(FitVariable variable) {
        return coordinates[variable.index()];
    }

    FitPoint with(FitVariable variable, double coordinate) {
        double[] changed = coordinates.clone();
        changed[variable.index()] = coordinate;
        return new FitPoint(changed);
    }

    FitPoint plus(FitVariable variable, double step) {
        return with(variable, get(variable) + step);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FitPoint point && Arrays.equals(coordinates, point.coordinates);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coordinates);
    }
}
