package org.vesilink.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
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

    /** From two columns as they were read. Rows with a gap are left out, and too many points are averaged in groups; each gives a warning. */
    public static Dataset of(
            String name,
            Observed shows,
            double[] x,
            String xUnit,
            double[] y,
            String yUnit,
            Consumer<String> warnings) {
        double[] si = toSi(x, xUnit, shows);
        int[] rows = completeRowsByRisingX(si, y);
        if (rows.length == 0) {
            throw new InputException("no row has a number in both columns.");
        }
        int groupSize = (rows.length + Limits.DATA_POINTS - 1) / Limits.DATA_POINTS;
        Curve points = new Curve(groupMeans(si, rows, groupSize), groupMeans(y, rows, groupSize));
        boolean protonsAsPh = shows == Observed.PROTONS && yUnit.equalsIgnoreCase("pH");
        Dataset data = new Dataset(name, protonsAsPh ? Observed.PH : shows, yUnit, points, Calibration.NONE);
        if (rows.length < x.length) {
            warnings.accept((x.length - rows.length) + " of the " + x.length + " rows have a gap, and are left out.");
        }
        if (groupSize > 1) {
            warnings.accept("Each " + groupSize + " neighbouring points are averaged, as a scenario holds at most "
                    + Limits.DATA_POINTS + ".");
        }
        if (xUnit.isEmpty()) {
            warnings.accept(
                    "x has no unit, and is taken to be in " + shows.xUnit().symbol() + ".");
        }
        return data;
    }

    private static double[] toSi(double[] x, String xUnit, Observed shows) {
        if (xUnit.isEmpty()) {
            return x;
        }
        if (shows == Observed.ACTIVATION && xUnit.equalsIgnoreCase("pH")) {
            return Arrays.stream(x).map(Unit.PH::toSi).toArray();
        }
        String allowed = "one like " + shows.xUnit().symbol() + ", or another column";
        double size = Quantities.size(xUnit, shows.xUnit())
                .orElseThrow(() -> InputException.notAllowed("the unit of x", InputException.quote(xUnit), allowed));
        return Arrays.stream(x).map(value -> size * value).toArray();
    }

    private static int[] completeRowsByRisingX(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .filter(row -> Double.isFinite(x[row]) && Double.isFinite(y[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> x[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The mean of each group of consecutive rows. An incomplete last group is left out. */
    private static double[] groupMeans(double[] values, int[] rows, int groupSize) {
        double[] means = new double[rows.length / groupSize];
        for (int group = 0; group < means.length; group++) {
            means[group] = Arrays.stream(rows, group * groupSize, (group + 1) * groupSize)
                    .mapToDouble(row -> values[row] / groupSize)
                    .sum();
        }
        return means;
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
