package org.vesilink.io.data;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vesilink.io.SafeFiles;
import org.vesilink.support.InputException;

/** The tables in a file or on the clipboard, in their order. docs/data.md says what is understood. */
public record DataFile(String name, List<DataTable> tables, List<String> warnings) {
    public static final List<String> ENDINGS =
            List.of("csv", "tsv", "txt", "dat", "asc", "prn", "xy", "xlsx", "xlsm", "xls", "ods");
    public static final int MOST_MEGABYTES = 100;
    static final int MOST_CELLS = 10_000_000;

    public static DataFile read(Path file) {
        return read(file.toString(), SafeFiles.read(file, MOST_MEGABYTES));
    }

    public static DataFile read(String name, byte[] bytes) {
        try {
            if (bytes.length > MOST_MEGABYTES * 1_000_000) {
                throw new InputException("this is too large; the size limit is " + MOST_MEGABYTES + " MB.");
            }
            Set<String> warnings = new LinkedHashSet<>();
            List<Grid> grids = Workbooks.isOne(bytes) ? Workbooks.read(bytes) : List.of(SeparatedText.read(bytes));
            List<DataTable> tables = grids.stream()
                    .flatMap(grid -> new TableFinder(grid, warnings::add).tables().stream())
                    .toList();
            if (tables.isEmpty()) {
                throw new InputException("no table was found; one needs at least two rows of numbers.");
            }
            return new DataFile(name, tables, warnings.stream().limit(20).toList());
        } catch (InputException e) {
            throw e.at(name);
        }
    }
}
