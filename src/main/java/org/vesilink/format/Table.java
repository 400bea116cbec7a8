package org.vesilink.format;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.vesilink.parameter.Value;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/** Rows of texts and numbers under headings. A NaN is an empty cell. */
public record Table(List<String> headings, Iterable<List<Object>> rows) {
    /** Tables one below the other, with a first column that names each row's table. A column that a table lacks is empty in its rows. */
    public static Table stacked(String heading, Map<String, Table> byName) {
        // Programs that read by position rely on it that a column which ends every table comes after those that only
        // some have.
        Predicate<String> endsAll = column ->
                byName.values().stream().allMatch(table -> table.headings.indexOf(column) == table.headings.size() - 1);
        List<String> columns = byName.values().stream()
                .flatMap(table -> table.headings.stream())
                .distinct()
                .sorted(Comparator.comparing(endsAll::test))
                .toList();
        List<String> headings =
                Stream.concat(Stream.of(heading), columns.stream()).toList();
        List<Iterable<List<Object>>> blocks = new ArrayList<>();
        byName.forEach((name, table) ->
                blocks.add(() -> mapped(table.rows.iterator(), row -> table.widened(name, row, columns))));
        return ofBlocks(headings, blocks);
    }

    private static Iterator<List<Object>> mapped(Iterator<List<Object>> rows, UnaryOperator<List<Object>> change) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false)
                .map(change)
                .iterator();
    }

    /** Blocks of rows, one below the other. Rows are made as they are read, as there may be millions. */
    public static Table ofBlocks(List<String> headings, List<Iterable<List<Object>>> blocks) {
        return new Table(headings, () -> new Iterator<>() {
            private final Iterator<Iterable<List<Object>>> later = blocks.iterator();
            private Iterator<List<Object>> block = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!block.hasNext() && later.hasNext()) {
                    block = later.next().iterator();
                }
                return block.hasNext();
            }

            @Override
            public List<Object> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return block.next();
            }
        });
    }

    /** With a column for each text in the first one, which holds the last column's values. The columns between them tell the rows apart. */
    public Table pivoted() {
        int last = headings.size() - 1;
        Set<String> wide = new LinkedHashSet<>(headings.subList(1, last));
        Map<List<Object>, List<Object>> byPlace = new LinkedHashMap<>();
        for (List<Object> row : rows) {
            wide.add(row.get(0) + ": " + headings.get(last));
            byPlace.computeIfAbsent(row.subList(1, last), place -> new ArrayList<>(place))
                    .add(row.get(last));
        }
        return new Table(List.copyOf(wide), byPlace.values());
    }

    /** With every digit. */
    public Map<String, Object> toJson() {
        return Json.object(
                "headings",
                headings,
                "rows",
                StreamSupport.stream(rows.spliterator(), false).toList());
    }

    public static Table fromJson(JsonValue json) {
        List<List<Object>> rows = json.required("rows").items().stream()
                .map(row -> row.items().stream().map(Table::cell).toList())
                .toList();
        return new Table(json.required("headings").texts(), rows);
    }

    private static Object cell(JsonValue json) {
        if (json.isNull()) {
            return Double.NaN;
        }
        return json.isNumber() ? (Object) Double.valueOf(json.text()) : json.text();
    }

    public Table plus(Iterable<List<Object>> more) {
        return ofBlocks(headings, List.of(rows, more));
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

    /** For the clipboard, or a small file. */
    public String separated(String separator) {
        StringWriter text = new StringWriter();
        try {
            writeSeparated(text, separator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** As CSV, with another separator. */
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
