package org.vesilink.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class ConvolutionalCodeTest {
    private static Decisions soft(double[] ratios) {
        return new Decisions() {
            @Override
            public byte[] bits() {
                throw new AssertionError("a soft decoder needs no hard decisions");
            }

            @Override
            public boolean isSoft() {
                return true;
            }

            @Override
            public double[] logLikelihoodRatios(double[] priors) {
                return ratios;
            }
        };
    }

    /** The encoder's outputs in their own order, with a dot for each that is punctured. */
    private static String unshuffled(ConvolutionalCode code, String data) {
        char[] outputs =
                ".".repeat(2 * (data.length() + ConvolutionalCode.TAIL)).toCharArray();
        int[] interleaver = code.interleaver(data.length());
        String sent = code.encode(new DataBits(data)).digits();
        IntStream.range(0, sent.length()).forEach(i -> outputs[interleaver[i]] = sent.charAt(i));
        return new String(outputs);
    }

    /** 171 is 1111001 and 133 is 1011011, taken in turn. */
    @ParameterizedTest
    @CsvSource({
        "RATE_1_2, 11101111000111",
        "RATE_2_3, 11.011.100.111",
        "RATE_3_4, 11.01.11.00.11",
        "RATE_5_6, 11.01..10.01.1"
    })
    void oneBitSendsTheGenerators(ConvolutionalCode code, String expected) {
        assertThat(unshuffled(code, "1")).isEqualTo(expected);
    }

    @Test
    void theInterleaverNeverChanges() {
        assertThat(Arrays.hashCode(ConvolutionalCode.RATE_3_4.interleaver(200))).isEqualTo(-108233983);
    }

    @ParameterizedTest
    @CsvSource({
        "RATE_1_2, 200, 412",
        "RATE_2_3, 200, 309",
        "RATE_3_4, 200, 275",
        "RATE_5_6, 200, 248",
        "RATE_1_2, 4096, 8204",
        "RATE_1_2, 4097, 8218",
        "RATE_5_6, 1, 9"
    })
    void eachBlockHasATailAndTheDataComeBack(ConvolutionalCode code, int length, int sentBits) {
        DataBits data = DataBits.random(length, new SplitMix64(length));
        byte[] sent = code.encode(data).values();
        assertThat(sent).hasSize(sentBits);
        assertThat(code.sentFor(length)).isEqualTo(sentBits);
        sent[sentBits / 2] = (byte) (1 - sent[sentBits / 2]);
        assertThat(code.decode(Decisions.hard(sent), length)).isEqualTo(data.values());
    }

    /** In so short a block, the errors are close enough to help each other. */
    @ParameterizedTest
    @EnumSource
    void itCorrectsAsManyHardErrorsAsItClaims(ConvolutionalCode code) {
        UniformRandomProvider random = new SplitMix64(code.period());
        for (int trial = 0; trial < 2000; trial++) {
            DataBits data = DataBits.random(20, random);
            byte[] read = code.encode(data).values();
            random.ints(0, read.length)
                    .distinct()
                    .limit(code.corrects())
                    .forEach(bit -> read[bit] = (byte) (1 - read[bit]));
            assertThat(code.decode(Decisions.hard(read), 20)).isEqualTo(data.values());
        }
    }

    /** The wrong data bits on all paths that go on from a register and return to state 0 at exactly a distance. */
    private static long wrongBitsOnPaths(
            ConvolutionalCode code, int register, int step, int distanceLeft, int wrongBits) {
        int outputs = ConvolutionalCode.outputs(register);
        int left = distanceLeft
                - (code.isSent(2 * step) ? outputs / 2 : 0)
                - (code.isSent(2 * step + 1) ? outputs % 2 : 0);
        int state = register % (1 << ConvolutionalCode.TAIL);
        if (left < 0 || state == 0) {
            return left == 0 ? wrongBits : 0;
        }
        return wrongBitsOnPaths(code, 2 * state, step + 1, left, wrongBits)
                + wrongBitsOnPaths(code, 2 * state + 1, step + 1, left, wrongBits + 1);
    }

    @ParameterizedTest
    @CsvSource({"RATE_1_2, 14", "RATE_2_3, 10", "RATE_3_4, 9", "RATE_5_6, 8"})
    void theUnionBoundHasTheEncodersSpectrum(ConvolutionalCode code, int farthest) {
        for (int each = 1; each <= farthest; each++) {
            int distance = each;
            long wrongBits = IntStream.range(0, code.period())
                    .mapToLong(phase -> wrongBitsOnPaths(code, 1, phase, distance, 1))
                    .sum();
            assertThat(code.unionBound(other -> other == distance ? 1 : 0) * code.period())
                    .isCloseTo((double) wrongBits, within(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource
    void bcjrAgreesWithTheSumOverEveryWord(ConvolutionalCode code) {
        int length = 9;
        UniformRandomProvider random = new SplitMix64(code.period());
        double[] ratios = new double[2 * (length + ConvolutionalCode.TAIL)];
        Arrays.setAll(ratios, output -> code.isSent(output) ? random.nextDouble(-4, 4) : 0);
        double total = 0;
        double[] dataOnes = new double[length];
        double[] outputOnes = new double[ratios.length];
        for (int word = 0; word < 1 << length; word++) {
            String data = Integer.toBinaryString(word | 1 << length).substring(1);
            String outputs = unshuffled(ConvolutionalCode.RATE_1_2, data);
            double weight = Math.exp(-IntStream.range(0, ratios.length)
                    .filter(i -> outputs.charAt(i) == '1')
                    .mapToDouble(i -> ratios[i])
                    .sum());
            total += weight;
            Arrays.setAll(dataOnes, i -> dataOnes[i] + (data.charAt(i) == '1' ? weight : 0));
            Arrays.setAll(outputOnes, i -> outputOnes[i] + (outputs.charAt(i) == '1' ? weight : 0));
        }
        BcjrDecoder.Result result = new BcjrDecoder(length).decode(ratios);
        for (int i = 0; i < length; i++) {
            assertThat(result.chancesOfOne()[i]).isCloseTo(dataOnes[i] / total, within(1e-12));
        }
        for (int i = 0; i < ratios.length; i++) {
            double extrinsic = Math.log((total - outputOnes[i]) / outputOnes[i]) - ratios[i];
            assertThat(Math.log(result.extrinsicOdds()[i])).isCloseTo(extrinsic, within(1e-7));
        }
    }

    /**
     * BPSK in white Gaussian noise. The published values are those of MATLAB's bertool for this code with soft decisions. They are union
     * bounds, which a decoder stays a little under, and more so at a low Eb/N0.
     */
    @ParameterizedTest
    @CsvSource({"2, 7.10e-3, 100", "3, 4.29e-4, 1000", "4, 1.74e-5, 8000"})
    void theDecoderFollowsThePublishedCurve(double decibels, double published, int blocks) {
        ConvolutionalCode code = ConvolutionalCode.RATE_1_2;
        int length = ConvolutionalCode.LONGEST_BLOCK;
        UniformRandomProvider random = new SplitMix64(171133);
        ContinuousSampler noise = ZigguratSampler.NormalizedGaussian.of(random);
        DataBits data = DataBits.random(length, random);
        SentBits sent = code.encode(data);
        double variance = sent.length() / (2 * length * Math.pow(10, decibels / 10));
        ErrorCounter counter = new ErrorCounter(code, data, sent);
        double[] ratios = new double[sent.length()];
        double wrong = 0;
        for (int block = 0; block < blocks; block++) {
            Arrays.setAll(
                    ratios, i -> 2 * ((sent.isOne(i) ? -1 : 1) + Math.sqrt(variance) * noise.sample()) / variance);
            wrong += counter.wrongDataBits(soft(ratios));
        }

        assertThat(wrong / blocks / length).isBetween(0.6 * published, 1.2 * published);
    }
}
