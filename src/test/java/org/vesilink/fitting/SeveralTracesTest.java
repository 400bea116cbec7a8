package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.coding.DataBits;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Conditions;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

class SeveralTracesTest {
    private static final Scenario TRUTH = Samples.scenario("bits=10", "bitDuration=6");
    private static final Scenario START = TRUTH.with(Parameter.PUMP_RATE, 500);

    private static Dataset trace(double buffer, double noise, Random random) {
        double[] times = Numbers.spaced(0.3, 12, 24, false);
        Conditions conditions =
                Conditions.NONE.withParameters(Map.of(Parameter.BUFFER_MOLARITY, new Value.Amount(buffer)));
        Dataset empty = new Dataset(buffer + " mM", Observed.PH, "", new Curve(times, times), Calibration.NONE)
                .with(conditions);
        double[] values = Arrays.stream(Prediction.of(TRUTH, Scheme.OOK, empty, times))
                .map(ph -> ph + noise * random.nextGaussian())
                .toArray();
        return new Dataset(empty.name(), Observed.PH, "", new Curve(times, values), Calibration.NONE).with(conditions);
    }

    private static Fit fit(Parameter varied, List<Calibration.Term> free, Dataset... sets) {
        return Fitter.fit(START, new FitRequest(List.of(sets), Scheme.OOK, List.of(varied), free), Progress.NONE);
    }

    private static Fit fitPump(Dataset... sets) {
        return fit(Parameter.PUMP_RATE, List.of(), sets);
    }

    private static double width(Fit fit) {
        return fit.estimates().get(0).high() - fit.estimates().get(0).low();
    }

    @Test
    void theIntervalsCoverTheTruthWithNoiseTenTimesApart() {
        int repeats = 150;
        long covered = Parallel.map(repeats, seed -> {
                    Random random = new Random(1000003L * seed + 11);
                    return fitPump(trace(5, 0.05, random), trace(20, 0.005, random))
                            .estimates()
                            .get(0);
                })
                .stream()
                .filter(pump -> pump.low() <= 700 && 700 <= pump.high())
                .count();
        System.out.println("Two sets: " + covered + " of " + repeats + " intervals cover the truth.");
        assertThat((double) covered / repeats).isBetween(0.90, 0.99);
    }

    @Test
    void aNoisySetDoesNotSpoilAQuietOne() {
        Random random = new Random(3);
        Dataset noisy = trace(5, 0.05, random);
        Dataset quiet = trace(20, 0.005, random);
        Fit both = fitPump(noisy, quiet);
        assertThat(width(both)).isLessThan(1.1 * width(fitPump(quiet)));
        assertThat(both.sets().get(0).rms()).isCloseTo(0.05, within(0.02));
        assertThat(both.sets().get(1).rms()).isCloseTo(0.005, within(0.002));
    }

    @Test
    void eachSetHasItsOwnOffset() {
        Random random = new Random(4);
        Dataset plain = trace(5, 0.002, random);
        Dataset other = trace(20, 0.002, random);
        double[] raised = Arrays.stream(other.points().y()).map(ph -> ph + 0.3).toArray();
        Dataset shifted = new Dataset(
                        "shifted", Observed.PH, "", new Curve(other.points().x(), raised), Calibration.NONE)
                .with(other.conditions());
        Fit fit = fit(Parameter.PUMP_RATE, List.of(Calibration.Term.OFFSET), plain, shifted);
        assertThat(fit.estimates()).extracting(Estimate::set).containsExactly("", plain.name(), "shifted");
        assertThat(fit.sets().get(0).data().calibration().offset()).isCloseTo(0, within(0.005));
        assertThat(fit.sets().get(1).data().calibration().offset()).isCloseTo(0.3, within(0.005));
    }

    @Test
    void aFarPointIsNamedAndCanBeLeftOutOrWeighedDown() {
        Dataset data = trace(20, 0.003, new Random(5));
        assertThat(fitPump(data).sets().get(0).outliers()).isEmpty();
        data.points().y()[6] += 0.2;
        Fit pulled = fitPump(data);
        assertThat(pulled.sets().get(0).outliers()).containsExactly(6);
        assertThat(pulled.warnings()).anyMatch(warning -> warning.startsWith("The point at 3.3522 s lies far off"));

        assertThat(width(fitPump(data.withLeftOut(Set.of(6))))).isLessThan(width(pulled) / 5);
        double[] errors =
                IntStream.range(0, 24).mapToDouble(i -> i == 6 ? 0.2 : 0.003).toArray();
        assertThat(width(fitPump(data.withErrors(errors)))).isLessThan(width(pulled) / 5);
    }

    @Test
    void aParameterThatEverySetFixesIsSaidToBeUnfitted() {
        Fit fit = fit(Parameter.BUFFER_MOLARITY, List.of(), trace(5, 0.01, new Random(6)));
        assertThat(fit.estimates().get(0).isDetermined()).isFalse();
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.startsWith("The conditions of every set fix bufferMolarity"));
    }

    @Test
    void conditionsErrorsAndLeftOutPointsAreSavedInVersionThree() {
        double[] errors = new double[24];
        Arrays.fill(errors, 0.01);
        Dataset data = trace(5, 0.01, new Random(7)).withErrors(errors).withLeftOut(Set.of(0, 5));
        Scenario scenario = TRUTH.addData(data.with(
                data.conditions().withBits(Optional.of(new DataBits("110"))).withScheme(Optional.of("mam"))));
        String text = ScenarioFormat.write(scenario);
        assertThat(text).contains("\"formatVersion\": 3");
        assertThat(ScenarioFormat.parse(text, warning -> {})).isEqualTo(scenario);
    }
}
