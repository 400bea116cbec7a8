package org.vesilink.link;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.vesilink.channel.GateGrid;
import org.vesilink.coding.SentBits;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Cancellation;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Solver;
import org.vesilink.transmitter.Stepper;
import org.vesilink.transmitter.Transmitter;
import org.vesilink.transmitter.Vesicle;

/** Sends bit sequences with one vesicle, and tells what the receiver can expect. It keeps a table for each pulse. Not thread-safe. */
final class VesicleSender implements Sender {
    /** With fewer molecules left than this, nothing more can reach the receiver. */
    private static final double EMPTY = 1e-5;

    private final Modulator modulator;
    private final Vesicle vesicle;
    private final GateGrid grid;
    private final Accuracy accuracy;
    private final double[] leak;
    private final Transmitter transmitter;
    private final TileSamples samples;
    private final Map<Pulse, PulseResponse> byPulse = new HashMap<>();
    private final IdentityHashMap<Scheme, PulseResponse[]> byContext = new IdentityHashMap<>();
    private long solverRuns;

    /**
     * What one sequence brings to each gate of each bit.
     *
     * @param means the molecules that the receiver counts in it, on average
     * @param released the molecules released by its end
     */
    record Signal(double[] means, double[] released) {}

    /** @param modulator gives the LED's schedule, which is timed for its own vesicle and need not suit this one */
    VesicleSender(Modulator modulator, Vesicle vesicle, GateGrid grid, Accuracy accuracy) {
        this.modulator = modulator;
        this.vesicle = vesicle;
        this.grid = grid;
        this.accuracy = accuracy;
        leak = PulseResponse.leak(vesicle, grid);
        Solver solver = Solver.of(modulator.parameters(), vesicle);
        // The crossing of a hard threshold is read off the inside of a step, which is less sure than its end.
        double directSlack = vesicle.hill().isStep() ? accuracy.slack : accuracy.directSlack;
        transmitter = Transmitter.of(vesicle, counted(solver.loosened(directSlack)));
        samples = new TileSamples(vesicle, counted(solver.loosened(accuracy.slack)), grid);
    }

    private Stepper counted(Solver solver) {
        return (from, lit, duration, steps) -> {
            solverRuns++;
            return solver.advance(from, lit, duration, steps);
        };
    }

    /** The stretches of light or dark that the solver has been run for, which the fast path keeps few. */
    long solverRuns() {
        return solverRuns;
    }

    /** A scheme's response for each {@link BitPattern#context}. */
    private PulseResponse[] responses(Scheme scheme) {
        return byContext.computeIfAbsent(
                scheme,
                key -> modulator.pulses(scheme).stream().map(this::response).toArray(PulseResponse[]::new));
    }

    /** Schemes that have a pulse in common share its table. */
    private PulseResponse response(Pulse pulse) {
        return byPulse.computeIfAbsent(pulse, key -> {
            PulseResponse solved = PulseResponse.solved(transmitter, grid, pulse);
            if (accuracy == Accuracy.PLAIN) {
                return solved;
            }
            return new PulseTable(solved, samples.of(pulse), leak, vesicle, accuracy.tolerance, roughRelease(pulse));
        });
    }

    /** From the full vesicle at rest in light, for as long as the pulse is lit; a buffer keeps a dark bit releasing for about a quarter. */
    private double roughRelease(Pulse pulse) {
        double perSecond =
                vesicle.symport(vesicle.restingProtons(true), true) + vesicle.cargoLeak() * vesicle.initialCargo();
        return Math.max(pulse.litTime(), grid.bitDuration() / 4) * perSecond;
    }

    @Override
    public double cargo() {
        return vesicle.initialCargo();
    }

    @Override
    public Signal send(Scheme scheme, SentBits bits) {
        Cancellation.check();
        int cells = bits.length() + grid.runOn();
        double[] result = new double[grid.signatureLength()];
        // Row by row, as the virtual machine makes a whole table far more slowly.
        double[][] signatures = new double[result.length][];
        Arrays.setAll(signatures, entry -> new double[cells]);
        double[] releasedBefore = new double[cells + 1];
        PulseResponse[] pulses = responses(scheme);
        double protons = modulator.startProtons(scheme, bits);
        int context = BitPattern.context(bits, 0);
        for (int bit = 0; bit < cells; bit++, context = BitPattern.next(context, bits, bit)) {
            releasedBefore[bit + 1] = releasedBefore[bit];
            double cargo = vesicle.initialCargo() - releasedBefore[bit];
            if (cargo > EMPTY) {
                PulseResponse pulse = bit < bits.length() ? pulses[context] : response(Pulse.DARK);
                pulse.respond(protons, cargo, result);
                for (int entry = 0; entry < result.length; entry++) {
                    signatures[entry][bit] = result[entry];
                }
                protons = result[PulseResponse.PROTONS];
                releasedBefore[bit + 1] += result[GateGrid.RELEASED] > 0 ? result[GateGrid.RELEASED] : 0;
            }
        }
        return new Signal(grid.counts(signatures), grid.released(signatures, releasedBefore));
    }

    /**
     * The bits that are sent until the cargo runs out, with one round of bits sent over and over; infinite if it never does. Where a round uses
     * very little, rounds worth 1% of the cargo are skipped at a time, so the count is right to 1%.
     */
    double bitsUntilEmpty(Scheme scheme, SentBits round) {
        double[] result = new double[grid.signatureLength()];
        PulseResponse[] pulses = responses(scheme);
        double protons = modulator.startProtons(scheme, round);
        double cargo = vesicle.initialCargo();
        double sent = 0;
        while (Double.isFinite(sent)) {
            Cancellation.check();
            double used = 0;
            for (int bit = 0; bit < round.length(); bit++, sent++) {
                if (vesicle.isExhausted(cargo - used)) {
                    return sent;
                }
                pulses[BitPattern.context(round, bit)].respond(protons, cargo - used, result);
                protons = result[PulseResponse.PROTONS];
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
