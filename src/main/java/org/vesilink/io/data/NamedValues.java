package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cuts lines that name each value, such as "t:30,pH:6.32". Each name gets a column, wherever in the line it stands. */
final class NamedValues {
    private static final int MOST_NAMES = 200;
    private static final Pattern PAIR =
            Pattern.compile("\\G[\\s,;|>{]*\"?(?<name>[\\p{L}_][^:=,;|\\t\"]{0,40}?)\"? *[:=]\\s*"
                    + "(?<value>[-+−]?\\.?\\d[\\d.:]*(?:,\\d+)?(?:[eE][-+]?\\d+)?|(?i:nan|inf|ovf|over|null)\\b)"
                    + "(?: ?(?<unit>" + Headers.UNITS + "|°?C|m?V|%)(?=[\\s,;|]|$)(?! *[:=]))?[\\s,;|}]*");

    private final Map<String, Integer> columns = new HashMap<>();
    private final List<String> headings = new ArrayList<>();

    private record Pair(String name, String value, String unit) {}

    /** Whether half of the lines are of this kind and begin with the same name. A list of settings has another name in each line. */
    static boolean fill(List<String> lines) {
        Map<String, Long> counts = lines.stream()
                .map(NamedValues::pairs)
                .filter(pairs -> !pairs.isEmpty())
                .collect(Collectors.groupingBy(pairs -> pairs.get(0).name, Collectors.counting()));
        return counts.values().stream().anyMatch(count -> count >= 2 && 2 * count >= lines.size());
    }

    /** None, unless the whole line consists of them. */
    private static List<Pair> pairs(String line) {
        List<Pair> pairs = new ArrayList<>();
        Matcher pair = PAIR.matcher(line);
        int end = 0;
        while (pair.find()) {
            pairs.add(new Pair(
                    pair.group("name"), pair.group("value"), Objects.requireNonNullElse(pair.group("unit"), "")));
            end = pair.end();
        }
        return end == line.length() ? pairs : List.of();
    }

    /** Takes the names from typical lines first, so that a setting above them gets no column. */
    NamedValues(List<String> sample) {
        List<Pair> all = sample.stream().flatMap(line -> pairs(line).stream()).toList();
        Map<String, Long> counts = all.stream().collect(Collectors.groupingBy(Pair::name, Collectors.counting()));
        for (Pair pair : all) {
            if (counts.getOrDefault(pair.name, 0L) >= 2
                    && columns.size() < MOST_NAMES
                    && columns.putIfAbsent(pair.name, columns.size()) == null) {
                headings.add(pair.unit.isEmpty() ? pair.name : pair.name + " (" + pair.unit + ")");
            }
        }
    }

    /** The names, each with its unit. */
    List<String> headings() {
        return List.copyOf(headings);
    }

    /** Any other line stays whole, and so is passed over: also one with a new name, or with another unit. */
    String[] cells(String line) {
        List<Pair> pairs = pairs(line);
        String[] cells = new String[columns.size()];
        Arrays.fill(cells, "");
        for (Pair pair : pairs) {
            Integer column = columns.get(pair.name);
            if (column == null
                    || !cells[column].isEmpty()
                    || !(pair.unit.isEmpty() || headings.get(column).endsWith("(" + pair.unit + ")"))) {
                return new String[] {line.strip()};
            }
            cells[column] = pair.value;
        }
        return Grid.trimmed(pairs.isEmpty() ? new String[] {line} : cells);
    }
}
