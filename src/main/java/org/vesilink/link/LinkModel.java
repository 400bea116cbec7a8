package org.vesilink.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vesilink.channel.Channel;
import org.vesilink.channel.ChannelGrid;
import org.vesilink.coding.Bits;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Decision;
import org.vesilink.detection.Noise;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Pulse;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Limits;
import org.vesilink.support.Cancellation;
import org.vesilink.transmitter.VesicleState;

/** The whole link for one parameter set, ready to send many sequences and tell their counts. Not thread-safe. */
public final class LinkModel {
    /** With fewer molecules left than this, nothing more can reach the receiver. */
    private static final double EMPTY = 1e-7;

    private final Modulator modulator;
    private final ChannelGrid grid;
    private final boolean tabulated;
    private final Map<Pulse, PulseResponse> responses = new HashMap<>();
    private final Map<Scheme, PulseResponse[]> byContext = new HashMap<>();
    private final List<Bits> sequences;
    private final Noise noise;
    private long solverRuns;

    /**
     * One scheme's means over the sequences.
     *
     * @param exhausted whether the cargo ran out in any sequence
     */
    public record Performance(double ber, double moleculesPerBit, boolean exhausted) {}

    /** Uses the fast path, except under the paper's method. */
    public LinkModel(Parameters parameters, List<Bits> sequences, Noise noise) {
        this(parameters, sequences, noise, parameters.is(Parameter.SOLVER, Keyword.ADAPTIVE));
    }

    LinkModel(Parameters parameters, List<Bits> sequences, Noise noise, boolean tabulated) {
        Limits.requireCountable(parameters);
        this.sequences = sequences;
        this.noise = noise;
        modulator = new Modulator(parameters);
        grid = new ChannelGrid(
                Channel.of(parameters),
                modulator.bitDuration(),
                sequences.stream().mapToInt(Bits::length).max().orElseThrow(),
                false);
        this.tabulated = tabulated;
    }

    /** Schemes that have a pulse in common share its table. */
    private PulseResponse[] responses(Scheme scheme) {
        return byContext.computeIfAbsent(
                scheme,
                key -> modulator.pulses(scheme).stream()
                        .map(pulse -> responses.computeIfAbsent(pulse, this::response))
                        .toArray(PulseResponse[]::new));
    }

    private PulseResponse response(Pulse pulse) {
        PulseResponse plain = PulseResponse.solved(modulator, grid, pulse);
        PulseResponse solved = (protons, cargo, result) -> {
            solverRuns++;
            plain.respond(protons, cargo, result);
        };
        return tabulated ? new PulseTable(solved, modulator.vesicle()) : solved;
    }

    public Modulator modulator() {
        return modulator;
    }

    /** The bits that the solver has been run for, which the fast path keeps few. */
    long solverRuns() {
        return solverRuns;
    }

    public List<Bits> sequences() {
        return sequences;
    }

    /** Sends one sequence, no longer than the longest that this model was made for. */
    public Counts send(Scheme scheme, Bits bits) {
        Cancellation.check();
        double[][] signatures = new double[PulseResponse.PROTONS][bits.length()];
        double[] released = new double[bits.length()];
        double[] result = new double[PulseResponse.LENGTH];
        VesicleState start = modulator.start(scheme, bits);
        double protons = start.protons();
        double gone = 0;
        for (int bit = 0; bit < released.length; bit++) {
            if (start.cargo() - gone > EMPTY) {
                responses(scheme)[BitPattern.context(bits, bit)].respond(protons, start.cargo() - gone, result);
                for (int entry = 0; entry < signatures.length; entry++) {
                    signatures[entry][bit] = result[entry];
                }
                protons = result[PulseResponse.PROTONS];
                gone += Math.max(0, result[ChannelGrid.RELEASED]);
            }
            released[bit] = gone;
        }
        return new Counts(bits, grid.counts(signatures), released, noise);
    }

    /**
     * The bits until the cargo runs out, with the sequences sent one after another, over and over; infinite if it
     * never does. Where a round uses very little, rounds worth 1% of the cargo are skipped at a time, so the count is
     * right to 1%.
     */
    public double bitsUntilEmpty(Scheme scheme) {
        Bits round = new Bits(sequences.stream().map(Bits::digits).collect(Collectors.joining()));
        double[] result = new double[PulseResponse.LENGTH];
        double protons = modulator.start(scheme, round).protons();
        double cargo = modulator.vesicle().initialCargo();
        double sent = 0;
        while (Double.isFinite(sent)) {
            Cancellation.check();
            double used = 0;
            for (int bit = 0; bit < round.length(); bit++, sent++) {
                if (modulator.vesicle().isExhausted(cargo - used)) {
                    return sent;
                }
                responses(scheme)[BitPattern.context(round, bit)].respond(protons, cargo - used, result);
                protons = result[PulseResponse.PROTONS];
                used += Math.max(0, result[ChannelGrid.RELEASED]);
            }
            // The first round is no guide, as it starts cold.
            double skipped = sent > round.length() ? Math.floor(0.01 * cargo / used) : 0;
            sent += skipped * round.length();
            cargo -= (1 + skipped) * used;
        }
        return sent;
    }

    /** Whether the cargo ran out while these counts were sent. */
    public boolean isExhausted(Counts counts) {
        return modulator
                .vesicle()
                .isExhausted(modulator.vesicle().initialCargo() - counts.released()[counts.released().length - 1]);
    }

    /** The exact BER, with each sequence's own best threshold. */
    public Performance performance(Scheme scheme) {
        return performance(scheme, () -> {});
    }

    public Performance performance(Scheme scheme, Runnable afterEachSequence) {
        double errorRates = 0;
        double molecules = 0;
        boolean exhausted = false;
        for (Bits bits : sequences) {
            Counts counts = send(scheme, bits);
            errorRates += Decision.best(counts).errorRate();
            molecules += counts.released()[bits.length() - 1] / bits.length();
            exhausted |= isExhausted(counts);
            afterEachSequence.run();
        }
        return new Performance(errorRates / sequences.size(), molecules / sequences.size(), exhausted);
    }
}
