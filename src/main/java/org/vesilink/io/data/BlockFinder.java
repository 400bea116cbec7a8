package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.support.Cancellation;

/** Finds the blocks of a grid that hold tables, among preambles, remarks and footers. */
final class BlockFinder {
    /** A block with fewer rows than this, each under a label, is a list of settings or of means. */
    static final int FEW = 5;

    private final Grid grid;
    private final ReadingChoices choices;
    private final AcrossBlocks across;
    private final DownBlocks down;
    private final PlateBlocks plates;

    /** @param doubtful whether they are only the best that the grid has, and more like lists of settings */
    record Found(List<Block> blocks, boolean doubtful) {}

    BlockFinder(Grid grid, ReadingChoices choices) {
        this.grid = grid;
        this.choices = choices;
        across = new AcrossBlocks(grid, choices.direction());
        down = new DownBlocks(grid, choices.rows().isPresent(), across);
        plates = new PlateBlocks(grid);
    }

    Found find() {
        List<Block> wide = scan(2, 0, grid.lineCount());
        long largest = wide.stream().mapToLong(Block::size).max().orElse(0);
        List<Block> tables =
                wide.stream().filter(block -> isLikelyTable(block, largest)).toList();
        List<Block> narrow = scanBetween(tables);
        List<Block> likely = Stream.concat(tables.stream(), narrow.stream().filter(this::isLikelyColumn))
                .sorted(Comparator.comparingInt(Block::top))
                .toList();
        return likely.isEmpty() ? new Found(wide.isEmpty() ? narrow : wide, true) : new Found(likely, false);
    }

    /** Looks for single columns of numbers, in the rows that these tables leave. */
    private List<Block> scanBetween(List<Block> tables) {
        List<Block> found = new ArrayList<>();
        int from = 0;
        for (Block table : tables) {
            found.addAll(scan(1, from, table.top()));
            from = table.end();
        }
        found.addAll(scan(1, from, grid.lineCount()));
        return found;
    }

    /** @param least how many values a row needs to begin a block */
    private List<Block> scan(int least, int from, int end) {
        List<Block> blocks = new ArrayList<>();
        int floor = from;
        int row = from;
        while (row < end) {
            Cancellation.check();
            Optional<Block> found = grid.length(row) == 0 ? Optional.empty() : blockAt(row, least, floor, end);
            row = found.map(Block::end).orElse(row + 1);
            if (found.isPresent()
                    && found.get().rows().length > 1
                    && Arrays.stream(found.get().rows()).anyMatch(each -> grid.values(each) >= least)) {
                blocks.add(found.get());
                floor = row;
            }
        }
        return blocks;
    }

    private Optional<Block> blockAt(int row, int least, int floor, int end) {
        if (least == 1) {
            return down.at(row, least, floor, end);
        }
        Optional<Block> plate = choices.direction().isEmpty() ? plates.at(row, floor) : Optional.empty();
        return plate.or(() -> across.at(row))
                .or(() -> down.at(row, least, floor, end).map(across::turnIfWide));
    }

    private boolean isLikelyTable(Block block, long largestSize) {
        int rows = block.rows().length;
        if (block.direction() == Direction.ACROSS) {
            return true;
        }
        if (isLabelled(block)) {
            boolean hasTime = block.series().stream()
                    .anyMatch(each -> TimeUnits.namesTime(each.heading().name())
                            && each.cells().kind(0).isValue());
            return (hasTime && rows > 2) || (rows >= FEW && block.size() * 20 > largestSize);
        }
        return rows > 2 || !block.header().isEmpty();
    }

    private boolean isLikelyColumn(Block block) {
        return block.rows().length >= FEW && !isLabelled(block);
    }

    private boolean isLabelled(Block block) {
        return block.key() > 0
                && Arrays.stream(block.rows())
                        .skip(1)
                        .allMatch(row -> IntStream.range(0, block.key())
                                .anyMatch(column -> grid.kind(row, column) == Cell.TEXT));
    }
}
