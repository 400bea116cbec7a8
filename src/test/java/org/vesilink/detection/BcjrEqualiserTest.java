package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.vesilink.coding.Codes;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;

/** Against sums over every sequence, on random channels. */
class BcjrEqualiserTest {
    private static final int FREE = 8;

    private record Case(SequenceReceiver receiver, double[][] means, Counts counts, int[] drawn) {
        static Case of(UniformRandomProvider random, int free) {
            SequenceReceiver receiver =
                    new SequenceReceiver(random.nextInt(1, 4), random.nextInt(4), random.nextInt(3), 1);
            double[][] means = new double[receiver.samples()][];
            Arrays.setAll(
                    means, part -> random.doubles(receiver.patterns(), 0.5, 9).toArray());
            int known = random.nextInt(3);
            SentBits sent = Codes.NONE.encode(DataBits.random(known + free, random));
            double[] slots = new double[sent.length() * receiver.samples()];
            Counts counts = new Counts(sent, slots, slots, Noise.POISSON, known, new double[0]);
            return new Case(
                    receiver, means, counts, random.ints(slots.length, 0, 10).toArray());
        }

        BcjrEqualiser equaliser() {
            BcjrEqualiser equaliser =
                    new BcjrEqualiser(receiver, new BranchLikelihoods(means, 2 * receiver.states()), counts);
            equaliser.receive(drawn);
            return equaliser;
        }

        /** The preamble, and then a number's bits, the lowest first. */
        byte[] sequence(int number) {
            byte[] bits = counts.bits().values();
            IntStream.range(0, FREE).forEach(i -> bits[counts.known() + i] = (byte) ((number >> i) & 1));
            return bits;
        }

        double likelihood(byte[] bits) {
            double product = 1;
            for (int slot = 0; slot < drawn.length; slot++) {
                double mean = means[slot % means.length][receiver.pattern(bits, slot / means.length)];
                product *= PoissonDistribution.of(mean).probability(drawn[slot]);
            }
            return product;
        }
    }

    @Test
    void theRatiosLeaveOutEachBitsOwnPrior() {
        UniformRandomProvider random = new SplitMix64(5);
        for (int trial = 0; trial < 40; trial++) {
            Case given = Case.of(random, FREE);
            double[] priors = random.doubles(FREE, -3, 3).toArray();
            double[][] sums = new double[FREE][2];
            for (int number = 0; number < 1 << FREE; number++) {
                double weight = given.likelihood(given.sequence(number));
                for (int i = 0; i < FREE; i++) {
                    weight *= Math.exp(-priors[i] * ((number >> i) & 1));
                }
                for (int i = 0; i < FREE; i++) {
                    sums[i][(number >> i) & 1] += weight;
                }
            }
            double[] expected = new double[FREE];
            Arrays.setAll(expected, i -> Math.log(sums[i][0] / sums[i][1]) - priors[i]);
            assertThat(given.equaliser().extrinsicRatios(priors)).containsExactly(expected, within(1e-9));
        }
    }

    @Test
    void theInformationComparesTheSentSequenceWithTheMeanOfAll() {
        UniformRandomProvider random = new SplitMix64(6);
        for (int trial = 0; trial < 40; trial++) {
            Case given = Case.of(random, FREE);
            double mean = IntStream.range(0, 1 << FREE)
                    .mapToObj(given::sequence)
                    .mapToDouble(given::likelihood)
                    .average()
                    .orElseThrow();
            double expected = Math.log(given.likelihood(given.counts.bits().values()) / mean) / Math.log(2);
            assertThat(given.equaliser().information()).isCloseTo(expected, within(1e-9));
        }
    }

    /** Counts that repeat give ratios that repeat, wherever the segments end. */
    @Test
    void theSegmentsOfALongSequenceDoNotShow() {
        Case given = Case.of(new SplitMix64(8), 5000);
        int period = 7;
        Arrays.setAll(given.drawn, slot -> given.drawn[slot % (period * given.receiver.samples())]);
        double[] ratios = given.equaliser().extrinsicRatios(new double[5000]);
        assertThat(Arrays.copyOfRange(ratios, 200, 4800))
                .containsExactly(Arrays.copyOfRange(ratios, 200 + period, 4800 + period), within(1e-9));
        assertThat(Arrays.stream(ratios, 200, 200 + period).distinct()).hasSize(period);
    }
}
