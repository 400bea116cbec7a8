package org.vesilink.io.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vesilink.scenario.Limits;
import org.vesilink.support.Cancellation;
import org.vesilink.support.InputException;

/**
 * The cells of a text or of one sheet, stripped of spaces. The public methods count lines and columns from 1, as the user does, and show all of them. The
 * others count rows and columns from 0, and show only the chosen rows.
 */
public final class Grid {
    /** A workbook's number with three decimals ends in this, so that 1.234 cannot be taken for thousands. */
    static final String EXACT = "e0";

    private static final String[] NO_CELLS = {};
    private static final Cell[] KINDS = Cell.values();
    private static final Pattern RULE = Pattern.compile("[-=_*#.+| ]+");

    private final Origin origin;
    private final List<String[]> rows;
    /** The kinds of all cells, row after row, and where each row starts among them. */
    private final byte[] kinds;

    private final int[] starts;
    private final LineRange chosen;

    /**
     * @param sheet empty for a text
     * @param names of the columns, where every line writes them before its values
     */
    record Origin(Optional<String> sheet, boolean hidden, Separator separator, List<String> names) {}

    private Grid(Origin origin, List<String[]> rows, byte[] kinds, int[] starts, LineRange chosen) {
        this.origin = origin;
        this.rows = rows;
        this.kinds = kinds;
        this.starts = starts;
        this.chosen = chosen;
    }

    static Grid of(Origin origin, List<String[]> rows) {
        int[] starts = new int[rows.size()];
        byte[] kinds = new byte[rows.stream().mapToInt(row -> row.length).sum()];
        int next = 0;
        for (int row = 0; row < rows.size(); row++) {
            Cancellation.check();
            starts[row] = next;
            for (String cell : rows.get(row)) {
                kinds[next++] = (byte) Cell.of(cell).ordinal();
            }
        }
        return new Grid(origin, rows, kinds, starts, new LineRange(1, Integer.MAX_VALUE));
    }

    /** The sheet's name; empty for a text. */
    public Optional<String> name() {
        return origin.sheet;
    }

    public boolean isHidden() {
        return origin.hidden;
    }

    public int lineCount() {
        return rows.size();
    }

    /** The number of cells in the longest line. */
    public int columnCount() {
        return rows.stream().mapToInt(row -> row.length).max().orElse(0);
    }

    /** A cell's text; empty beyond the ends. */
    public String cell(int line, int column) {
        String[] cells = line >= 1 && line <= rows.size() ? rows.get(line - 1) : NO_CELLS;
        String text = column >= 1 && column <= cells.length ? cells[column - 1] : "";
        boolean marked = isSheet() && text.endsWith(EXACT) && Cell.of(text) == Cell.NUMBER;
        return marked ? text.substring(0, text.length() - EXACT.length()) : text;
    }

    /** The lines as a message names them. */
    public String place(LineRange lines) {
        String noun = origin.sheet
                .map(name -> "sheet " + InputException.quote(name) + ", row")
                .orElse("line");
        return lines.from() == lines.to()
                ? noun + " " + lines.from()
                : noun + "s " + lines.from() + " to " + lines.to();
    }

    String at(int row) {
        return place(new LineRange(row + 1, row + 1));
    }

    Grid only(LineRange lines) {
        return new Grid(origin, rows, kinds, starts, lines);
    }

    /** Without the rows before this one. */
    Grid from(int row) {
        return only(new LineRange(Math.min(Math.max(chosen.from(), row + 1), chosen.to()), chosen.to()));
    }

    Origin origin() {
        return origin;
    }

    boolean isSheet() {
        return origin.sheet.isPresent();
    }

    boolean isSpaced() {
        return origin.separator == Separator.SPACE;
    }

    boolean isChosen(int row) {
        return chosen.contains(row + 1);
    }

    boolean isEmptyInFile(int row) {
        return rows.get(row).length == 0;
    }

    String[] row(int row) {
        return row < rows.size() && isChosen(row) ? rows.get(row) : NO_CELLS;
    }

    int length(int row) {
        return row(row).length;
    }

    String text(int row, int column) {
        String[] cells = row(row);
        return column < cells.length ? cells[column] : "";
    }

    Cell kind(int row, int column) {
        return column < length(row) ? KINDS[kinds[starts[row] + column]] : Cell.EMPTY;
    }

    int count(int row, Predicate<Cell> test) {
        int count = 0;
        for (int column = length(row) - 1; column >= 0; column--) {
            count += test.test(KINDS[kinds[starts[row] + column]]) ? 1 : 0;
        }
        return count;
    }

    int values(int row) {
        return count(row, Cell::isValue);
    }

    int texts(int row) {
        return count(row, kind -> kind == Cell.TEXT);
    }

    /** The first column with a value, or −1. */
    int firstValue(int row) {
        for (int column = 0; column < length(row); column++) {
            if (kind(row, column).isValue()) {
                return column;
            }
        }
        return -1;
    }

    /** The cells before a column, as one text. */
    String label(int row, int column) {
        return Arrays.stream(row(row))
                .limit(column)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
    }

    boolean isComment(int row) {
        return kind(row, 0) == Cell.TEXT && text(row, 0).startsWith("#");
    }

    /** A line drawn with dashes or the like. */
    boolean isRule(int row) {
        return values(row) == 0
                && text(row, 0).length() >= 3
                && RULE.matcher(String.join("", row(row))).matches();
    }

    /** The row before, past one blank line or rule. */
    int above(int row) {
        return length(row - 1) == 0 || isRule(row - 1) ? row - 2 : row - 1;
    }

    /** The row after, past one blank line. */
    int below(int row) {
        return length(row + 1) == 0 ? row + 2 : row + 1;
    }

    /** Without the empty cells at its end. */
    static String[] trimmed(String[] cells) {
        int length = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i].strip();
            length = cells[i].isEmpty() ? length : i + 1;
        }
        return length == cells.length ? cells : Arrays.copyOf(cells, length);
    }

    static long counted(long before, String[] row) {
        long cells = before + row.length + 1;
        Limits.require("the number of cells and rows", (double) cells, DataFile.MOST_CELLS);
        return cells;
    }
}
