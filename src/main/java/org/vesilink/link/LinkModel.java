package org.vesilink.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.channel.Channel;
import org.vesilink.channel.GateGrid;
import org.vesilink.coding.Codes;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Interval;
import org.vesilink.detection.Receiver;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Pulse;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Solver;
import org.vesilink.transmitter.Stepper;
import org.vesilink.transmitter.Vesicle;
import org.vesilink.transmitter.VesicleState;

/** The whole link for one parameter set, ready to send many sequences and tell their counts. Not thread-safe. */
public final class LinkModel {
    /** With fewer molecules left than this, nothing more can reach the receiver. */
    private static final double EMPTY = 1e-5;

    /** Training sequences are as long as the scored ones, within these bounds, so that they drain the vesicle alike. */
    private static final int SHORTEST_TRAINING = 32;

    private static final int LONGEST_TRAINING = 2000;
    private static final long TRAINING_SEED = 0x7EAC4E55L;

    private static final long PADDING_SEED = 0x9ADD1A65EEDL;

    private final Scenario scenario;
    private final Modulator modulator;
    private final Receiver receiver;
    private final GateGrid grid;
    private final Accuracy accuracy;
    private final double[] leak;
    private final List<DataBits> data;
    private final List<SentBits> sequences;
    private final Map<Pulse, PulseResponse> responses = new HashMap<>();
    private final IdentityHashMap<Scheme, PulseResponse[]> byContext = new IdentityHashMap<>();
    private final Stepper solver;
    private final TileSamples samples;
    private long solverRuns;

    /** One scheme's sequences as they arrive, and the receiver set up for them. */
    public record Arrival(List<Counts> counts, Function<Counts, Receiver.Reader> receiver) {}

    /** For the study's own sequences. */
    public LinkModel(Scenario scenario) {
        this(scenario, scenario.ber().sequences().list());
    }

    public LinkModel(Scenario scenario, List<DataBits> data) {
        this(scenario, data, 0);
    }

    /** It can also send {@code longest} bits that are none of the sequences. It uses the fast path, except under the paper's method. */
    public LinkModel(Scenario scenario, List<DataBits> data, int longest) {
        this(
                scenario,
                data,
                longest,
                scenario.parameters().is(Parameter.SOLVER, Keyword.ADAPTIVE) ? Accuracy.TABULATED : Accuracy.PLAIN);
    }

    public LinkModel(Scenario scenario, List<DataBits> data, int longest, Accuracy accuracy) {
        Limits.requireCountable(scenario.parameters());
        this.scenario = scenario;
        this.data = data;
        this.accuracy = accuracy;
        receiver = scenario.receiver();
        Limits.requireRoomFor(scenario);
        sequences = padAndEncode(scenario, data);
        modulator = new Modulator(scenario.parameters());
        int room = Math.max(
                Math.max(longest, SHORTEST_TRAINING + Limits.PREAMBLE),
                sequences.stream().mapToInt(SentBits::length).max().orElseThrow());
        grid = new GateGrid(Channel.of(scenario.parameters()), modulator.bitDuration(), room, receiver.edges());
        leak = PulseResponse.leak(modulator, grid);
        // The crossing of a hard threshold is read off the inside of a step, which is less sure than its end.
        solver = counted(modulator.vesicle().hill().isStep() ? accuracy.slack : accuracy.directSlack);
        samples = new TileSamples(modulator, counted(accuracy.slack), grid);
    }

    /** The padding is random, since a run of 0s is easier to receive than data and would lower the BER. */
    private static List<SentBits> padAndEncode(Scenario scenario, List<DataBits> data) {
        UniformRandomProvider random = new SplitMix64(scenario.ber().sequences().seed() ^ PADDING_SEED);
        int blockLength = scenario.chain().code().dataLength();
        List<SentBits> sent = new ArrayList<>();
        for (DataBits bits : data) {
            sent.add(scenario.chain().send(bits.padded(blockLength, random)));
        }
        return sent;
    }

