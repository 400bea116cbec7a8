package org.vesilink.channel;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.vesilink.transmitter.Release;

/** Cuts each bit's releases at the cell boundaries of a {@link ChannelGrid}, and makes each cell's signature. */
public final class CellRecorder implements Consumer<Release> {
    private static final double ROUNDING = 1e-9;

    private final ChannelGrid grid;
    private final int cellsPerBit;
    private final ObjDoubleConsumer<Release> boundaries;
    private final double[][] signatures;
    private final double[] signature;
    private int cell;
    private double offset;

    /** @param boundaries is told of each cell that ends inside a bit: in which release, and how many seconds into it */
    public CellRecorder(ChannelGrid grid, int bits, int cellsPerBit, ObjDoubleConsumer<Release> boundaries) {
        this.grid = grid;
        this.cellsPerBit = cellsPerBit;
        this.boundaries = boundaries;
        signature = new double[grid.signatureLength()];
        signatures = new double[signature.length][bits * cellsPerBit];
    }

    @Override
    public void accept(Release step) {
        // A burst on a boundary belongs to the cell that begins there.
        if (step.burst() > 0 && (cell + 1) % cellsPerBit != 0 && offset > (1 - ROUNDING) * grid.cell()) {
            endCell();
        }
        double from = 0;
        while ((cell + 1) % cellsPerBit != 0 && step.duration() - from >= grid.cell() - offset) {
            double to = from + (grid.cell() - offset);
            add(step, from, to);
            endCell();
            boundaries.accept(step, to);
            from = to;
        }
        add(step, from, step.duration());
    }

    private void add(Release step, double from, double to) {
        grid.record(step, from, to, offset, signature);
        offset += to - from;
    }

    /** Ends the bit's last cell, and gets ready for the next bit. Rounding thus never adds or loses a cell. */
    public void endBit() {
        do {
            endCell();
        } while (cell % cellsPerBit != 0);
    }

    private void endCell() {
        for (int entry = 0; entry < signature.length; entry++) {
            signatures[entry][cell] = signature[entry];
        }
        Arrays.fill(signature, 0);
        offset = 0;
        cell++;
    }

    /** As {@code [entry][cell]}. */
    public double[][] signatures() {
        return signatures;
    }
}
