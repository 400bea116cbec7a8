package org.vesilink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.coding.DataBits;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.InputException;

class ChainFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "ownSchemes": [{"name": "a", "rules": [{"bits": "01", "on": []}]}]             | "a", rule 1, bits | in brackets
        "ownSchemes": [{"name": "a", "rules": [{"bits": "00000[1]", "on": []}]}]       | rule 1 | up to 4 bits before
        "ownSchemes": [{"name": "a", "rules": [{"bits": "[1]", "on": [["0%"]]}]}]      | rule 1, on | [from, to]
        "ownSchemes": [{"name": "a", "rules": [{"bits": "[1]", "on": ["0%", "soon"]}]}] | "soon" | loadTime
        "ownSchemes": [{"name": "a", "rules": []}, {"name": "A", "rules": []}]         | "A" | is taken
        "ownSchemes": [{"name": "Mam", "rules": []}]                                   | "Mam" | is taken
        "schemes": ["mine"]                                                            | "mine" | ook, ook-gi, mam or mem
        "code": {"words": {"00": "000", "01": "001", "10": "010"}}                     | 11 is missing | all 4
        "code": {"words": {"0": "01", "1": "01"}}                                      | 01 is repeated | its own
        "code": {"words": {"0": "01", "1": "100"}}                                     | 1 → 100 | lengths
        "code": "bch-127-100"                                                          | bch-127-100 | 120, 113, 106, 99
        "code": "bch-100-90"                                                           | bch-100-90 | 63, 127, 255
        "receiver": {"window": [1, 0.5]}                                               | window | ends after it starts
        "receiver": {"window": [0, 1.5]}                                               | window | at most 1 long
        "receiver": {"kind": "sequence", "back": 7}                                    | back | 0 to 6
        "receiver": {"threshold": "best"}                                              | "best" | per-sequence, common or a whole number
        "preamble": "10101010101010101"                                                | preamble | 0 to 16
        """)
    void aFaultIsNamedWithItsPlaceAndWhatIsAllowed(String text, String place, String allowed) {
        assertThatThrownBy(() -> ScenarioFormat.parse("{\n" + text + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 2", place, allowed);
    }

    /** This file must open, whole, in every later release. Never edit it. */
    @Test
    void aVersionTwoFileOpensWholeAndIsSavedAsItWas() {
        Scenario scenario = ScenarioFiles.open(Path.of("src/test/resources/formats/scenario-version-2.json"))
                .scenario();
        assertThat(TextSetting.ALL.stream().map(setting -> setting.get(scenario)))
                .containsExactly("0110", "mem,Früh θ", "110", "own codebook", "feedback", "17", "5", "2", "0", "3");
        assertThat(scenario.schemes().get(1).rules())
                .extracting(rule -> rule.bits().text() + " " + rule.line())
                .containsExactly("1?[0]1 12.5% to 0.3 s; -loadTime to 100%", "[1] 0% to -guardTime");
        assertThat(scenario.parameters()).isEqualTo(Samples.parameters("windowStart=0.25", "windowEnd=1.1"));
        assertThat(scenario.chain().code().encode(new DataBits("01")).digits()).isEqualTo("001110");
        assertThat(ScenarioFormat.parse(ScenarioFormat.write(scenario))).isEqualTo(scenario);
        assertThat(ScenarioFormat.write(scenario)).contains("\"formatVersion\": 2");
    }

    @Test
    void aScenarioWithoutTheNewKeysIsSavedAsVersionOne() {
        assertThat(ScenarioFormat.write(Samples.scenario("code=none")))
                .contains("\"formatVersion\": 1")
                .doesNotContain("window", "\"receiver\"", "ownSchemes");
    }

    @Test
    void aCopyOfAPapersSchemeGivesItsResults() {
        for (Scheme scheme : Scheme.PAPER) {
            Chain chain = Chain.PAPER.plus("copy", scheme.rules());
            List<Trace> traces = Transmission.of(
                            ScenarioFormat.parse(ScenarioFormat.write(Scenario.DEFAULT
                                    .withChain(chain)
                                    .withSchemes(
                                            List.of(scheme, chain.ownSchemes().get(0))))),
                            2)
                    .traces();
            assertThat(traces.get(1).received()).isEqualTo(traces.get(0).received());
        }
    }

    @Test
    void aNameStaysTextEverywhere() throws IOException {
        String name = "=<b>&θ_{x}, 'q'";
        Path file = Files.writeString(
                folder.resolve("s.json"),
                "{\"ownSchemes\": [{\"name\": \"" + name
                        + "\", \"rules\": [{\"bits\": \"[?]\", \"on\": \"0% to 50%\"}, {\"bits\": \"[1]\", \"on\": []}]}]}");
        Run csv = Run.of("simulate", file, "--format", "csv", "--samples-per-bit", 1);
        assertThat(csv.out()).contains("\n\"'" + name + "\",0,");
        assertThat(csv.err()).contains("Rule 2", "can never match");
        assertThat(Run.of("figure", "protons", file, "-o", "-").out()).contains(">=&lt;b&gt;&amp;θ_{x}, 'q'</text>");
        assertThat(Run.of("sbml", file, "--scheme", name).out()).contains("Vesicle transmitter, =&lt;b&gt;&amp;θ_{x}");
        Run.of("figure", "protons", file, "-o", folder.resolve("f.png"));
        assertThat(ScenarioFiles.open(folder.resolve("f.png")).scenario())
                .isEqualTo(ScenarioFiles.open(file).scenario());
    }

    @Test
    void savedDataOpenWholeAndDamagedOnesAreNamed() {
        Scenario scenario = ScenarioFiles.open(Path.of("src/test/resources/formats/scenario-version-2-data.json"))
                .scenario();
        assertThat(scenario.data().get(0).points().y()).hasSize(126);
        assertThat(ScenarioFormat.parse(ScenarioFormat.write(scenario))).isEqualTo(scenario);
        assertThat(ScenarioFormat.toJson(scenario)).containsEntry("formatVersion", 2);
        assertThatThrownBy(() -> ScenarioFormat.parse("{data: [{name: 'a', signal: 'ph', x: [0, 1], y: [7]}]}"))
                .hasMessageContaining("as many x as y");
    }
}
