package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Accounts for every line of a grid that is in no block, and warns of those that could be data. */
final class Ledger {
    private final Grid grid;
    private final List<Block> blocks;
    private final List<PassedOver> passedOver = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private enum Reason {
        NOT_CHOSEN("not among the chosen lines", ""),
        COMMENT("a comment", ""),
        HEADER("the header again", ""),
        TEXT("text outside the tables", ""),
        FEW_NUMBERS("settings or results, not in the shape of a table", ""),
        REMARK("a remark among a table's rows", "is no row of numbers, and is skipped."),
        PADDING(
                "rows without readings, after the run has stopped",
                "has no readings and its time does not go on, so it is skipped; --rows keeps it."),
        LIKE_DATA(
                "numbers that fit no table",
                "could be data, but fits no table and is skipped; --rows chooses the lines to read.");

        private final String why;
        private final String warning;

        Reason(String why, String warning) {
            this.why = why;
            this.warning = warning;
        }
    }

    Ledger(Grid grid, List<Block> blocks) {
        this.grid = grid;
        this.blocks = blocks;
        BitSet taken = new BitSet();
        for (Block block : blocks) {
            block.header().forEach(taken::set);
            Arrays.stream(block.rows()).forEach(taken::set);
        }
        @Nullable Reason open = null;
        int from = 0;
        int to = 0;
        int next = 0;
        for (int row = 0; row < grid.lineCount(); row++) {
            if (grid.isEmptyInFile(row)) {
                continue;
            }
            while (next < blocks.size() && blocks.get(next).bottom() < row) {
                next++;
            }
            Reason reason = taken.get(row) ? null : reason(row, next);
            if (reason != open) {
                enter(open, from, to);
                open = reason;
                from = row;
            }
            to = row;
        }
        enter(open, from, to);
    }

    List<PassedOver> passedOver() {
        return passedOver;
    }

    List<String> warnings() {
        return warnings;
    }

    private void enter(@Nullable Reason reason, int from, int to) {
        if (reason == null) {
            return;
        }
        LineRange lines = new LineRange(from + 1, to + 1);
        passedOver.add(new PassedOver(grid, lines, reason.why));
        if (!reason.warning.isEmpty()) {
            String more = to > from ? " The same holds up to " + grid.at(to) + "." : "";
            warnings.add(grid.at(from) + " " + reason.warning + more);
        }
    }

    /** @param next the index of the first block that does not end before the row */
    private Reason reason(int row, int next) {
        if (!grid.isChosen(row)) {
            return Reason.NOT_CHOSEN;
        }
        boolean hasValues = grid.values(row) > 0;
        if (grid.isComment(row) && !hasValues) {
            return Reason.COMMENT;
        }
        if (next < blocks.size() && blocks.get(next).top() < row && !grid.isRule(row)) {
            boolean again =
                    blocks.get(next).header().stream().anyMatch(own -> Arrays.equals(grid.row(own), grid.row(row)));
            return again ? Reason.HEADER : Reason.REMARK;
        }
        if (!hasValues) {
            return Reason.TEXT;
        }
        if (next > 0 && row < blocks.get(next - 1).end()) {
            return Reason.PADDING;
        }
        boolean directlyUnder = next > 0 && blocks.get(next - 1).bottom() == row - 1;
        boolean likeNeighbour = IntStream.of(next - 1, next)
                .filter(i -> i >= 0 && i < blocks.size())
                .anyMatch(i -> isLikeRowOf(blocks.get(i), row));
        boolean onlyNumbers = grid.values(row) >= 2 && grid.texts(row) == 0;
        return directlyUnder || likeNeighbour || onlyNumbers ? Reason.LIKE_DATA : Reason.FEW_NUMBERS;
    }

    private boolean isLikeRowOf(Block block, int row) {
        return grid.kind(row, block.key()).isValue() && grid.values(row) >= Math.min(2, grid.values(block.bottom()));
    }
}
