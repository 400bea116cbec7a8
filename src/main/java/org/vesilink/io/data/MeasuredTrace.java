package org.vesilink.io.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.MeasuredColumns;
import org.vesilink.scenario.Observed;

/**
 * The points taken from one table, in the file's order and with NaN for a gap.
 *
 * @param file as it was read for this trace
 * @param table with only the chosen rows
 * @param tableNumber from 1; 0 for a block that is no table as a whole, though these columns can be read
 * @param xColumn empty if the rows are a fixed step apart
 * @param yColumn its cells tell each point's line
 * @param xUnit as chosen or guessed, for showing; empty if there is none
 * @param x in seconds if {@code inSeconds}, and otherwise in {@code xUnit}
 * @param errors each point's standard deviation, in {@code yUnit}; empty if there are none
 */
public record MeasuredTrace(
        DataFile file,
        DataTable table,
        int tableNumber,
        Optional<Column> xColumn,
        Column yColumn,
        Optional<Column> errorColumn,
        String name,
        double[] x,
        String xUnit,
        boolean inSeconds,
        double[] y,
        String yUnit,
        double[] errors,
        List<String> warnings) {

    /** As a scenario's data. The consumer gets this trace's warnings, and those about gaps and averaging. */
    public Dataset toDataset(Observed shows, Consumer<String> allWarnings) {
        warnings.forEach(allWarnings);
        return new MeasuredColumns(x, inSeconds ? "s" : xUnit, y, errors, yUnit).toDataset(name, shows, allWarnings);
    }
}
