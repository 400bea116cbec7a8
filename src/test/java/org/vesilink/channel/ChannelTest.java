package org.vesilink.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.gamma.Erfc;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.transmitter.Step;
import org.vesilink.transmitter.VesicleState;

class ChannelTest {
    private static final Channel SURFACE = Channel.of(Parameters.DEFAULTS);

    @ParameterizedTest
    @ValueSource(doubles = {2e-3, 0.05, 0.099, 0.101, 10, 1e6})
    void theSurfaceFormulaIsThePointFormulaAveragedOverTheVesicle(double t) {
        double mean = new IterativeLegendreGaussIntegrator(8, 1e-13, 0)
                .integrate(
                        10_000,
                        cosine -> {
                            double distance = Math.sqrt(4e-12 + 3.6e-15 - 2 * 2e-6 * 60e-9 * cosine);
                            return 200e-9 / distance * Erfc.value((distance - 200e-9) / Math.sqrt(4 * 9e-11 * t)) / 2;
                        },
                        -1,
                        1);
        assertThat(SURFACE.absorbed(t)).isCloseTo(mean, within(1e-13));
        double slope = (SURFACE.absorbed(t * 1.0001) - SURFACE.absorbed(t * 0.9999)) / (2e-4 * t);
        assertThat(SURFACE.absorptionRate(t)).isCloseTo(slope, withinPercentage(1e-4));
    }

    @Property(tries = 200, seed = "1")
    void theTableFollowsTheFormula(@ForAll long seed) {
        Channel channel = Channel.of(Samples.onSliders(seed));
        double age = channel.earliestArrival() * Math.exp(new SplittableRandom(seed).nextDouble(20));
        assertThat(new ArrivalTable(channel::absorbed, channel.earliestArrival(), age).at(age))
                .isCloseTo(channel.absorbed(age), within(1e-8 * channel.reach()));
    }

    /** Against r(t) and dr/dt by brute-force quadrature over the solver's steps. */
    @ParameterizedTest
    @CsvSource({
        "bufferMolarity=20, 1",
        "bufferMolarity=0, 1",
        "bufferMolarity=0, 7",
        "distance=30um, 3",
        "bitDuration=0.02, 1",
        "hillCoefficient=inf, 200"
    })
    void theGridGivesTheConvolution(String setting, int samplesPerBit) {
        Scenario scenario = Samples.scenario(setting, "bits=10110");
        Transmission transmission = Transmission.of(scenario, samplesPerBit);
        Modulator modulator = transmission.modulator();
        List<Step> steps = new ArrayList<>();
        VesicleState state = modulator.start(Scheme.MEM, scenario.sent());
        for (int bit = 0; bit < 5; bit++) {
            state = modulator
                    .solver()
                    .drive(
                            state,
                            modulator.pulses(Scheme.MEM, scenario.sent()).get(bit),
                            modulator.bitDuration(),
                            steps::add);
        }
        Channel channel = Channel.of(scenario.parameters());
        Trace trace = transmission.trace(Scheme.MEM).orElseThrow();
        double peak = Arrays.stream(trace.receivedRate()).max().orElseThrow();
        for (int sample : new int[] {samplesPerBit, 3 * samplesPerBit + 1, 5 * samplesPerBit}) {
            assertThat(trace.received()[sample])
                    .isCloseTo(convolve(steps, trace.time()[sample], channel::absorbed), withinPercentage(1e-3));
            assertThat(trace.receivedRate()[sample])
                    .isCloseTo(convolve(steps, trace.time()[sample], channel::absorptionRate), within(5e-5 * peak));
        }
    }

    private static double convolve(List<Step> steps, double t, DoubleUnaryOperator kernel) {
        double sum = 0;
        double start = 0;
        for (Step step : steps) {
            int slices = 50 + (int) (step.duration() / 1e-4);
            for (int i = 0; i < slices; i++) {
                double from = step.duration() * i / slices;
                double to = step.duration() * (i + 1) / slices;
                sum += (step.released(to) - step.released(from)) * kernel.applyAsDouble(t - start - (from + to) / 2);
            }
            start += step.duration();
        }
        return sum;
    }

    @Test
    void theFftAgreesWithTheDirectSum() {
        double[] kernel = new SplittableRandom(1).doubles(700).toArray();
        double[] signal = new SplittableRandom(2).doubles(1025).toArray();
        double[] sums = new double[signal.length];
        new Convolution(kernel, signal.length).addTo(sums, signal);
        double[] expected = IntStream.range(0, signal.length)
                .mapToDouble(i -> IntStream.rangeClosed(0, Math.min(i, 699))
                        .mapToDouble(lag -> kernel[lag] * signal[i - lag])
                        .sum())
                .toArray();
        assertThat(sums).containsExactly(expected, within(1e-10));
    }
}
