package org.vesilink.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.channel.GateGrid;
import org.vesilink.coding.Codes;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Interval;
import org.vesilink.detection.Receiver;
import org.vesilink.link.fast.Accuracy;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.Transmitter;

/** The whole link for one parameter set, ready to send many sequences and tell their counts. Its vesicles are all alike; the package {@code batch} varies them. Not thread-safe. */
public final class LinkModel {

    /** Training sequences are as long as the scored ones, within these bounds, so that they drain the vesicle alike. */
    private static final int SHORTEST_TRAINING = 32;

    private static final int LONGEST_TRAINING = 2000;
    private static final long TRAINING_SEED = 0x7EAC4E55L;

    private static final long PADDING_SEED = 0x9ADD1A65EEDL;

    private final Scenario scenario;
    private final SignalPath path;
    private final Receiver receiver;
    private final List<DataBits> data;
    private final List<SentBits> sequences;
    private final GateGrid grid;
    private final DrivenSource nominal;
    private final SignalSource source;

    /** One scheme's sequences as they arrive, and the receiver set up for them. */
    public record ReceivedSequences(List<Counts> counts, Function<Counts, Receiver.Reader> receiver) {}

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
        Limits.requireCountable(scenario);
        this.scenario = scenario;
        this.data = data;

        receiver = scenario.receiver();
        Limits.requireRoomFor(scenario);
        sequences = padAndEncode(scenario, data);
        path = SignalPath.of(scenario);
        int room = Math.max(
                Math.max(longest, SHORTEST_TRAINING + Limits.PREAMBLE),
                sequences.stream().mapToInt(SentBits::length).max().orElseThrow());
        grid = new GateGrid(path.channel(), modulator().bitDuration(), room, receiver.edges());
        nominal = new DrivenSource(modulator(), path.transmitter(Factors.of(scenario.parameters())), grid, accuracy);
        source = nominal;
    }

    /** The same link with another transmitter. */
    public LinkModel(LinkModel link, SignalSource source) {
        scenario = link.scenario;
        data = link.data;
        receiver = link.receiver;
        sequences = link.sequences;
        path = link.path;
        grid = link.grid;
        nominal = link.nominal;
        this.source = source;
    }

    /** One member of a batch, behind this link's channel. */
    public SignalSource sourceWith(Factors factors, Accuracy accuracy) {
        return new DrivenSource(modulator(), path.transmitter(factors), grid, accuracy);
    }

    /** The padding is random, since a run of 0s is easier to receive than data and would lower the BER. */
    public static List<SentBits> padAndEncode(Scenario scenario, List<DataBits> data) {
        UniformRandomProvider random = new SplitMix64(scenario.ber().sequences().seed() ^ PADDING_SEED);
        int blockLength = scenario.chain().code().dataLength();
        List<SentBits> sent = new ArrayList<>();
        for (DataBits bits : data) {
            sent.add(scenario.chain().send(bits.padded(blockLength, random)));
        }
        return sent;
    }

    /** The data bits that one of the sequences has room for. The padding is among them, so that it is no cost to the data. */
    public double dataBitsIn(int sequence) {
        return (double) scenario.chain().code().padded(data.get(sequence).length());
    }

    public Scenario scenario() {
        return scenario;
    }

    public Modulator modulator() {
        return path.modulator();
    }

    public List<DataBits> data() {
        return data;
    }

    public List<SentBits> sequences() {
        return sequences;
    }

    /** The stretches of light or dark that the solver has been run for, which the fast path keeps few. */
    long solverRuns() {
        return nominal.solverRuns();
    }

    /** Sends one sequence that starts with the preamble. */
    public Counts send(Scheme scheme, SentBits bits) {
        SignalSource.GateSignal signal = source.send(scheme, bits);
        // For the paper's link this would change nothing, in the innermost loop of a study.
        if (path.copies() > 1 || path.backgroundRate() > 0) {
            addCopiesAndBackground(signal);
        }
        return new Counts(
                bits,
                signal.means(),
                signal.released(),
                scenario.noise(),
                scenario.chain().preamble().length(),
                new double[0]);
    }

    private void addCopiesAndBackground(SignalSource.GateSignal signal) {
        double[] edges = receiver.edges();
        for (int slot = 0; slot < signal.means().length; slot++) {
            int gate = slot % (edges.length - 1);
            signal.means()[slot] =
                    path.received(signal.means()[slot], grid.bitDuration() * (edges[gate + 1] - edges[gate]));
            signal.released()[slot] = path.released(signal.released()[slot]);
        }
    }

    public ReceivedSequences sendAll(Scheme scheme) {
        return sendAll(scheme, () -> {});
    }

    private ReceivedSequences sendAll(Scheme scheme, Runnable afterEachSequence) {
        List<Counts> counts = new ArrayList<>();
        for (SentBits bits : sequences) {
            counts.add(send(scheme, bits));
            afterEachSequence.run();
        }
        return new ReceivedSequences(counts, receiver(scheme, () -> counts));
    }

    /** The receiver, set up on random bits alone, so that it has seen none of the sequences. */
    public Function<Counts, Receiver.Reader> receiverFromTraining(Scheme scheme, int bits) {
        return receiver(scheme, () -> sendTraining(scheme, bits));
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
                return sendTraining(scheme, bits);
            }
        });
    }

    private List<Counts> sendTraining(Scheme scheme, int bits) {
        UniformRandomProvider random = new SplitMix64(scenario.ber().sequences().seed() ^ TRAINING_SEED);
        SentBits preamble = scenario.chain().preamble();
        int length =
                (int) Numbers.clamp(sequences.get(0).length() - preamble.length(), SHORTEST_TRAINING, LONGEST_TRAINING);
        return Stream.generate(() -> send(scheme, preamble.then(Codes.NONE.encode(DataBits.random(length, random)))))
                .limit((bits + length - 1) / length)
                .toList();
    }

    /** The data bits until the cargo runs out, with the sequences sent one after another, over and over; infinite if it never does. */
    public double bitsUntilEmpty(Scheme scheme) {
        SentBits round = new SentBits(sequences.stream().map(SentBits::digits).collect(Collectors.joining()));
        double dataShare =
                IntStream.range(0, data.size()).mapToDouble(this::dataBitsIn).sum() / round.length();
        return Math.floor(nominal.bitsUntilEmpty(scheme, round) * dataShare);
    }

    private static double totalReleased(Counts counts) {
        return counts.released()[counts.released().length - 1];
    }

    /** Whether the cargo ran out while these counts were sent. */
    public boolean isExhausted(Counts counts) {
        return Transmitter.isExhausted(supply() - totalReleased(counts), supply());
    }

    private double supply() {
        return path.released(source.supply());
    }

    /** The BER without sampling: exact if the scenario's chain is, and otherwise only a smooth estimate to search by. */
    public Performance performance(Scheme scheme) {
        return performance(scheme, () -> {});
    }

    public Performance performance(Scheme scheme, Runnable afterEachSequence) {
        ReceivedSequences received = sendAll(scheme, afterEachSequence);
        double[] bers = new double[data.size()];
        double sum = 0;
        for (int i = 0; i < bers.length; i++) {
            Cancellation.check();
            Receiver.Reader reader = received.receiver.apply(received.counts.get(i));
            bers[i] =
                    scenario.chain().isCoded() ? DecodedErrors.estimate(scenario.chain(), reader) : reader.errorRate();
            sum += bers[i];
        }
        double ber = sum / bers.length;
        return performance(received, ber, Optional.empty(), standardError(bers, ber));
    }

    /** NaN for a single value. The deviations are relative, as the square of a tiny BER would underflow. */
    private static double standardError(double[] values, double mean) {
        double squares = mean == 0
                ? 0
                : Arrays.stream(values)
                        .map(value -> Math.pow(value / mean - 1, 2))
                        .sum();
        return values.length < 2 ? Double.NaN : mean * Math.sqrt(squares / (values.length - 1) / values.length);
    }

    /** With a BER that was found another way. */
    public Performance performance(ReceivedSequences received, double ber, Optional<Interval> interval) {
        return performance(received, ber, interval, Double.NaN);
    }

    private Performance performance(
            ReceivedSequences received, double ber, Optional<Interval> interval, double standardError) {
        return new Performance(
                ber,
                interval,
                standardError,
                IntStream.range(0, data.size())
                                .mapToDouble(i -> totalReleased(received.counts.get(i)) / dataBitsIn(i))
                                .sum()
                        / data.size(),
                CargoDemand.of(received.counts.stream().map(Counts::released), supply()),
                Optional.empty());
    }
}
