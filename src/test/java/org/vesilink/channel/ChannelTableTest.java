package org.vesilink.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.coding.DataBits;
import org.vesilink.io.Example;
import org.vesilink.link.LinkModel;
import org.vesilink.link.SignalPath;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.Release;

/** An own channel's cubic, and the fast paths on tables that are sharp anywhere. */
public class ChannelTableTest {
    private static ChannelTable table(double[] times, double[] shares) {
        return new ChannelTable("Table", new Curve(times, shares), point -> "point " + (point + 1));
    }

    /** As a particle simulation gives it: 10,000 rows, and one step for each of some molecules. */
    public static ChannelTable counted(long seed, int molecules) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] ages = DoubleStream.generate(() -> Math.exp(0.7 * random.nextGaussian()))
                .limit(molecules)
                .sorted()
                .toArray();
        double[] times = Numbers.spaced(0, 12, ChannelTable.MOST_POINTS, false);
        return table(
                times,
                Arrays.stream(times)
                        .map(time -> 0.15 * (-Arrays.binarySearch(ages, time) - 1) / molecules)
                        .toArray());
    }

    /** A few points at random, so that some rises are nearly jumps. */
    private static ChannelTable jagged(SplittableRandom random) {
        double[] times = random.doubles(2 + random.nextInt(12))
                .map(each -> Math.pow(each, 4) * 3 + 0.01)
                .toArray();
        double[] shares = random.doubles(times.length)
                .map(each -> each < 0.3 ? 0 : each / 50)
                .toArray();
        shares[1] += 0.01;
        Arrays.parallelPrefix(times, Double::sum);
        Arrays.parallelPrefix(shares, Double::sum);
        return table(times, shares);
    }

    @Test
    void itIsSciPysPchipFromTheOriginAndConstantAfterItsEnd() {
        ChannelTable table = table(new double[] {0.5, 1, 2, 4, 4.5}, new double[] {0.004, 0.06, 0.06, 0.149, 0.15});
        assertThat(DoubleStream.of(0.1, 0.7, 1.5, 3, 4.2, 9)
                        .map(table::absorbed)
                        .toArray())
                .containsExactly(
                        new double[] {0.0001770666667, 0.0247872, 0.06, 0.1036909091, 0.1495850182, 0.15},
                        within(1e-10));
        assertThat(table.warning()).isEmpty();
        assertThat(table(new double[] {1, 2}, new double[] {0.1, 0.2}).warning().orElseThrow())
                .contains("ends too early", "10%");
    }

    @Test
    void theExampleIsTheFormulaThatTheDocsState() {
        double length = 20e-6;
        double speed = 40e-6;
        double diffusion = 9e-11;
        Channel duct = Example.DUCT_WITH_FLOW.scenario().channel();
        for (double t : Numbers.spaced(0.11, 5, 40, true)) {
            double width = Math.sqrt(4 * diffusion * t);
            double share = 0.05
                    * (Erfc.value((length - speed * t) / width)
                            + Math.exp(speed * length / diffusion) * Erfc.value((length + speed * t) / width));
            assertThat(duct.absorbed(t)).isCloseTo(share, within(2e-5));
        }
    }

    /** r(t), summed over thin slices of the release. It uses only F itself. */
    private static double plain(Channel channel, List<Release> steps, double time) {
        double sum = 0;
        double start = 0;
        for (Release step : steps) {
            sum += step.burst() * channel.absorbed(time - start);
            int slices = (int) Math.ceil(step.duration() / 1e-3);
            double width = step.duration() / slices;
            for (int i = 0; i < slices && start < time; i++) {
                sum += width * step.releaseRate((i + 0.5) * width) * channel.absorbed(time - start - (i + 0.5) * width);
            }
            start += step.duration();
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18})
    void countsAndTracesAgreeWithThePlainSum(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ChannelTable table = seed % 4 == 0 ? counted(seed, 300) : jagged(random);
        double bit = 0.3 + 3 * random.nextDouble();
        double opens = random.nextBoolean() ? 0 : random.nextDouble();
        Scenario scenario = Samples.scenario(
                "transmitter=" + List.of("vesicle", "switch", "burst").get((int) seed % 3),
                "bitDuration=" + bit,
                "bufferMolarity=" + (random.nextBoolean() ? 0 : 20),
                "windowStart=" + opens,
                "windowEnd=" + (opens + 1),
                "schemes=ook-gi",
                "bits=" + DataBits.random(14, new SplitMix64(seed)).digits() + "10");
        scenario = scenario.withChain(scenario.chain().withChannel(Optional.of(table)));
        SignalPath path = SignalPath.of(scenario);
        List<Release> steps = new ArrayList<>();
        path.transmitter(Factors.NOMINAL)
                .start(false)
                .drive(path.modulator().light(Scheme.OOK_GI, scenario.sent()), 17 * bit, steps::add);
        double[] expected = IntStream.range(0, 16)
                .mapToDouble(i -> plain(table, steps, (i + opens + 1) * bit) - plain(table, steps, (i + opens) * bit))
                .toArray();
        double tolerance = 2e-4 * Arrays.stream(expected).max().orElseThrow();

        assertThat(new LinkModel(scenario).send(Scheme.OOK_GI, scenario.sent()).means())
                .containsExactly(expected, within(tolerance));
        Trace trace = Transmission.of(scenario, 1 + random.nextInt(3)).traces().get(0);
        DirectConvolution slope = new DirectConvolution(table, true, 17 * bit);
        double fastest = Arrays.stream(trace.receivedRate()).max().orElseThrow();
        for (int i = 1; i < trace.time().length; i += 2) {
            assertThat(trace.received()[i]).isCloseTo(plain(table, steps, trace.time()[i]), within(tolerance));
            double rate = 0;
            double start = 0;
            for (Release step : steps) {
                rate += start < trace.time()[i] - 1e-9 ? slope.of(step, trace.time()[i] - start) : 0;
                start += step.duration();
            }
            assertThat(trace.receivedRate()[i]).isCloseTo(rate, within(1e-3 * fastest));
        }
    }
}
