package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Curve;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

class FitterTest {
    private static final Scenario START = Samples.scenario("bits=10", "bitDuration=10");
    private static final List<Parameter> THREE =
            List.of(Parameter.BUFFER_MOLARITY, Parameter.PUMP_RATE, Parameter.PROTON_PERMEABILITY);
    private static final Scenario TRUTH = START.withSettings(
            Map.of("bufferMolarity", "8", "pumpRate", "750", "protonPermeability", "2e-6", "schemes", "ook"));

    @TempDir
    Path folder;

    /** From the time charts' own path, which shares only the solver with the fit's. The noise is a share of the largest value. */
    private static Dataset simulated(Scenario truth, Observed shows, int points, double noise, long seed) {
        Trace trace = Transmission.of(truth, points / 2).traces().get(0);
        double[] clean = switch (shows) {
            case PH -> Arrays.stream(trace.protons()).map(Unit.PH::fromSi).toArray();
            case RELEASED -> trace.released();
            case RECEIVED -> trace.received();
            case RECEIVED_RATE -> trace.receivedRate();
            default -> trace.protons();
        };
        double spread = noise * Arrays.stream(clean).max().orElseThrow();
        Random random = new Random(seed);
        return new Dataset(
                "simulated",
                shows,
                shows.unit().symbol(),
                new Curve(
                        trace.time(),
                        Arrays.stream(clean)
                                .map(value -> value + spread * random.nextGaussian())
                                .toArray()),
                Calibration.NONE);
    }

    private static Fit fit(Dataset data, List<Parameter> varied, Calibration.Term... free) {
        return Fitter.fit(START, new FitRequest(data, Scheme.OOK, varied, List.of(free)), Progress.NONE);
    }

    @Test
    void everySignalIsThatOfTheTimeCharts() {
        for (Observed shows : Observed.SIGNALS) {
            Dataset data = simulated(TRUTH, shows, 40, 0, 0);
            assertThat(Prediction.of(TRUTH, Scheme.OOK, data, data.points().x()))
                    .as(shows.key())
                    .containsExactly(
                            data.points().y(),
                            within(2e-5 * Arrays.stream(data.points().y()).max().orElseThrow()));
        }
    }

    /** Of 150 intervals at 95%, fewer than 134 or more than 149 cover the truth less than once in 400 times. */
    @Test
    void theIntervalsCoverTheTruthAsOftenAsTheySay() {
        List<Fit> fits = Parallel.map(150, seed -> fit(simulated(TRUTH, Observed.PROTONS, 60, 0.02, seed), THREE));
        for (Parameter parameter : THREE) {
            double truth = TRUTH.parameters().number(parameter);
            assertThat(fits.stream()
                            .map(fit -> fit.estimates().get(THREE.indexOf(parameter)))
                            .filter(found -> found.low() <= truth && truth <= found.high())
                            .count())
                    .as(parameter.key())
                    .isBetween(134L, 149L);
        }
        assertThat(fits.stream()
                        .filter(fit -> fit.warnings().toString().contains("correlated"))
                        .count())
                .isLessThan(5);
    }

    @Test
    void aProtonTraceSaysNothingOfTheChannel() {
        Fit fit = fit(
                simulated(TRUTH, Observed.PROTONS, 100, 0.01, 1),
                Stream.concat(Stream.of(Parameter.DISTANCE), THREE.stream()).toList());
        assertThat(fit.estimates().get(0)).isEqualTo(new Estimate(Parameter.DISTANCE, 2e-6, Double.NaN, Double.NaN));
        assertThat(fit.estimates()).extracting(Estimate::isDetermined).containsExactly(false, true, true, true);
        assertThat(fit.warnings().get(0)).contains("do not determine distance");
    }

