package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names and units over a table's columns, from up to three rows. */
final class Headers {
    static final String UNITS =
            "[mµμun]?s|sec|seconds|min|minutes|h|hours|[mµμunp]?M|[mµμun]?mol/(?:[lL]|m\\^?[3³])|molecules(?:/s)?|1/s|bits?/s";

    /** How many remarks may stand between a header and its first row. */
    private static final int REMARKS = 6;

    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]:?");
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?:\\s*[/_,]\\s*| in )(" + UNITS + ")");
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|" + UNITS + "|(?i:a\\.?u\\.?|r[fl]u|cps|counts|ph|od|[hms]+(:[hms]+)+|[-1%]|°?c|m?v|nm)");

    private Headers() {}

    /** A column's name and its unit, either of which may be empty. */
    record Heading(String name, String unit) {
        boolean isTime() {
            return TimeUnits.namesTime(name) || TimeUnits.seconds(unit).isPresent();
        }
    }

    /** A heading for each column, and the rows that they come from, top first. */
    record Header(List<Heading> headings, List<Integer> rows) {
        /** The first column that is named as the time, or −1. */
        int timeColumn() {
            return IntStream.range(0, headings.size())
                    .filter(i -> TimeUnits.namesTime(headings.get(i).name))
                    .findFirst()
                    .orElse(-1);
        }
    }

    static Heading split(String cell) {
        String text = cell.endsWith(SeparatedText.ARROW) ? "Clock" : cell.replaceFirst("^[#%]+\\s*", "");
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
    static boolean names(Grid grid, int row, int width) {
        int filled = grid.count(row, kind -> kind != Cell.EMPTY);
        return 2 * filled >= width
                && (filled >= Math.min(2, width) || grid.length(row) == width)
                && filled > 0
                && (!grid.isSpaced() || grid.length(row) == width)
                && !grid.text(row, 0).endsWith(":")
                && !grid.kind(row, 0).isValue()
                && !Preamble.statesUnit(grid, row);
    }

    static boolean namesTime(Grid grid, int row) {
        return Arrays.stream(grid.row(row)).anyMatch(cell -> TimeUnits.namesTime(split(cell).name));
    }

    /**
     * The header over a table's first row.
     *
     * @param floor the first row that no earlier table has taken
     */
    static Header read(Grid grid, int first, int width, int floor) {
        if (!grid.origin().names().isEmpty()) {
            return new Header(grid.origin().names().stream().map(Headers::split).toList(), List.of());
        }
        Grid free = grid.from(floor);
        int lowest = lowestRow(free, first, width);
        // In a text with a blank line after each line, the header has them too.
        int stride = lowest == first - 2
                        && free.length(first - 1) == 0
                        && free.length(lowest - 1) == 0
                        && free.length(first + 1) == 0
                ? 2
                : 1;
        boolean hasUnitRow = isUnitRow(free, lowest)
                && names(free, lowest - stride, width)
                && couldHaveUnitsUnder(free, lowest - stride, lowest);
        int row = hasUnitRow ? lowest - stride : lowest;
        if (!names(free, row, width)) {
            return new Header(Collections.nCopies(width, new Heading("", "")), List.of());
        }
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < Math.max(width, free.length(row)); column++) {
            Heading own = split(free.text(row, column).isEmpty() ? "" : free.cell(row + 1, column + 1));
            String unit = hasUnitRow ? free.text(lowest, column) : "";
            headings.add(unit.matches("[-1]?") ? own : new Heading(own.name, unit.replaceAll("^[(\\[]|[)\\]]$", "")));
        }
        // A row above the names counts only where it tells equal ones apart.
        List<String> given = headings.stream()
                .map(Heading::name)
                .filter(name -> !name.isEmpty())
                .toList();
        boolean grouped = Set.copyOf(given).size() < given.size() && free.length(row - stride) >= 2;
        List<Integer> rows =
                Stream.of(grouped ? row - stride : row, row, lowest).distinct().toList();
        return new Header(grouped ? withGroups(headings, free, row - stride) : headings, rows);
    }

    /** The row over the first one; or, if that is a remark, a row a little higher that names the time. */
    private static int lowestRow(Grid grid, int first, int width) {
        int nearest = grid.above(first);
        boolean couldBeRemark = (grid.isSpaced() || grid.length(nearest) < width)
                && !namesTime(grid, nearest)
                && !isUnitRow(grid, nearest);
        if (names(grid, nearest, width) && !couldBeRemark) {
            return nearest;
        }
        for (int row = nearest; row >= nearest - REMARKS; row--) {
            if (grid.length(row) == width
                    && grid.texts(row) == width
                    && names(grid, row, width)
                    && namesTime(grid, row)) {
                return isUnitRow(grid, row + 1) ? row + 1 : row;
            }
        }
        return nearest;
    }

    /** "millis, pH" could be units, but are the names themselves under a line that does not name the time. */
    private static boolean couldHaveUnitsUnder(Grid grid, int names, int units) {
        return namesTime(grid, names)
                || (grid.values(names) == 0
                        && Arrays.stream(grid.row(units)).noneMatch(cell -> cell.matches("millis|micros")));
    }

    private static boolean isUnitRow(Grid grid, int row) {
        return grid.length(row) > 0
                && Arrays.stream(grid.row(row))
                        .allMatch(cell -> cell.isEmpty()
                                || UNIT.matcher(cell).matches()
                                || TimeUnits.seconds(cell).isPresent());
    }

    private static List<Heading> withGroups(List<Heading> headings, Grid grid, int upper) {
        List<Heading> joined = new ArrayList<>();
        String group = "";
        for (Heading heading : headings) {
            // A merged cell stands over all its columns, but is written in the first.
            String own = grid.text(upper, joined.size());
            group = own.isEmpty() ? group : own;
            joined.add(
                    heading.name.isEmpty()
                            ? split(own)
                            : new Heading((group + " " + heading.name).strip(), heading.unit));
        }
        return joined;
    }
}
