package org.vesilink.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/**
 * A quantity and the range shown of it.
 *
 * @param categories if not empty, the names at the positions 0, 1, 2 and so on
 * @param lanes the names of the lanes along the top of the plot, which take the place of ticks there
 * @param label the user's title for it, in place of the quantity's
 */
public record Axis(
        Quantity quantity,
        double min,
        double max,
        boolean log,
        List<String> categories,
        List<String> lanes,
        Optional<String> label) {
    /** Where 0 goes on a logarithmic axis: far below any range, so that it neither blanks nor hangs a chart. */
    private static final double LOG_OF_ZERO = -330;

    private static final double[] ROUND = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

    public Axis {
        // A single value gets some room around it.
        if (!(max > min) && log) {
            max = min * 2;
            min = min / 2;
        } else if (!(max > min)) {
            max = min + (min == 0 ? 1 : Math.abs(min) / 2);
        }
    }

    public static Axis linear(Quantity quantity, double min, double max) {
        return new Axis(quantity, min, max, false, List.of(), List.of(), Optional.empty());
    }

    public static Axis log(Quantity quantity, double min, double max) {
        return new Axis(quantity, min, max, true, List.of(), List.of(), Optional.empty());
    }

    public static Axis linear(String name, String symbol, String unit, double min, double max) {
        return linear(Quantity.of(name, symbol, unit), min, max);
    }

    public static Axis log(String name, String symbol, String unit, double min, double max) {
        return log(Quantity.of(name, symbol, unit), min, max);
    }

    public String name() {
        return quantity.name();
    }

    public String symbol() {
        return Markup.variables(quantity.symbol());
    }

    public String unit() {
        return quantity.unit();
    }

    /** From 0 to a round number at or above {@code most}, so that the axis holds still under small changes. */
    public static Axis upTo(String name, String symbol, String unit, double most) {
        double decade = most > 1e-30 ? Math.pow(10, Math.floor(Math.log10(most))) : 1;
        return linear(
                name,
                symbol,
                unit,
                0,
                decade
                        * Arrays.stream(ROUND)
                                .filter(step -> step * decade >= most)
                                .findFirst()
                                .orElse(10));
    }

    /** "Time, t (s)". */
    public String title() {
        // An abbreviation of the name only stands in for it.
        return label.orElseGet(
                () -> withUnit(symbol().isEmpty() || symbol().matches("[A-Z]{3}") ? name() : name() + ", " + symbol()));
    }

    /** "t (s)", for where the title does not fit. */
    public String shortTitle() {
        return label.orElseGet(() -> withUnit(symbol().isEmpty() ? name() : symbol()));
    }

    private String withUnit(String text) {
        return unit().isEmpty() ? text : text + " (" + unit() + ")";
    }

    /** A value with its unit, for reading. */
    public String show(double value) {
        return (Numbers.pretty(value, 4) + " " + unit().replace("1/", "/")).strip();
    }

    /** Where a value lies: 0 at the minimum and 1 at the maximum. */
    public double fraction(double value) {
        return (scaled(value) - scaled(min)) / (scaled(max) - scaled(min));
    }

    public double valueAt(double fraction) {
        double scaled = scaled(min) + fraction * (scaled(max) - scaled(min));
        return log ? Math.pow(10, Numbers.clamp(scaled, -305, 305)) : scaled;
    }

    private double scaled(double value) {
        if (!log) {
            return value;
        }
        return value <= 0 ? LOG_OF_ZERO : Math.log10(value);
    }

    public boolean contains(double value) {
        double fraction = fraction(value);
        return fraction >= -1e-9 && fraction <= 1 + 1e-9;
    }

    public Axis between(double from, double to) {
        return new Axis(quantity, from, to, log, categories, lanes, label);
    }

    /** An axis of names, the first at the bottom. */
    public static Axis of(List<String> categories) {
        return new Axis(
                new Quantity("", "", "", 0, categories.size() - 1),
                -0.6,
                categories.size() - 0.4,
                false,
                categories,
                List.of(),
                Optional.empty());
    }

    public Axis withLanes(List<String> names) {
        return new Axis(quantity, min, max, log, categories, names, label);
    }

    public Axis withLabel(Optional<String> value) {
        return new Axis(quantity, min, max, log, categories, lanes, value);
    }

    public Axis withScale(double from, double to, boolean logarithmic) {
        return new Axis(quantity, from, to, logarithmic, categories, lanes, label);
    }

    /** Widened by shares of its length. */
    public Axis padded(double below, double above) {
        return between(
                below == 0 ? min : Math.max(valueAt(-below), Math.min(min, quantity.least())),
                above == 0 ? max : Math.min(valueAt(1 + above), Math.max(max, quantity.most())));
    }

    public Axis union(Axis other) {
        return between(Math.min(min, other.min), Math.max(max, other.max));
    }

    public boolean sameQuantity(Axis other) {
        return quantity.equals(other.quantity) && log == other.log;
    }
}
