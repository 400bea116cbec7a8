package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vesilink.support.Cancellation;
import org.vesilink.support.InputException;

/** Turns one table's cells into numbers. Whether a comma or a point marks the decimals is decided from all of them. */
final class ColumnReader {
    private static final Pattern THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final char separator;
    private final int length;
    private final Lookup cells;
    private final Lookup places;
    private final Consumer<String> warnings;

    @FunctionalInterface
    interface Lookup {
        String at(int column, int index);
    }

    /** For a column, the first cell that proves a decimal point, the first that proves a comma, and the first of each that could be thousands; or −1. */
    private record Marks(int point, int comma, int maybePoint, int maybeComma) {}

    ColumnReader(char separator, int length, Lookup cells, Lookup places, Consumer<String> warnings) {
        this.separator = separator;
        this.length = length;
        this.cells = cells;
        this.places = places;
        this.warnings = warnings;
    }

    /** Enough to tell whether values rise. */
    static double roughly(String text) {
        return switch (Cell.of(text)) {
            case NUMBER -> number(text, text.lastIndexOf(',') > text.lastIndexOf('.'));
            case TIME -> new Times("m:s").next(text);
            default -> Double.NaN;
        };
    }

    private static double number(String text, boolean comma) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == (comma ? ',' : '.')) {
                plain.append('.');
            } else if (".,' ’".indexOf(c) < 0) {
                plain.append(c == '−' ? '-' : c);
            }
        }
        try {
            double value = Double.parseDouble(plain.toString());
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private Marks marks(int column) {
        int point = -1;
        int comma = -1;
        int maybePoint = -1;
        int maybeComma = -1;
        for (int i = length - 1; i >= 0; i--) {
            String text = cells.at(column, i);
            int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
            if (last >= 0 && Cell.of(text) == Cell.NUMBER) {
                boolean repeated = text.indexOf(text.charAt(last)) < last;
                boolean mayBeThousands = last == text.length() - 4
                        && text.length() < 9
                        && THOUSANDS.matcher(text).matches();
                // A repeated mark groups thousands, so the decimal mark is the other one.
                boolean decimalComma = (text.charAt(last) == ',') != repeated;
                if (mayBeThousands && decimalComma) {
                    maybeComma = i;
                } else if (mayBeThousands) {
                    maybePoint = i;
                } else if (decimalComma) {
                    comma = i;
                } else {
                    point = i;
                }
            }
        }
        return new Marks(point, comma, maybePoint, maybeComma);
    }

    DataTable table(List<Headers.Heading> headings) {
        List<Marks> marks =
                IntStream.range(0, headings.size()).mapToObj(this::marks).toList();
        boolean points = marks.stream().anyMatch(each -> each.point >= 0);
        boolean commas = marks.stream().anyMatch(each -> each.comma >= 0);
        Set<String> taken = new HashSet<>();
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Headers.Heading heading = headings.get(i);
            String stem = heading.name().isEmpty() ? "Column " + (i + 1) : heading.name();
            Column column = column(
                    i,
                    taken.add(stem) ? stem : stem + " #" + (i + 1),
                    heading,
                    hasDecimalComma(i, marks.get(i), points, commas));
            if (!heading.name().isEmpty() || column.hasNumbers()) {
                columns.add(column);
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(places.at(0, 0) + ": the numbers are too large to be read.");
        }
        return new DataTable(List.copyOf(columns));
    }

    private boolean hasDecimalComma(int column, Marks own, boolean points, boolean commas) {
        if (own.point >= 0 && own.comma >= 0) {
            throw new InputException(quoted(column, own.comma) + " has a decimal comma, but "
                    + quoted(column, own.point) + " a point; use one of them throughout.");
        }
        if (own.point < 0 && own.comma < 0 && own.maybeComma >= 0 && points == commas && separator != ';') {
            throw new InputException(
                    quoted(column, own.maybeComma)
                            + " is ambiguous: its comma may mark decimals or thousands. Save the numbers with decimal points and no thousands marks.");
        }
        boolean comma = own.comma >= 0 || (own.point < 0 && !points && (commas || own.maybeComma >= 0));
        int grouped = comma ? own.maybePoint : own.maybeComma;
        if (grouped >= 0) {
            warnings.accept(quoted(column, grouped) + " is read as thousands, since other numbers have a decimal "
                    + (comma ? "comma." : "point."));
        }
        return comma;
    }

    private String quoted(int column, int index) {
        return InputException.quote(cells.at(column, index)) + " in " + places.at(column, index);
    }

    private Column column(int column, String name, Headers.Heading heading, boolean comma) {
        Cancellation.check();
        Times times = new Times(heading.name() + " " + heading.unit());
        double[] values = new double[length];
        Map<Cell, Integer> firstIndex = new EnumMap<>(Cell.class);
        for (int i = 0; i < length; i++) {
            String text = cells.at(column, i);
            Cell kind = Cell.of(text);
            if (!firstIndex.containsKey(kind)) {
                firstIndex.put(kind, i);
            }
            try {
                values[i] = switch (kind) {
                    case NUMBER -> number(text, comma);
                    case TIME -> times.next(text);
                    default -> Double.NaN;
                };
            } catch (InputException e) {
                throw e.at(places.at(column, i));
            }
        }
        boolean hasTimes = firstIndex.containsKey(Cell.TIME);
        Column read = new Column(name, hasTimes ? "s" : heading.unit(), values);
        int word = Math.max(firstIndex.getOrDefault(Cell.TEXT, -1), firstIndex.getOrDefault(Cell.GAP, -1));
        if (word >= 0 && read.hasNumbers()) {
            warnings.accept(quoted(column, word) + " is no number, so it and any like it in "
                    + InputException.quote(name) + " are gaps.");
        }
        int bare = firstIndex.getOrDefault(Cell.NUMBER, -1);
        if (hasTimes && bare >= 0 && values[bare] != 0) {
            throw new InputException(quoted(column, bare) + " is ambiguous: it is a bare number among times.");
        }
        return read;
    }
}
