package org.vesilink.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.parameter.Value;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/** Rows of texts and numbers under headings. A NaN is an empty cell. */
public record Table(List<String> headings, Iterable<List<Object>> rows) {
    /** Tables one below the other, with a first column that names each row's table. A column that a table lacks is empty in its rows. */
    public static Table stacked(String heading, Map<String, Table> byName) {
        List<String> columns = byName.values().stream()
                .flatMap(table -> table.headings.stream())
                .distinct()
                .toList();
        List<String> headings =
                Stream.concat(Stream.of(heading), columns.stream()).toList();
        // Rows are made as they are read, as there may be millions.
        Iterable<List<Object>> rows = () -> new Iterator<>() {
            private final Iterator<Map.Entry<String, Table>> tables =
                    byName.entrySet().iterator();
            private Map.Entry<String, Table> table = tables.next();
            private Iterator<List<Object>> ofTable = table.getValue().rows.iterator();

            @Override
            public boolean hasNext() {
                while (!ofTable.hasNext() && tables.hasNext()) {
                    table = tables.next();
                    ofTable = table.getValue().rows.iterator();
                }
                return ofTable.hasNext();
            }

            @Override
            public List<Object> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return table.getValue().widened(table.getKey(), ofTable.next(), columns);
            }
        };
        return new Table(headings, rows);
    }

    private List<Object> widened(String name, List<Object> row, List<String> columns) {
        List<Object> cells = new ArrayList<>(List.of(name));
        columns.forEach(
                column -> cells.add(headings.contains(column) ? row.get(headings.indexOf(column)) : Double.NaN));
        return cells;
    }

    /** Writes RFC 4180 CSV with every digit. Two rules of quoting do not earn a library. */
    public void writeCsv(Writer out) throws IOException {
        writeSeparated(out, ",");
    }

    /** The same with another separator. */
    public void writeSeparated(Writer out, String separator) throws IOException {
        out.write(headings.stream().map(Table::csvCell).collect(Collectors.joining(separator, "", "\n")));
        for (List<Object> row : rows) {
            out.write(row.stream().map(Table::csvCell).collect(Collectors.joining(separator, "", "\n")));
        }
    }

    private static String csvCell(Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : new Value.Amount(number).key();
        }
        String text = cell instanceof Keyed keyed ? keyed.key() : cell.toString();
        // A spreadsheet would run a text that starts like a formula.
        if (!(cell instanceof Number) && !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0) {
            text = "'" + text;
        }
        return text.chars().anyMatch(c -> ",\"\n\r\t".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Writes aligned columns for reading, with six digits. */
    public void writeAligned(Writer out) throws IOException {
        int[] widths = headings.stream().mapToInt(String::length).toArray();
        for (List<Object> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], shortCell(row.get(i)).length()));
        }
        writeLine(out, headings, widths);
        for (List<Object> row : rows) {
            writeLine(out, row, widths);
        }
    }

    private static void writeLine(Writer out, List<?> cells, int[] widths) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String cell = shortCell(cells.get(i));
            line.append(cell).append(" ".repeat(widths[i] - cell.length() + 2));
        }
        out.write(line.toString().stripTrailing() + "\n");
    }

    /** A cell for reading, with six digits. */
    public static String shortCell(Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "-" : Numbers.format(number, 6);
        }
        return cell instanceof Keyed keyed ? keyed.key() : cell.toString();
    }
}
