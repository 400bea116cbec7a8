package org.vesilink.io.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vesilink.support.InputException;

/**
 * One column of a table.
 *
 * @param unit as the header gives it, or "s" for dates, clock times and durations; otherwise empty
 * @param values as written, with NaN for a gap or a text
 * @param errors what follows ± in each cell, or NaN; empty if no cell has one
 * @param fault why its cells cannot be read, in which case all values are NaN
 */
public record Column(
        String name,
        String unit,
        double[] values,
        double[] errors,
        CellStrip cells,
        DecimalMark decimal,
        Optional<String> fault,
        List<String> warnings) {
    /** The name with its unit. */
    public String title() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    public boolean hasNumbers() {
        return Arrays.stream(values).anyMatch(Double::isFinite);
    }

    long numbers() {
        return Arrays.stream(values).filter(Double::isFinite).count();
    }

    /** Whether it has numbers, or would have without its fault. */
    boolean isNumeric() {
        return fault.isPresent() || hasNumbers();
    }

    /** Whether its cells are dates, clock times or durations. */
    boolean hasTimes() {
        return cells.first(Cell.TIME) >= 0;
    }

    /** Whether its name or its cells say that it is the time. A capital T is the temperature, unless its unit says otherwise. */
    boolean isCalledTime() {
        boolean timeUnit = TimeUnits.seconds(unit).isPresent();
        boolean otherQuantity = name.length() <= 2 && !unit.isEmpty() && !timeUnit;
        return (TimeUnits.namesTime(name) && !otherQuantity) || (name.equals("T") && timeUnit) || hasTimes();
    }

    /** The header's unit, or else a unit of time that is part of the name, as in "millis". */
    String unitAsX() {
        return unit.isEmpty() ? TimeUnits.within(name) : unit;
    }

    /** Whether its values go up more often than down. */
    boolean mostlyRises() {
        double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
        return IntStream.range(1, finite.length)
                        .map(i -> Double.compare(finite[i], finite[i - 1]))
                        .sum()
                > 0;
    }

    Column requireReadable() {
        if (fault.isPresent()) {
            throw new InputException(fault.get());
        }
        return this;
    }

    Column with(String newUnit, double[] newValues) {
        return new Column(name, newUnit, newValues, errors, cells, decimal, fault, warnings);
    }

    /** With the unit's factor multiplied into its values and errors. */
    Column scaled(ScaledUnit by) {
        return new Column(name, by.base(), by.applyTo(values), by.applyTo(errors), cells, decimal, fault, warnings);
    }

    Column keep(int[] rows) {
        return new Column(
                name,
                unit,
                pick(values, rows),
                errors.length == 0 ? errors : pick(errors, rows),
                cells.keep(rows),
                decimal,
                fault,
                warnings);
    }

    private static double[] pick(double[] all, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }
}
