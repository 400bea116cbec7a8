package org.vesilink.io.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.support.InputException;

/** Tells apart the samples that share a table's columns, by a column of labels. */
final class SampleLabels {
    private static final int MOST_CANDIDATES = 30;

    /** The wells of the largest plate. */
    private static final int MOST_SAMPLES = 1536;

    /** Words that stay for more rows than this, and at no regular pace, are a state such as "stable". */
    private static final int LONGEST_TURN = 3;

    private static final Pattern WELL = Pattern.compile("[A-P]\\d\\d?");
    private static final Pattern LIGHT_STATE =
            Pattern.compile("(?i).*\\b(on|off|light|dark|true|false|high|low|yes|no)");

    private static final Pattern NAMES_SAMPLES = Pattern.compile(
            "(?i)(well|sample|channel|ch|cuvette|position|probe|kanal|puits|muestra)[-_ ]?(id|no\\.?|nr\\.?|name|#)?");

    private SampleLabels() {}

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

    static List<String> columns(List<String> conditions) {
        return conditions.stream().map(text -> Condition.parse(text).column).toList();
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

    /** A warning if the rows are no one trace, which names the column that tells the samples apart if there is one. */
    static Optional<String> mixed(DataTable table, Optional<Column> time, Column values) {
        List<Column> candidates = Stream.concat(table.labels().stream(), table.columns().stream())
                .filter(column -> time.stream().noneMatch(x -> x.name().equals(column.name())))
                .filter(column -> !column.name().equals(values.name()) || !column.hasNumbers())
                .sorted(Comparator.comparing(Column::hasNumbers))
                .limit(MOST_CANDIDATES)
                .toList();
        return time.flatMap(x -> restart(x, candidates))
                .or(() -> candidates.stream()
                        .filter(SampleLabels::takesTurns)
                        .findFirst()
                        .map(label -> "Several samples take turns in " + InputException.quote(label.name())
                                + ", so the rows are no one trace; " + keepsOne(label, 0)));
    }

    private static String keepsOne(Column label, int row) {
        return "--where " + InputException.quote(label.name() + "=" + texts(label)[row]) + " keeps one.";
    }

    /** Whether a few labels come again and again: as wells or under a name such as "Sample", or else in a cycle. */
    private static boolean takesTurns(Column column) {
        if (column.hasTimes()) {
            return false;
        }
        List<String> labels =
                Arrays.stream(texts(column)).filter(label -> !label.isEmpty()).toList();
        List<String> samples =
                labels.stream().distinct().limit(MOST_SAMPLES + 1).toList();
        if (samples.size() < 2 || samples.size() > MOST_SAMPLES || samples.size() == labels.size()) {
            return false;
        }
        // A column that is called "Channel" may also hold readings, which repeat now and then.
        boolean named = NAMES_SAMPLES.matcher(column.name()).matches()
                && (!column.isNumeric() || 2 * samples.size() <= labels.size());
        if (named || samples.stream().allMatch(WELL.asMatchPredicate())) {
            return true;
        }
        int[] changes = IntStream.range(1, labels.size())
                .filter(i -> !labels.get(i).equals(labels.get(i - 1)))
                .toArray();
        int turns = changes.length + 1;
        if (turns < 2 * samples.size()) {
            return false;
        }
        if (column.isNumeric()) {
            return turns == labels.size() && followEachOther(labels, samples.size());
        }
        boolean regular = IntStream.range(0, changes.length).allMatch(i -> changes[i] == (i + 1) * changes[0]);
        return LONGEST_TURN * turns >= labels.size()
                || (regular && samples.stream().noneMatch(LIGHT_STATE.asMatchPredicate()));
    }

    /** In a cycle each label has one successor, and a few have another where a reading is missing. Readings have many. */
    private static boolean followEachOther(List<String> labels, int samples) {
        long successions = IntStream.range(1, labels.size())
                .mapToObj(i -> labels.subList(i - 1, i + 1))
                .distinct()
                .count();
        return 2 * successions <= 3L * samples;
    }

    private static Optional<String> restart(Column time, List<Column> candidates) {
        double[] x = time.values();
        int[] rows =
                IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i])).toArray();
        int[] stalls = IntStream.range(1, rows.length)
                .filter(i -> x[rows[i]] <= x[rows[i - 1]])
                .toArray();
        if (stalls.length == 0 || !(time.isCalledTime() || time.mostlyRises())) {
            return Optional.empty();
        }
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
                    + InputException.quote(label.get().name()) + " changes, so several samples are mixed; "
                    + keepsOne(label.get(), before));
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
