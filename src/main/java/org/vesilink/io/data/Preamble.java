package org.vesilink.io.data;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds units that are stated above a table, in lines such as "XUNITS Time [min]" or "# time in minutes". */
final class Preamble {
    private static final int REACH = 100;
    private static final String KEY =
            "(?i)[#%%/ ]*(?:(?:%1$s)[-_ ]?(?:axis[-_ ]?)?units?|(?:%2$s)[-_ ]?(?:axis|label|title)|units? of (?:%1$s)|(?:%1$s) (?:is |are )?in)\\b[\\s:=,;]*(.+)";
    private static final Pattern X = Pattern.compile(KEY.formatted("x|times?|horizontal", "x|time"));
    private static final Pattern Y = Pattern.compile(KEY.formatted("y|vertical", "y"));

    private Preamble() {}

    record Stated(String unit, int row) {}

    /** Whether the row is such a line, and so no header. "Time in min, pH" is a header. */
    static boolean statesUnit(Grid grid, int row) {
        return grid.length(row) == 2 && grid.text(row, 0).matches("(?i)[#% ]*(x|y|time)[-_ ]?units?");
    }

    static Optional<Stated> xUnit(Grid grid, int first) {
        return find(grid, first, X);
    }

    static Optional<Stated> yUnit(Grid grid, int first) {
        return find(grid, first, Y);
    }

    private static Optional<Stated> find(Grid grid, int first, Pattern key) {
        for (int row = first - 1; row >= Math.max(0, first - REACH); row--) {
            Matcher line = key.matcher(grid.label(row, 6));
            String unit = line.matches() ? unit(line.group(1).strip()) : "";
            if (!unit.isEmpty()) {
                return Optional.of(new Stated(unit, row));
            }
        }
        return Optional.empty();
    }

    private static String unit(String text) {
        String bare = text.replaceAll("^[(\\[\"]|[)\\]\"]$", "");
        if (bare.matches(Headers.UNITS) || TimeUnits.seconds(bare).isPresent()) {
            return bare;
        }
        String bracketed = Headers.split(text).unit();
        return bracketed.isEmpty() ? TimeUnits.within(text) : bracketed;
    }
}