    @Test
    void theFourThatScaleTogetherLieInAValley() {
        Fit fit = fit(
                simulated(TRUTH, Observed.PROTONS, 200, 0.02, 2),
                Stream.concat(THREE.stream(), Stream.of(Parameter.SYMPORTER_RATE))
                        .toList());
        assertThat(fit.estimates()).noneMatch(Estimate::isDetermined);
        assertThat(fit.warnings())
                .anyMatch(text ->
                        text.matches("These trade.*bufferMolarity, pumpRate, protonPermeability and symporterRate\\."));
        assertThat(PredictedBer.of(fit, Progress.NONE).points().stream()
                        .mapToDouble(
                                point -> point.bounds().high() / point.bounds().low())
                        .max()
                        .orElseThrow())
                .isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9, 21})
    void aDipThatFitsTheNoiseDoesNotHideTheValley(int seed) {
        Fit fit = fit(
                simulated(TRUTH, Observed.PROTONS, 200, 0.02, seed),
                Stream.concat(THREE.stream(), Stream.of(Parameter.SYMPORTER_RATE))
                        .toList());
        assertThat(fit.estimates()).noneMatch(each -> each.value() < each.low() || each.value() > each.high());
        assertThat(fit.estimates().get(0))
                .matches(buffer -> !(buffer.low() > TRUTH.parameters().number(Parameter.BUFFER_MOLARITY)));
    }

    @Test
    void scaleOffsetAndDelayAreFound() {
        Curve clean = simulated(
                        START.with(Parameter.BUFFER_MOLARITY, 60).withSchemes(List.of(Scheme.OOK)),
                        Observed.RECEIVED_RATE,
                        200,
                        0.005,
                        3)
                .points();
        Dataset data = new Dataset(
                "dye",
                Observed.RECEIVED_RATE,
                "a.u.",
                new Curve(
                        Arrays.stream(clean.x()).map(t -> t + 50_000).toArray(),
                        Arrays.stream(clean.y()).map(y -> 900 - 40 * y).toArray()),
                Calibration.NONE);
        Fit fit = fit(data, List.of(Parameter.BUFFER_MOLARITY), Calibration.Term.values());
        assertThat(fit.estimates().stream().mapToDouble(Estimate::value).toArray())
                .containsExactly(new double[] {60, -40, 900, 50_000}, within(1.0));
        assertThat(fit.estimates()).allMatch(Estimate::isDetermined);
    }

    @Test
    void aWrongModelAndALimitAreNamed() {
        assertThat(fit(simulated(TRUTH, Observed.PROTONS, 100, 0.01, 4), List.of(Parameter.BUFFER_MOLARITY))
                        .warnings())
                .anyMatch(text -> text.contains("correlated"));
        Fit fit = fit(
                simulated(
                        START.with(Parameter.HILL_COEFFICIENT, 1)
                                .with(Parameter.SYMPORTER_RATE, 2000)
                                .withSchemes(List.of(Scheme.OOK)),
                        Observed.RELEASED,
                        100,
                        0.001,
                        5),
                List.of(Parameter.HILL_COEFFICIENT));
        assertThat(fit.warnings()).anyMatch(text -> text.contains("at a limit for hillCoefficient"));
        assertThat(fit.estimates().get(0).low()).isNaN();
    }

    @Test
    void theManualsExampleGoesFromAFileToAFigureThatCarriesItsData() throws IOException {
        Path saved = folder.resolve("fitted.json");
        JsonValue result = Run.of(
                        "fit",
                        "--set",
                        "bits=10",
                        "--set",
                        "bitDuration=10",
                        "--data",
                        "docs/simulated-ph.csv",
                        "--y",
                        "pH",
                        "--signal",
                        "ph",
                        "--vary",
                        "bufferMolarity,pumpRate,protonPermeability",
                        "--save",
                        saved,
                        "--format",
                        "json")
                .json();
        assertThat(Run.number(result.required("parameters").items().get(0), "value"))
                .isCloseTo(8, withinPercentage(10));
        assertThat(Run.number(result, "rms")).isCloseTo(0.015, withinPercentage(10));
        assertThat(Run.of("figure", "protons", saved, "-o", folder.resolve("protons.svg"))
                        .exit())
                .isZero();
        assertThat(Files.readString(folder.resolve("protons.svg"))).contains(">Simulated pH<");
        assertThat(ScenarioFiles.open(folder.resolve("protons.svg")).scenario())
                .isEqualTo(ScenarioFiles.open(saved).scenario())
                .extracting(scenario -> scenario.data().get(0).points().x().length)
                .isEqualTo(251);
    }
}
