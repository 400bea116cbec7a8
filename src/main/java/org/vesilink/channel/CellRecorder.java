package org.vesilink.channel;

import java.util.Arrays;
import java.util.function.Consumer;
import org.vesilink.transmitter.Step;

/** Cuts one bit's solver steps at the cell boundaries of a {@link ChannelGrid}, and makes each cell's signature. */
public final class CellRecorder implements Consumer<Step> {
    private final ChannelGrid grid;
    private final int cells;
    private final Listener listener;
    private final double[] signature = new double[ChannelGrid.SIGNATURE_LENGTH];
    private int finished;
    private double offset;

    /** Is told of each cell as it ends. */
    @FunctionalInterface
    public interface Listener {
        /** The signature's array is reused after the call. */
        void cellEnded(double[] signature, double protons);
    }

    public CellRecorder(ChannelGrid grid, int cellsPerBit, Listener listener) {
        this.grid = grid;
        this.cells = cellsPerBit;
        this.listener = listener;
    }

    @Override
    public void accept(Step step) {
        double from = 0;
        while (finished < cells - 1 && step.duration() - from >= grid.cell() - offset) {
            double to = from + (grid.cell() - offset);
            add(step, from, to);
            endCell(step.protons(to));
            from = to;
        }
        add(step, from, step.duration());
    }

    private void add(Step step, double from, double to) {
        grid.record(step, from, to, offset, signature);
        offset += to - from;
    }

    /** Ends the bit's last cell, and gets ready for the next bit. Rounding thus never adds or loses a cell. */
    public void endBit(double protons) {
        while (finished < cells) {
            endCell(protons);
        }
        finished = 0;
    }

    private void endCell(double protons) {
        listener.cellEnded(signature, protons);
        Arrays.fill(signature, 0);
        offset = 0;
        finished++;
    }
}