    /** The data bits that a sequence has room for. The padding is among them, so that it is no cost to the data. */
    public double dataBitsIn(SentBits sequence) {
        return (sequence.length() - scenario.chain().preamble().length())
                * scenario.chain().code().rate();
    }

    private Stepper counted(double slack) {
        Solver loosened = modulator.solver().loosened(slack);
        return (from, lit, duration, steps) -> {
            solverRuns++;
            return loosened.advance(from, lit, duration, steps);
        };
    }

    public Scenario scenario() {
        return scenario;
    }

    public Modulator modulator() {
        return modulator;
    }

    public List<DataBits> data() {
        return data;
    }

    public List<SentBits> sequences() {
        return sequences;
    }

    /** The stretches of light or dark that the solver has been run for, which the fast path keeps few. */
    long solverRuns() {
        return solverRuns;
    }

    private PulseResponse[] responses(Scheme scheme) {
        return byContext.computeIfAbsent(
                scheme,
                key -> modulator.pulses(scheme).stream().map(this::response).toArray(PulseResponse[]::new));
    }

    /** Schemes that have a pulse in common share its table. */
    private PulseResponse response(Pulse pulse) {
        return responses.computeIfAbsent(pulse, key -> {
            PulseResponse solved = PulseResponse.solved(modulator, solver, grid, pulse);
            return accuracy == Accuracy.PLAIN
                    ? solved
                    : new PulseTable(
                            solved,
                            samples.of(pulse),
                            leak,
                            modulator.vesicle(),
                            accuracy.tolerance,
                            roughRelease(pulse));
        });
    }

    /** Sends one sequence that starts with the preamble. */
    public Counts send(Scheme scheme, SentBits bits) {
        Cancellation.check();
        int cells = bits.length() + grid.runOn();
        double[] result = new double[grid.signatureLength()];
        // Row by row, as the virtual machine makes a whole table far more slowly.
        double[][] signatures = new double[result.length][];
        Arrays.setAll(signatures, entry -> new double[cells]);
        double[] before = new double[cells + 1];
        PulseResponse[] pulses = responses(scheme);
        VesicleState start = modulator.start(scheme, bits);
        double protons = start.protons();
        int context = BitPattern.context(bits, 0);
        for (int bit = 0; bit < cells; bit++, context = BitPattern.next(context, bits, bit)) {
            before[bit + 1] = before[bit];
            if (start.cargo() - before[bit] > EMPTY) {
                (bit < bits.length() ? pulses[context] : response(Pulse.DARK))
                        .respond(protons, start.cargo() - before[bit], result);
                for (int entry = 0; entry < result.length; entry++) {
                    signatures[entry][bit] = result[entry];
                }
                protons = result[PulseResponse.PROTONS];
                before[bit + 1] += result[GateGrid.RELEASED] > 0 ? result[GateGrid.RELEASED] : 0;
            }
        }
        return new Counts(
                bits,
                grid.counts(signatures),
                grid.released(signatures, before),
                scenario.ber().noise(),
                scenario.chain().preamble().length(),
                new double[0]);
    }

    public Arrival arrival(Scheme scheme) {
        return arrival(scheme, () -> {});
    }

    private Arrival arrival(Scheme scheme, Runnable afterEachSequence) {
        List<Counts> counts = new ArrayList<>();
        for (SentBits bits : sequences) {
            counts.add(send(scheme, bits));
            afterEachSequence.run();
        }
        return new Arrival(counts, receiver(scheme, () -> counts));
    }

    /** The receiver, set up for a scheme. The sequences are sent only if it learns from them. */
    public Function<Counts, Receiver.Reader> receiver(Scheme scheme) {
        return receiver(
                scheme, () -> sequences.stream().map(bits -> send(scheme, bits)).toList());
    }

