package org.vesilink.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/**
 * The columns of a table as they were read, on their way to a {@link Dataset}. A gap is NaN.
 *
 * @param errors standard deviations in the unit of y; empty if there are none
 */
public record MeasuredColumns(double[] x, String xUnit, double[] y, double[] errors, String yUnit) {
    /** Rows with a gap are left out, and too many points are averaged in groups; each gives a warning. */
    public Dataset toDataset(String name, Observed shows, Consumer<String> warnings) {
        double[] si = xInSi(shows);
        int[] rows = completeRowsByRisingX(si);
        if (rows.length == 0) {
            throw new InputException("no row has a number in both columns; --x and --y choose others.");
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
        return errors.length == 0 ? data : data.withErrors(errorsOfMeans(rows, groupSize, warnings));
    }

    private double[] xInSi(Observed shows) {
        if (xUnit.isEmpty()) {
            return x;
        }
        if (shows == Observed.ACTIVATION && xUnit.equalsIgnoreCase("pH")) {
            return Arrays.stream(x).map(Unit.PH::toSi).toArray();
        }
        String allowed = "one like " + shows.xUnit().symbol() + " (--x-unit), or another column (--x)";
        double size = Quantities.size(xUnit, shows.xUnit())
                .orElseThrow(() -> InputException.notAllowed("the unit of x", InputException.quote(xUnit), allowed));
        return Arrays.stream(x).map(value -> size * value).toArray();
    }

    private int[] completeRowsByRisingX(double[] si) {
        return IntStream.range(0, si.length)
                .filter(row -> Double.isFinite(si[row]) && Double.isFinite(y[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> si[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** An error of 0 would give its point all the weight, so it is replaced like a missing one. Empty if no error is usable. */
    private double[] errorsOfMeans(int[] rows, int groupSize, Consumer<String> warnings) {
        DoublePredicate usable = error -> error > 0 && Double.isFinite(error);
        double[] sorted = Arrays.stream(rows)
                .mapToDouble(row -> errors[row])
                .filter(usable)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            warnings.accept("No error is above 0, so all points weigh the same.");
            return sorted;
        }
        double median = sorted[sorted.length / 2];
        if (sorted.length < rows.length) {
            warnings.accept((rows.length - sorted.length)
                    + " of the errors are missing or not above 0. They are taken as the median error, "
                    + Numbers.format(median, 3) + ".");
        }
        double[] variances = Arrays.stream(errors)
                .map(error -> Math.pow(usable.test(error) ? error : median, 2))
                .toArray();
        return Arrays.stream(groupMeans(variances, rows, groupSize))
                .map(variance -> Math.sqrt(variance / groupSize))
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
}
