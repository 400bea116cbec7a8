package org.vesilink.link;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vesilink.channel.GateGrid;
import org.vesilink.coding.SentBits;
import org.vesilink.link.fast.Accuracy;
import org.vesilink.link.fast.BitResponse;
import org.vesilink.link.fast.VesicleTables;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Cancellation;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Transmitter;
import org.vesilink.transmitter.VesicleTransmitter;

/** Drives one transmitter through bit sequences. A vesicle answers from its tables, and any other is run for each bit. Not thread-safe. */
final class DrivenSource implements SignalSource {
    /** With fewer molecules left than this, nothing more can reach the receiver. */
    private static final double EMPTY = 1e-5;

    private final Modulator modulator;
    private final Transmitter transmitter;
    private final GateGrid grid;
    private final Optional<VesicleTables> tables;

    DrivenSource(Modulator modulator, Transmitter transmitter, GateGrid grid, Accuracy accuracy) {
        this.modulator = modulator;
        this.transmitter = transmitter;
        this.grid = grid;
        tables = transmitter instanceof VesicleTransmitter vesicle
                ? Optional.of(new VesicleTables(modulator, vesicle, grid, accuracy))
                : Optional.empty();
    }

    long solverRuns() {
        return tables.map(VesicleTables::solverRuns).orElse(0L);
    }

    private BitResponse start(Scheme scheme, SentBits bits) {
        boolean preloaded = modulator.isPreloaded(scheme, bits);
        if (tables.isPresent()) {
            return tables.get().start(scheme, preloaded);
        }
        Transmitter.Run run = transmitter.start(preloaded);
        List<Pulse> pulses = modulator.pulses(scheme);
        return (context, left, signature) -> run.drive(
                context == BitResponse.DARK ? Pulse.DARK : pulses.get(context),
                grid.bitDuration(),
                grid.recorder(signature));
    }

    @Override
    public double supply() {
        return transmitter.supply();
    }

    @Override
    public GateSignal send(Scheme scheme, SentBits bits) {
        Cancellation.check();
        int cells = bits.length() + grid.runOn();
        double[] result = new double[grid.signatureLength()];
        // Row by row, as the virtual machine makes a whole table far more slowly.
        double[][] signatures = new double[result.length][];
        Arrays.setAll(signatures, entry -> new double[cells]);
        double[] releasedBefore = new double[cells + 1];
        BitResponse response = start(scheme, bits);
        double supply = supply();
        int context = BitPattern.context(bits, 0);
        for (int bit = 0; bit < cells; bit++, context = BitPattern.next(context, bits, bit)) {
            releasedBefore[bit + 1] = releasedBefore[bit];
            double cargo = supply - releasedBefore[bit];
            if (cargo > EMPTY) {
                response.respond(bit < bits.length() ? context : BitResponse.DARK, cargo, result);
                for (int entry = 0; entry < result.length; entry++) {
                    signatures[entry][bit] = result[entry];
                }
                releasedBefore[bit + 1] += result[GateGrid.RELEASED] > 0 ? result[GateGrid.RELEASED] : 0;
            }
        }
        return new GateSignal(grid.counts(signatures), grid.released(signatures, releasedBefore));
    }

    /**
     * The bits that are sent until the cargo runs out, with one round of bits sent over and over; infinite if it never does. Where a round uses
     * very little, rounds worth 1% of the cargo are skipped at a time, so the count is right to 1%.
     */
    double bitsUntilEmpty(Scheme scheme, SentBits round) {
        double[] result = new double[grid.signatureLength()];
        BitResponse response = start(scheme, round);
        double cargo = supply();
        double sent = Double.isFinite(cargo) ? 0 : Double.POSITIVE_INFINITY;
        while (Double.isFinite(sent)) {
            Cancellation.check();
            double used = 0;
            for (int bit = 0; bit < round.length(); bit++, sent++) {
                if (Transmitter.isExhausted(cargo - used, supply())) {
                    return sent;
                }
                response.respond(BitPattern.context(round, bit), cargo - used, result);
                used += Math.max(0, result[GateGrid.RELEASED]);
            }
            // The first round is no guide, as it starts cold.
            double skipped = sent > round.length() ? Math.floor(0.01 * cargo / used) : 0;
            sent += skipped * round.length();
            cargo -= (1 + skipped) * used;
        }
        return sent;
    }
}
