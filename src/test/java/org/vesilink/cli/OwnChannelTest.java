package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.channel.ChannelTable;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.parameter.Keyword;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;

class OwnChannelTest {
    private static final String TABLE =
            "{channel: {name: 'duct', time: [0.5, 1, 2, 4], absorbed: [0.01, 0.06, 0.15, 0.15]}}";

    @TempDir
    Path folder;

    private Run simulate(String rows, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("duct.csv"), rows.replace('/', '\n'));
        return Run.of(Stream.concat(
                        Stream.of("simulate", "--set", "bits=101", "--format", "json", "--channel", file),
                        Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private static double[] received(Run run) {
        return Run.numbers(run.json().required("runs").items().get(0), "received");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t (s),F/0.5,0.01/1,0.06/2,0.15/4,0.15                    | ''
            Time (ms);Absorbed (%)/0;0/500;1/1000;6/2000;15/4000;15  | ''
            t (s),n/0.5,10/1,60/2,150/4,150                          | --channel-molecules 1000
            t (s),n/0.5,10/1,50/2,90/4,0                             | --channel-molecules 1e3 --channel-values step
            run,n,t/1,0.01,500/1,0.06,1000/1,0.15,2000/1,0.15,4000   | --channel-read x=3 --channel-read y=n --channel-read x-unit=ms
            """)
    void anImportedTableGivesWhatTheScenariosKeyGives(String rows, String options) throws IOException {
        double[] expected = received(Run.fed(TABLE, "simulate", "-", "--set", "bits=101", "--format", "json"));
        assertThat(received(simulate(rows, options))).containsExactly(expected, within(1e-9));
        assertThat(expected).isNotEqualTo(received(Run.of("simulate", "--set", "bits=101", "--format", "json")));
    }

    @Test
    void aRateIsIntegrated() throws IOException {
        double[] expected = received(simulate("t (s),F/1,0.05/2,0.1/3,0.1", ""));
        assertThat(received(simulate("t (s),rate/0,0/1,0.1/2,0/3,0", "--channel-values rate")))
                .containsExactly(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,F/1,0.1/2,0.3/3,0.2/4,0.4 | line 4 | falls from 0.3 to 0.2
            t,F/1,0.1/2,1.5/3,2         | line 3 | passes 1
            t,F/0,0.1/2,0.3/3,0.4       | line 2 | must start at 0
            t,F/1,0.1/2,0.2/2,0.3/4,0.4 | line 4 | times must rise
            t,F/1,0.1                   | line   | two rows
            """)
    void aFaultyTableIsRefusedWithItsLineAndItsCause(String rows, String line, String cause) throws IOException {
        Run run = simulate(rows, "");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("duct.csv", line, cause);
    }

    @Test
    void aFaultInAScenarioNamesItsPoint() {
        assertThat(Run.fed("{channel: {time: [1, 2, 3],\nabsorbed: [0.1,\n0.05, 0.2]}}", "ber", "-")
                        .err())
                .contains("line 3", "point 2", "falls");
        assertThat(Run.fed("{channel: {time: [1], absorbed: [0.1]}}", "ber", "-")
                        .err())
                .contains("line 1", "too short");
        assertThat(Run.fed("{channel: {time: [1, 2], absorbed: [0.1]}}", "ber", "-")
                        .err())
                .contains("2 times and 1 shares");
    }

    @Test
    void whatItReplacesGetsAWarning() {
        assertThat(Run.fed(TABLE, "simulate", "-", "--set", "distance=3um").err())
                .contains("distance has no effect");
        assertThat(Run.fed(TABLE, "sweep", "-", "--x", "halfLife=1,2", "--set", "sequenceCount=1")
                        .err())
                .contains("halfLife has no effect");
    }

    @Test
    void aDesignHasItsOwnChannelOrTheBuiltInOneOrFollows() {
        Scenario scenario = ScenarioFormat.parse(
                TABLE.replaceFirst(
                        "}$",
                        ", compare: [{name: 'a', channel: 'built-in'}, {name: 'b'}, {name: 'c', channel: {time: [1, 2], absorbed: [0.1, 0.1]}}]}"));
        assertThat(Compared.visible(scenario))
                .extracting(design -> design.scenario()
                        .chain()
                        .channel()
                        .map(ChannelTable::name)
                        .orElse(""))
                .containsExactly("", "duct", "Own channel");
        assertThat(ScenarioFormat.parse(ScenarioFormat.write(scenario))).isEqualTo(scenario);
    }

    @Test
    void aPinnedDesignKeepsItsVesicleAndItsChannelAndNeedsNoNewerFormat() {
        String pinned = ScenarioFormat.write(Comparisons.pin(Scenario.DEFAULT));
        assertThat(pinned).contains("\"formatVersion\": 3").doesNotContain("transmitter", "channel");
        Scenario moved = ScenarioFormat.read(
                        JsonValue.parse(TABLE.getBytes(StandardCharsets.UTF_8)), ScenarioFormat.parse(pinned))
                .withSettings(Map.of("transmitter", "burst"));
        assertThat(Compared.visible(moved).get(0).scenario().departures()).isEmpty();
        assertThat(ScenarioFormat.write(Comparisons.addIdeal(Scenario.DEFAULT, Keyword.SWITCH)))
                .contains("\"formatVersion\": 4");
    }
}
