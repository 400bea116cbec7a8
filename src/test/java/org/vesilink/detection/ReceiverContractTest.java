package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vesilink.Samples;
import org.vesilink.coding.Bits;
import org.vesilink.coding.Codes;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.ErrorCounter;
import org.vesilink.coding.SentBits;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.scenario.TextSetting;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;

/** What every receiver must do. */
class ReceiverContractTest {
    private static LinkModel.ReceivedSequences sendAll(ReceiverKind kind, String... settings) {
        Scenario scenario = TextSetting.RECEIVER.set(Samples.scenario(settings), kind.key());
        return new LinkModel(scenario, new Sequences(3, 40, 2, List.of()).list()).sendAll(Scheme.OOK);
    }

    @ParameterizedTest
    @EnumSource(ReceiverKind.class)
    void itReadsAStrongSignalRightly(ReceiverKind kind) {
        LinkModel.ReceivedSequences received = sendAll(kind, "bufferMolarity=0", "distance=0.6um", "preamble=101");
        Counts counts = received.counts().get(0);
        assertThat(received.receiver()
                        .apply(counts)
                        .read(Arrays.stream(counts.means())
                                .mapToInt(mean -> (int) Math.round(mean))
                                .toArray())
                        .bits())
                .isEqualTo(counts.bits().after(3).values());
    }

    @ParameterizedTest
    @EnumSource(ReceiverKind.class)
    void itsSoftDecisionsOnAStrongSignalPointTheRightWay(ReceiverKind kind) {
        LinkModel.ReceivedSequences received = sendAll(kind, "bufferMolarity=0", "distance=0.6um", "preamble=101");
        Counts counts = received.counts().get(0);
        double[] ratios = received.receiver()
                .apply(counts)
                .transmissions(new SplitMix64(1L))
                .get()
                .logLikelihoodRatios(new double[40]);
        assertThat(Arrays.stream(ratios)
                        .mapToObj(ratio -> ratio < 0 ? "1" : "0")
                        .collect(Collectors.joining()))
                .isEqualTo(counts.bits().after(3).digits());
    }

    /** Drawing every count from the library's distributions and reading them is the plain way. */
    @ParameterizedTest
    @EnumSource(ReceiverKind.class)
    void itsTransmissionsAndItsExactBerAgreeWithReadingDrawnCounts(ReceiverKind kind) {
        LinkModel.ReceivedSequences received =
                sendAll(kind, "bitDuration=0.7", "preamble=1", "windowStart=0.1", "windowEnd=1.05");
        Counts counts = received.counts().get(1);
        Receiver.Reader reader = received.receiver().apply(counts);
        SplitMix64 random = new SplitMix64(3);
        List<DiscreteDistribution.Sampler> slots = IntStream.range(0, counts.means().length)
                .mapToObj(slot -> new Counts(counts.bits(), counts.means(), counts.released(), counts.noise())
                        .distribution(slot)
                        .createSampler(random))
                .toList();
        double plain = IntStream.range(0, 1500)
                        .map(trial -> Detection.of(
                                        counts,
                                        reader,
                                        slots.stream()
                                                .mapToInt(DiscreteDistribution.Sampler::sample)
                                                .toArray())
                                .errors(41))
                        .average()
                        .orElseThrow()
                / 40;
        double fast = Stream.generate(reader.transmissions(random))
                        .limit(20_000)
                        .mapToInt(new ErrorCounter(
                                Codes.NONE,
                                new DataBits(counts.bits().after(1).digits()),
                                counts.bits().after(1))::wrongDataBits)
                        .average()
                        .orElseThrow()
                / 40;
        assertThat(plain).isGreaterThan(0.05).isCloseTo(fast, withinPercentage(5));
        assertThat(reader.errorRate()).isCloseTo(fast, withinPercentage(kind == ReceiverKind.SEQUENCE ? 50 : 1.5));
    }

    @Property(tries = 200, seed = "17")
    void viterbiFindsWhatAnExhaustiveSearchFinds(@ForAll long seed) {
        SplitMix64 random = new SplitMix64(seed);
        SequenceReceiver receiver =
                new SequenceReceiver(1 + random.nextInt(3), random.nextInt(4), random.nextInt(3), 1);
        double[][] means = Stream.generate(
                        () -> random.doubles(receiver.patterns(), 0.5, 9).toArray())
                .limit(receiver.samples())
                .toArray(double[][]::new);
        int known = random.nextInt(3);
        SentBits sent = Codes.NONE.encode(DataBits.random(known + 8, random));
        int[] drawn =
                random.ints((long) sent.length() * receiver.samples(), 0, 10).toArray();
        String best = IntStream.range(0, 256)
                .mapToObj(bits -> Integer.toBinaryString(256 | bits).substring(1))
                .max(Comparator.comparingDouble(bits -> {
                    byte[] all = new SentBits(sent.digits().substring(0, known) + bits).values();
                    return IntStream.range(0, drawn.length)
                            .mapToDouble(slot -> PoissonDistribution.of(means[slot % receiver.samples()][
                                            receiver.pattern(all, slot / receiver.samples())])
                                    .logProbability(drawn[slot]))
                            .sum();
                }))
                .orElseThrow();
        Counts counts = new Counts(
                sent, new double[drawn.length], new double[drawn.length], Noise.POISSON, known, new double[0]);
        assertThat(Bits.digits(receiver.readers(means).apply(counts).read(drawn).bits()))
                .isEqualTo(best);
    }

    @Test
    void sampledIntervalsCoverTheExactFeedbackBerAndStopAtTenPerCent() {
        int covered = 0;
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = Samples.scenario("receiver=feedback", "schemes=ook")
                    .withBer(BerSettings.STANDARD
                            .withRates(List.of(0.4))
                            .withBuffers(List.of(20.0))
                            .withSequences(new Sequences(4, 50, seed, List.of())));
            BerPoint sampled = BerStudy.of(scenario.withBer(scenario.ber().withMethod(BerMethod.MONTE_CARLO)))
                    .points()
                    .get(0);
            double exact = BerStudy.of(scenario).points().get(0).ber();
            assertThat(sampled.bounds().high() / sampled.ber()).isBetween(1.03, 1.1);
            covered +=
                    sampled.bounds().low() <= exact && exact <= sampled.bounds().high() ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(35);
    }

    /** With three repeats a data bit is wrong when two of them are, which can be summed. */
    @Test
    void aCodedBerCountsDataBitsAfterDecodingAtTheDataRate() {
        Scenario scenario = Samples.scenario("code=bch-3-1", "schemes=ook", "preamble=11", "bitDuration=1");
        LinkModel.ReceivedSequences received = new LinkModel(scenario).sendAll(Scheme.OOK);
        double expected = received.counts().stream()
                .map(counts -> received.receiver().apply(counts).errorChances())
                .flatMapToDouble(p -> IntStream.range(0, 200)
                        .map(i -> 3 * i)
                        .mapToDouble(i -> p[i] * p[i + 1]
                                + p[i] * p[i + 2]
                                + p[i + 1] * p[i + 2]
                                - 2 * p[i] * p[i + 1] * p[i + 2]))
                .average()
                .orElseThrow();
        BerPoint point = BerStudy.of(scenario.withBer(
                        scenario.ber().withRates(List.of(1 / 3.0)).withBuffers(List.of(20.0))))
                .points()
                .get(0);
        assertThat(expected).isBetween(point.bounds().low(), point.bounds().high());
    }
}
