package org.vesilink.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;

/**
 * Measured points that a scenario carries.
 *
 * @param unit that of the values; one that does not measure the signal, such as a.u., is left to the calibration
 * @param points x in SI units and rising, and y as measured
 */
public record Dataset(String name, Observed shows, String unit, Curve points, Calibration calibration) {
    public Dataset {
        name = oneLine(name);
        unit = oneLine(unit);
        Limits.require("the points of " + InputException.quote(name), points.x().length, Limits.DATA_POINTS);
        if (name.isEmpty() || points.x().length == 0 || points.x().length != points.y().length) {
            throw new InputException(
                    "the data " + InputException.quote(name) + " need a name, and as many x as y, at least one.");
        }
    }

    private static String oneLine(String text) {
        return text.codePoints()
                .limit(Limits.NAME_LENGTH)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\uFFFE\uFFFF]", " ")
                .strip();
    }

    /** From two columns as they were read. Rows with a gap are left out, and past the limit neighbours are averaged; {@code warnings} hears of both. */
    public static Dataset of(
            String name,
            Observed shows,
            double[] x,
            String xUnit,
            double[] y,
            String yUnit,
            Consumer<String> warnings) {
        boolean ph = shows == Observed.ACTIVATION && xUnit.equalsIgnoreCase("pH");
        double size = xUnit.isEmpty() || ph
                ? 1
                : Quantities.size(xUnit, shows.xUnit())
                        .orElseThrow(() -> InputException.notAllowed(
                                "the unit of x",
                                InputException.quote(xUnit),
                                "one like " + shows.xUnit().symbol() + ", or another column"));
        double[] si = Arrays.stream(x)
                .map(value -> ph ? Unit.PH.toSi(value) : size * value)
                .toArray();
        int[] rows = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(si[i]) && Double.isFinite(y[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> si[i]))
                .mapToInt(i -> i)
                .toArray();
        if (rows.length == 0) {
            throw new InputException("no row has a number in both columns.");
        }
        int group = (rows.length + Limits.DATA_POINTS - 1) / Limits.DATA_POINTS;
        UnaryOperator<double[]> kept = values -> IntStream.range(0, rows.length / group)
                .mapToDouble(i -> Arrays.stream(rows, i * group, (i + 1) * group)
                        .mapToDouble(row -> values[row] / group)
                        .sum())
                .toArray();
        Dataset data = new Dataset(
                name,
                shows == Observed.PROTONS && yUnit.equalsIgnoreCase("pH") ? Observed.PH : shows,
                yUnit,
                new Curve(kept.apply(si), kept.apply(y)),
                Calibration.NONE);
        Stream.of(
                        rows.length < x.length
                                ? (x.length - rows.length) + " of the " + x.length
                                        + " rows have a gap, and are left out."
                                : "",
                        group > 1
                                ? "Each " + group + " neighbouring points are averaged, as a scenario holds at most "
                                        + Limits.DATA_POINTS + "."
                                : "",
                        xUnit.isEmpty()
                                ? "x has no unit, and is taken to be in "
                                        + shows.xUnit().symbol() + "."
                                : "")
                .filter(text -> !text.isEmpty())
                .forEach(warnings);
        return data;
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
        return new Dataset(name, shows, unit, points, value);
    }

    public Dataset named(String value) {
        return new Dataset(value, shows, unit, points, calibration);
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