    private Function<Counts, Receiver.Reader> receiver(Scheme scheme, Supplier<List<Counts>> sent) {
        return receiver.setUp(new Receiver.Examples() {
            @Override
            public List<Counts> study() {
                return sent.get();
            }

            @Override
            public List<Counts> training(int bits) {
                UniformRandomProvider random =
                        new SplitMix64(scenario.ber().sequences().seed() ^ TRAINING_SEED);
                SentBits preamble = scenario.chain().preamble();
                int length = (int) Numbers.clamp(
                        sequences.get(0).length() - preamble.length(), SHORTEST_TRAINING, LONGEST_TRAINING);
                return Stream.generate(
                                () -> send(scheme, preamble.then(Codes.NONE.encode(DataBits.random(length, random)))))
                        .limit((bits + length - 1) / length)
                        .toList();
            }
        });
    }

    /**
     * The data bits until the cargo runs out, with the sequences sent one after another, over and over; infinite if it never does. Where a round
     * uses very little, rounds worth 1% of the cargo are skipped at a time, so the count is right to 1%.
     */
    public double bitsUntilEmpty(Scheme scheme) {
        SentBits round = new SentBits(sequences.stream().map(SentBits::digits).collect(Collectors.joining()));
        double dataShare = sequences.stream().mapToDouble(this::dataBitsIn).sum() / round.length();
        double[] result = new double[grid.signatureLength()];
        PulseResponse[] pulses = responses(scheme);
        double protons = modulator.start(scheme, round).protons();
        double cargo = modulator.vesicle().initialCargo();
        double sent = 0;
        while (Double.isFinite(sent)) {
            Cancellation.check();
            double used = 0;
            for (int bit = 0; bit < round.length(); bit++, sent++) {
                if (modulator.vesicle().isExhausted(cargo - used)) {
                    return Math.floor(sent * dataShare);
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

    private static double totalReleased(Counts counts) {
        return counts.released()[counts.released().length - 1];
    }

    /** Whether the cargo ran out while these counts were sent. */
    public boolean isExhausted(Counts counts) {
        return modulator.vesicle().isExhausted(modulator.vesicle().initialCargo() - totalReleased(counts));
    }

    /** The BER without sampling: exact if the scenario's chain is, and otherwise only a smooth estimate to search by. */
    public Performance performance(Scheme scheme) {
        return performance(scheme, () -> {});
    }

    public Performance performance(Scheme scheme, Runnable afterEachSequence) {
        Arrival arrival = arrival(scheme, afterEachSequence);
        double ber = 0;
        for (Counts counts : arrival.counts) {
            Cancellation.check();
            Receiver.Reader reader = arrival.receiver.apply(counts);
            ber += scenario.chain().isCoded()
                    ? BlockErrors.estimate(scenario.chain().code(), reader.errorChances())
                    : reader.errorRate();
        }
        return performance(arrival, ber / data.size(), Optional.empty());
    }

    /** With a BER that was found another way. */
    public Performance performance(Arrival arrival, double ber, Optional<Interval> interval) {
        return new Performance(
                ber,
                interval,
                arrival.counts.stream()
                                .mapToDouble(counts -> totalReleased(counts) / dataBitsIn(counts.bits()))
                                .sum()
                        / data.size(),
                arrival.counts.stream().anyMatch(this::isExhausted));
    }

    /** From the full vesicle at rest in light, for as long as the pulse is lit; a buffer keeps a dark bit releasing for about a quarter. */
    private double roughRelease(Pulse pulse) {
        double lit = pulse.flashes().stream()
                .mapToDouble(flash -> flash.to() - flash.from())
                .sum();
        Vesicle vesicle = modulator.vesicle();
        return Math.max(lit, modulator.bitDuration() / 4)
                * (vesicle.symport(modulator.operatingPoint().equilibrium(), true)
                        + vesicle.cargoLeak() * vesicle.initialCargo());
    }
}
