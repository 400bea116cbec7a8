package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names and units over a table's columns, from up to three rows. */
final class Headers {
    private static final String UNITS =
            "[mµμun]?s|sec|seconds|min|minutes|h|hours|[mµμunp]?M|[mµμun]?mol/(?:[lL]|m\\^?[3³])|molecules(?:/s)?|1/s|bits?/s";
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]:?");
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?:\\s*[/_,]\\s*| in )(" + UNITS + ")");
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|" + UNITS + "|(?i:a\\.?u\\.?|r[fl]u|cps|counts|ph|od|[hms]+(:[hms]+)+|[-1%]|°?c|m?v|nm)");

    private Headers() {}

    /** A column's name and its unit, either of which may be empty. */
    record Heading(String name, String unit) {}

    static Heading split(String cell) {
        String text = cell.replaceFirst("^[#%]+\\s*", "");
        return Stream.of(BRACKETED, TRAILING)
                .map(pattern -> pattern.matcher(text))
                .filter(parts -> text.length() < 500
                        && parts.matches()
                        && !parts.group(1).isEmpty())
                .map(parts -> new Heading(parts.group(1), parts.group(2).strip()))
                .findFirst()
                .orElse(new Heading(text, ""));
    }

    /** Whether a row could name this many columns. */
    static boolean names(String[] row, int width) {
        long filled = Arrays.stream(row).filter(cell -> !cell.isEmpty()).count();
        return 2 * filled >= width
                && (filled >= Math.min(2, width) || row.length == width)
                && filled > 0
                && !row[0].endsWith(":")
                && !Cell.of(row[0]).isValue();
    }

    /** A row above the names counts only where it tells equal ones apart. */
    static List<Heading> read(Grid grid, int lowest, int width) {
        String[] last = grid.row(lowest);
        boolean unitRow = last.length > 0
                && Arrays.stream(last)
                        .allMatch(cell -> cell.isEmpty() || UNIT.matcher(cell).matches())
                && names(grid.row(lowest - 1), width);
        int row = unitRow ? lowest - 1 : lowest;
        boolean named = names(grid.row(row), width) && (grid.separator() != ' ' || grid.row(row).length == width);
        List<Heading> headings = IntStream.range(0, Math.max(width, named ? grid.row(row).length : 0))
                .mapToObj(i -> {
                    Heading own = split(named ? Grid.cell(grid.row(row), i) : "");
                    return unitRow && !Grid.cell(last, i).matches("[-1]?")
                            ? new Heading(own.name, last[i].replaceAll("^[(\\[]|[)\\]]$", ""))
                            : own;
                })
                .toList();
        String[] upper = grid.row(row - 1);
        List<String> given = headings.stream()
                .map(Heading::name)
                .filter(name -> !name.isEmpty())
                .toList();
        if (!named || Set.copyOf(given).size() == given.size() || upper.length < 2) {
            return headings;
        }
        List<Heading> joined = new ArrayList<>();
        String group = "";
        for (Heading heading : headings) {
            // A merged cell stands over all its columns, but is written in the first.
            group = Grid.cell(upper, joined.size()).isEmpty() ? group : upper[joined.size()];
            joined.add(
                    heading.name.isEmpty() ? heading : new Heading((group + " " + heading.name).strip(), heading.unit));
        }
        return joined;
    }
}
