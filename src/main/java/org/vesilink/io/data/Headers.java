package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names and units over a table's columns, from up to three rows. */
final class Headers {
    static final String UNITS =
            "[mµμun]?s|sec|seconds|min|minutes|h|hours|[mµμunp]?M|[mµμun]?mol/(?:[lL]|m\\^?[3³])|molecules(?:/s)?|1/s|bits?/s";

    /** How many remarks may stand between a header and its first row. */
    private static final int REMARKS = 6;

    private static final Pattern BRACKET = Pattern.compile("\\s*[(\\[]\\s*([^()\\[\\]]*?)\\s*[)\\]]:?");

    private static final String FACTOR = "(.*\\s|pH)?x ?\\d|.*[*×]";
    private static final String RAISED_UNIT = "([cdmµμn]?m[23]|.*\\b\\p{Ll}+-\\d|.?M-\\d)$";

    /** A word with a number names a well or a channel, as in "A1" and "Ch.1". Factors such as "x1000" and units such as "cm2" and "s-1" do not. */
    private static final Pattern TAG =
            Pattern.compile("(?!" + FACTOR + "|" + RAISED_UNIT + ")[\\p{L}#][^/^]*\\d[^/^]*");

    private static final Pattern TRAILING = Pattern.compile(
            "(.+?)(?:\\s*[/_,]\\s*| in )((?:0[.,]0*1 ?)?(?:" + UNITS + ")|0[.,]0*1 ?pH)((?:\\s*[(\\[].*)?)");
    private static final Pattern UNIT = Pattern.compile(
            UNITS
                    + "|(?i:a\\.?u\\.?|r[fl]u|cps|counts|ph|od|[hms]+(:[hms]+)+|[-1%]|°?c|m?v|nm|volts?|amperes?|watts?)|[mµμn][AW]|[mµμ]?g/m?[lL]");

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

    static boolean isUnit(String text) {
        return UNIT.matcher(text).matches() || TimeUnits.seconds(text).isPresent();
    }

    /** The unit is a known one, wherever it stands; or else a bracket at the end that is no tag. All else is the name. */
    static Heading split(String cell) {
        String text = cell.endsWith(SeparatedText.ARROW) ? "Clock" : cell.replaceFirst("^[#%]+\\s*", "");
        if (text.length() >= 500) {
            return new Heading(text, "");
        }
        List<MatchResult> brackets = BRACKET.matcher(text)
                .results()
                .filter(found -> found.start() > 0)
                .toList();
        Optional<MatchResult> known =
                brackets.stream().filter(found -> isUnit(found.group(1))).findFirst();
        Matcher trailing = TRAILING.matcher(text);
        if (known.isEmpty() && trailing.matches()) {
            return new Heading(trailing.group(1) + trailing.group(3), trailing.group(2));
        }
        return known.or(() -> brackets.stream()
                        .filter(found -> text.matches(".*[)\\]]:?")
                                && !TAG.matcher(found.group(1)).matches())
                        .reduce((first, last) -> last))
                .map(found ->
                        new Heading(text.substring(0, found.start()) + text.substring(found.end()), found.group(1)))
                .orElse(new Heading(text, ""));
    }

    /** Brackets that tell equal names apart, as in "Vesicles (left)" and "Vesicles (right)", belong to the names unless they are known units. */
    private static List<Heading> withTagsInNames(List<Heading> headings) {
        Map<String, Set<String>> units = headings.stream()
                .collect(Collectors.groupingBy(Heading::name, Collectors.mapping(Heading::unit, Collectors.toSet())));
        return headings.stream()
                .map(each -> units.getOrDefault(each.name, Set.of()).size() > 1
                                && !each.name.isEmpty()
                                && !each.unit.isEmpty()
                                && !isUnit(each.unit)
                        ? new Heading(each.name + " (" + each.unit + ")", "")
                        : each)
                .toList();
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
        boolean withSettings = hasUnitsAndSettings(free, lowest, width, lowest - stride);
        boolean hasUnitRow = withSettings
                || (isUnitRow(free, lowest)
                        && names(free, lowest - stride, width)
                        && couldHaveUnitsUnder(free, lowest - stride, lowest));
        int row = hasUnitRow ? lowest - stride : lowest;
        if (!withSettings && !names(free, row, width)) {
            return new Header(Collections.nCopies(width, new Heading("", "")), List.of());
        }
        List<Heading> written = new ArrayList<>();
        for (int column = 0; column < (withSettings ? width : Math.max(width, free.length(row))); column++) {
            Heading own = split(free.text(row, column).isEmpty() ? "" : free.cell(row + 1, column + 1));
            String unit = hasUnitRow ? free.text(lowest, column) : "";
            written.add(unit.matches("[-1]?") ? own : new Heading(own.name, unit.replaceAll("^[(\\[]|[)\\]]$", "")));
        }
        List<Heading> headings = withTagsInNames(written);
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

    /** An oscilloscope names its settings beside the columns' names, and writes their numbers beside the units. */
    private static boolean hasUnitsAndSettings(Grid grid, int row, int width, int names) {
        return grid.firstValue(row) >= width
                && grid.values(names) == 0
                && grid.length(names) >= grid.length(row)
                && !namesTime(grid, row);
    }

    /** It has only units; or words, with a unit of time under the time's name. */
    private static boolean isUnitRow(Grid grid, int row) {
        boolean onlyUnits = grid.length(row) > 0
                && Arrays.stream(grid.row(row)).allMatch(cell -> cell.matches("|[(\\[].*[)\\]]") || isUnit(cell));
        return onlyUnits
                || (row > 0
                        && grid.length(row) <= grid.length(row - 1)
                        && IntStream.range(0, grid.length(row))
                                .anyMatch(column -> grid.kind(row, column) == Cell.TEXT
                                        && TimeUnits.seconds(grid.text(row, column))
                                                .isPresent()
                                        && TimeUnits.namesTime(grid.text(row - 1, column))));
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
