package org.vesilink.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;

/**
 * Measured points that a scenario carries.
 *
 * @param unit that of the values; one that does not measure the signal, such as a.u., is left to the calibration
 * @param points x in SI units and rising, and y as measured
 * @param errors each point's standard deviation, in the same unit; empty if they are not known
 * @param leftOut the indices of the points that fits ignore
 */
public record Dataset(
        String name,
        Observed shows,
        String unit,
        Curve points,
        Calibration calibration,
        List<Double> errors,
        Conditions conditions,
        Set<Integer> leftOut) {
    public Dataset {
        name = oneLine(name);
        unit = oneLine(unit);
        Limits.require("the points of " + InputException.quote(name), points.x().length, Limits.DATA_POINTS);
        if (name.isEmpty() || points.x().length == 0 || points.x().length != points.y().length) {
            throw new InputException(
                    "the data " + InputException.quote(name) + " need a name, and as many x as y, at least one.");
        }
        errors = List.copyOf(errors);
        leftOut = Set.copyOf(leftOut);
        int size = points.x().length;
        if (!errors.isEmpty() && (errors.size() != size || errors.stream().anyMatch(error -> !(error > 0)))) {
            throw new InputException("the data " + InputException.quote(name)
                    + " need an error above 0 for each of their " + size + " points, or none.");
        }
        if (leftOut.size() >= size || leftOut.stream().anyMatch(index -> index < 0 || index >= size)) {
            throw new InputException("the data " + InputException.quote(name) + " can leave out only points from 1 to "
                    + size + ", and not all.");
        }
    }

    public Dataset(String name, Observed shows, String unit, Curve points, Calibration calibration) {
        this(name, shows, unit, points, calibration, List.of(), Conditions.NONE, Set.of());
    }

    /** A text cut to the length of a name, without control characters. */
    public static String oneLine(String text) {
        return text.codePoints()
                .limit(Limits.NAME_LENGTH)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\uFFFE\uFFFF]", " ")
                .strip();
    }

    /** Whether the unit says how large the values are. */
    public boolean isAbsolute() {
        return Quantities.size(unit, shows.unit()).isPresent()
                || (shows.unit() == Unit.NONE && unit.matches("(?i)|ph|counts?|items?"));
    }

    /** One unit of the values, in the signal's SI unit. */
    public double unitSize() {
        return Quantities.size(unit, shows.unit()).orElse(1);
    }

    /** Whether it is the same measurement, whatever its name and calibration. */
    public boolean hasSamePoints(Dataset other) {
        return shows == other.shows && unit.equals(other.unit) && points.equals(other.points);
    }

    public Dataset with(Calibration value) {
        return new Dataset(name, shows, unit, points, value, errors, conditions, leftOut);
    }

    public Dataset with(Conditions value) {
        return new Dataset(name, shows, unit, points, calibration, errors, value, leftOut);
    }

    public Dataset withErrors(double[] standardDeviations) {
        return new Dataset(
                name,
                shows,
                unit,
                points,
                calibration,
                Arrays.stream(standardDeviations).boxed().toList(),
                conditions,
                leftOut);
    }

    public Dataset withLeftOut(Set<Integer> value) {
        return new Dataset(name, shows, unit, points, calibration, errors, conditions, value);
    }

    /** The indices of the points that are not left out, rising. */
    public int[] usedPoints() {
        return IntStream.range(0, points.x().length)
                .filter(index -> !leftOut.contains(index))
                .toArray();
    }

    public Dataset named(String value) {
        return new Dataset(value, shows, unit, points, calibration, errors, conditions, leftOut);
    }

    /** The points in the model's terms: in SI units, with the calibration taken out. */
    public Curve calibrated() {
        double size = unitSize() / calibration.scale();
        return new Curve(
                Arrays.stream(points.x()).map(x -> x - calibration.delay()).toArray(),
                Arrays.stream(points.y())
                        .map(y -> (y - calibration.offset()) * size)
                        .toArray());
    }
}
