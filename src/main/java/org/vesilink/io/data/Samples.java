package org.vesilink.io.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.support.InputException;

/** Tells apart the samples that share a table's columns, by a column of labels. */
final class Samples {
    private static final int MOST_CANDIDATES = 30;

    private Samples() {}

    private record Condition(String column, String value) {
        static Condition parse(String text) {
            int equals = text.indexOf('=');
            if (equals < 1) {
                throw InputException.notAllowed(
                        "--where", InputException.quote(text), "COLUMN=VALUE, such as sample=A1");
            }
            return new Condition(
                    text.substring(0, equals).strip(),
                    text.substring(equals + 1).strip());
        }

        Optional<Column> in(DataTable table) {
            return table.labels().stream()
                    .filter(label -> label.name().equalsIgnoreCase(column)
                            || label.name().equals("Column " + column))
                    .findFirst()
                    .or(() -> table.find(column));
        }

        /** The exact text counts first, then any letter case, then the same number. */
        int[] rows(Column labels) {
            String[] texts = texts(labels);
            double number = Cell.of(value) == Cell.NUMBER ? NumberText.roughly(value) : Double.NaN;
            return Stream.<IntPredicate>of(
                            i -> labels.values()[i] == number || texts[i].equals(value),
                            i -> texts[i].equalsIgnoreCase(value))
                    .map(match -> IntStream.range(0, texts.length).filter(match).toArray())
                    .filter(rows -> rows.length > 0)
                    .findFirst()
                    .orElse(new int[0]);
        }
    }

    /** Whether each condition is met by some row. */
    static boolean areIn(DataTable table, List<String> conditions) {
        return conditions.stream()
                .map(Condition::parse)
                .allMatch(condition -> condition
                        .in(table)
                        .filter(column -> condition.rows(column).length > 0)
                        .isPresent());
    }

    /** The table with only the rows that meet all conditions. */
    static DataTable keep(DataTable table, List<String> conditions) {
        BitSet kept = new BitSet();
        kept.set(0, table.rows());
        for (String text : conditions) {
            Condition condition = Condition.parse(text);
            Column column = condition.in(table).orElseGet(() -> table.column("--where", condition.column));
            BitSet meeting = new BitSet();
            Arrays.stream(condition.rows(column)).forEach(meeting::set);
            String[] texts = texts(column);
            if (!kept.intersects(meeting)) {
                throw InputException.notAllowed(
                        "--where",
                        InputException.quote(text),
                        "one of "
                                + DataTable.listed(kept.stream()
                                        .mapToObj(i -> texts[i])
                                        .distinct()
                                        .toList()));
            }
            kept.and(meeting);
        }
        return conditions.isEmpty() ? table : table.keep(kept.stream().toArray());
    }

    /** The values that the conditions ask for, to tell this trace's name from the others'. */
    static String suffix(List<String> conditions) {
        return conditions.stream()
                .map(text -> " " + Condition.parse(text).value)
                .collect(Collectors.joining());
    }

    /** A label that is written once holds for the empty cells under it. */
    private static String[] texts(Column column) {
        String[] texts = new String[column.values().length];
        for (int i = 0; i < texts.length; i++) {
            String text = column.cells().shown(i);
            texts[i] = text.isEmpty() && i > 0 ? texts[i - 1] : text;
        }
        return texts;
    }

    /** A warning if the time starts again, which names the column that tells the samples apart if there is one. */
    static Optional<String> restart(DataTable table, Column time, Column values) {
        double[] x = time.values();
        int[] rows =
                IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i])).toArray();
        int[] stalls = IntStream.range(1, rows.length)
                .filter(i -> x[rows[i]] <= x[rows[i - 1]])
                .toArray();
        if (stalls.length == 0 || !(time.isCalledTime() || time.mostlyRises())) {
            return Optional.empty();
        }
        List<Column> candidates = Stream.concat(table.labels().stream(), table.columns().stream())
                .filter(column ->
                        !column.name().equals(time.name()) && !column.name().equals(values.name()))
                .sorted(Comparator.comparing(Column::hasNumbers))
                .limit(MOST_CANDIDATES)
                .toList();
        int first = rows[stalls[0]];
        int before = rows[stalls[0] - 1];
        Optional<Column> label = candidates.stream()
                .filter(column -> separatesSamples(texts(column), x, rows))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(column -> !column.hasNumbers() && !texts(column)[first].equals(texts(column)[before]))
                        .findFirst());
        if (label.isPresent()) {
            return Optional.of("The time starts again in " + time.cells().place(first) + ", where "
                    + InputException.quote(label.get().name()) + " changes, so several samples are mixed; --where "
                    + InputException.quote(label.get().name() + "=" + texts(label.get())[before]) + " keeps one.");
        }
        return Arrays.stream(stalls)
                .filter(i -> x[rows[i]] < x[rows[i - 1]])
                .mapToObj(i -> "The time goes back in " + time.cells().place(rows[i])
                        + ", and the points are sorted by time; --rows chooses one run.")
                .findFirst();
    }

    /** Whether there are few labels, and the time rises under each. */
    private static boolean separatesSamples(String[] labels, double[] x, int[] rows) {
        Map<String, Double> latest = new HashMap<>();
        for (int row : rows) {
            Double before = latest.put(labels[row], x[row]);
            if ((before != null && before >= x[row]) || 2 * latest.size() > rows.length) {
                return false;
            }
        }
        return true;
    }
}
