package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Conditions;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Curve;

/** What a command does not listen to, or cannot show, it says. */
class SilentSettingsTest {
    @TempDir
    Path folder;

    private static Run run(String line) {
        return Run.of((Object[]) line.split(" "));
    }

    private static List<JsonValue> points(Run run) {
        return run.json().required("points").items();
    }

    /** The expected values are those of vesicles solved one by one. */
    @ParameterizedTest
    @CsvSource({"radiusSpread=0.25, 8, 0.70", "pumpSpread=1, 7, 0.32"})
    void theYieldHoldsWhereVesiclesRunOut(String spread, int bit, double expected) {
        Run run = run("sweep --scheme ook --metric yield --format json --set " + spread + " --x bitDuration=" + bit
                + ":" + bit + ":1");
        assertThat(Run.number(points(run).get(0), "value")).isCloseTo(expected, within(0.03));
        assertThat(run.err()).containsPattern("runs out .* \\d+% of the vesicles");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vesicles=1", "pumpSpread=0.02"})
    void noErrorsSeenMeetsNoTargetThatTheTrialsCannotShow(String batch) {
        Run run = Run.fed("{\"ber\": {\"trials\": 20, \"sequenceCount\": 2}}", (Object[])
                ("sweep - --scheme mam --metric yield --target-ber 1e-9 --x bitDuration=5:5:1 --set receiver=sequence --format json --set "
                                + batch)
                        .split(" "));
        assertThat(points(run)).isEmpty();
        assertThat(run.err()).contains("trials are too few");
    }

    @Test
    void aStudyThatLeavesOutTheScenariosBufferSaysSo() {
        String study = "{\"ber\": {\"bufferMolarities\": [20], \"rates\": [1]}}";
        assertThat(Run.fed(study, "ber", "-", "--set", "bufferMolarity=7.9").err())
                .contains("leaves out the scenario's own buffer of 7.9 mM", "auto");
        assertThat(Run.fed(study, "ber", "-").err()).isEmpty();
    }

    @Test
    void aFitSaysWhatItsSetsConditionsFix() throws IOException {
        Scenario truth = Samples.scenario("schemes=ook", "bits=10");
        Trace trace = Transmission.of(truth, 8).traces().get(0);
        Conditions buffer = Conditions.NONE.withParameters(Map.of(Parameter.BUFFER_MOLARITY, new Value.Amount(20)));
        Dataset data =
                new Dataset("run", Observed.PROTONS, "", new Curve(trace.time(), trace.protons()), Calibration.NONE);
        Path file =
                Files.writeString(folder.resolve("data.json"), ScenarioFormat.write(truth.addData(data.with(buffer))));
        assertThat(Run.of("fit", file, "--vary", "pumpRate", "--set", "bufferMolarity=50", "--set", "pumpRate=3000")
                        .err())
                .contains("Setting bufferMolarity has no effect here: the conditions of every set")
                .doesNotContain("Setting pumpRate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate --set radiusFactor=20",
                "ber --set radiusFactor=20",
                "sweep --metric moleculesPerBit --x radiusFactor=1:20:2",
                "simulate --set radiusFactor=5 --set radiusSpread=0.5 --set bits=1"
            })
    void aVesicleThatOverlapsTheReceiverIsNamed(String line) {
        assertThat(run(line + " --set distance=1um --set schemes=ook").err()).contains("would overlap the receiver");
    }

    @Test
    void aDesignThatDiffersOnlyInTheSweptParameterIsLeftOutAndNamesNothing() {
        String compared =
                "{'schemes': ['ook'], 'compare': [{'name': 'Weak', 'parameters': {'bufferMolarity': 5}}, {'name': 'Far', 'parameters': {'bufferMolarity': 5, 'distance': '3 um'}}]}";
        Run run = Run.fed(compared, "sweep", "-", "--x", "bufferMolarity=0:10:2", "--format", "csv");
        assertThat(run.err())
                .contains(
                        "\"Weak\" is left out: it differs only in bufferMolarity",
                        "\"Far\": Setting bufferMolarity has no effect here");
        assertThat(run.out()).contains("Far,ook").doesNotContain("Weak", "20 mM");
    }

    @Test
    void constantSequencesAreReadWithoutErrorOnlyByThePapersReceiver() {
        String study =
                "{\"schemes\": [\"ook\"], \"ber\": {\"sequences\": [\"11111111\"], \"rates\": [0.2], \"trials\": 20}}";
        assertThat(Run.fed(study, "ber", "-").err()).contains("read without error");
        assertThat(Run.fed(study, "ber", "-", "--set", "code=manchester").err())
                .contains("both a 0 and a 1")
                .doesNotContain("read without error");
    }
}
