package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.coding.Codes;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.TextSetting;
import org.vesilink.support.Keyed;

/** What is typed is applied, or answered with the reason why not. */
class InputTest {
    @TempDir
    Path folder;

    private static Run run(String input, String line) {
        return Run.fed(input, (Object[]) line.split(" "));
    }

    @Test
    void whatStandsBeforeTheCommandIsApplied() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "{\"parameters\": {\"bufferMolarity\": 0}}");
        Run expected = Run.of("describe", "--set", "bufferMolarity=0", "--format", "json");
        assertThat(Run.number(expected.json(), "loadMax")).isCloseTo(1.58e-3, within(1e-5));
        assertThat(Run.of("--set", "bufferMolarity=0", "describe", "--format", "json"))
                .isEqualTo(expected);
        assertThat(Run.of(file, "describe", "--format", "json")).isEqualTo(expected);
        assertThat(run(Files.readString(file), "describe - --format json -o -")).isEqualTo(expected);
        assertThat(Run.of(file, "describe", file).err()).contains("two scenarios");
        assertThat(Run.of(file, "schema").exit()).isEqualTo(2);
    }

    @Test
    void theHelpListsEveryKeyAndCode() {
        List<String> words = List.of(Run.of("--help").out().split("[\\s,]+", -1));
        Stream.of(Parameter.ALL, TextSetting.ALL, Codes.FIXED)
                .<Keyed>flatMap(List::stream)
                .forEach(known -> assertThat(words).contains(known.key()));
    }

    @Test
    void helpIsACommand() {
        assertThat(Run.of("help", "ber").out()).startsWith("Usage: vesilink ber");
        assertThat(Run.of("help", "bear").exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "ber": {"bufferMolarities": [5], "rates": [1]} | ber --set bufferMolarity=50 | ber.bufferMolarities
        "ber": {"rates": [1]}                          | ber --set bitDuration=7     | ber.rates
        "ber": {"rates": [1]}                          | ber --set bits=01           | sequences
        "ber": {"rates": [1], "bufferMolarities": "0,20"} | ber                      | [0, 20]
        "ber": {"rates": ["1,2"]}                      | ber                         | [1, 2]
        "ber": {"trials": 50.000}                      | describe                    | is read as 50
        "ber": {"sequences": ["1111"]}                 | optimize --target-ber 1e-3  | both a 0 and a 1
        "ber": {"sequences": ["1111", "01"]}           | sweep --x bitDuration=1:2:2 | 1 of the 2 sequences
        "ber": {"sequences": ["01"]}                   | optimize --set loadTime=1   | the optimiser chooses it
        "parameters": {"ambientProtons": 7.4}          | describe                    | "pH 7.4"
        "schemes": ["ook"]                             | describe --set ambientProtons=7.4 | "pH 7.4"
        "schemes": ["ook"]                             | simulate --set loadTime=1   | none of the chosen schemes
        "schemes": ["ook"]                             | describe --set membraneThickness=1nm | radiusMeans=outer
        "schemes": ["ook"]                             | describe --set distance=3um --set Distance=4um | "4um" overrides "3um"
        "schemes": ["ook"]                             | sweep --x distance=2um:3um:2 --set distance=4um | swept along x
        "schemes": ["ook"]                             | sweep --x distance=2um:3um:2 --target-ber 0.1   | --metric maxRate
        "schemes": ["ook"]                             | simulate --dpi 600          | --dpi has no effect
        """)
    void whatIsOverriddenOrDoubtfulGetsAWarning(String scenario, String line, String warning) {
        Run run = run("{" + scenario + "}", line + " - --format json");
        assertThat(run.json().required("warnings").texts()).anyMatch(text -> text.contains(warning));
        assertThat(run.err()).contains(warning);
    }

    @Test
    void whatIsAppliedGetsNone() {
        assertThat(run("{\"ber\": {\"rates\": \"0,5; 1\"}}", "ber - --set bufferMolarity=5 --set ambientProtons=pH6.5")
                        .err())
                .isEmpty();
    }

    @Test
    void aCountThatCouldBeThousandsIsRefused() {
        assertThat(run("{\"ber\": {\"trials\": \"50.000\"}}", "describe -").err())
                .contains("trials", "ambiguous");
    }

    @Test
    void aSweepBetweenTwoPhValuesStepsInPh() {
        assertThat(run("", "sweep --scheme ook --metric ledTimePerBit --x ambientProtons=pH6:pH8:3 --format json")
                        .json()
                        .required("points")
                        .items())
                .extracting(point -> Run.number(point, "x"))
                .containsExactly(1e-3, 1e-4, 1e-5);
    }

    @Test
    void argumentsDamagedByTheLocaleAreReadFromTheirBytes() {
        String[] damaged = {"--set", "bufferMolarity=0.02\uFFFD\uFFFDM"};
        assertThat(Terminal.undamaged(
                        damaged, "java\0-jar\0--set\0bufferMolarity=0.02\u00A0M\0".getBytes(StandardCharsets.UTF_8)))
                .containsExactly("--set", "bufferMolarity=0.02\u00A0M");
        assertThat(Terminal.undamaged(damaged, "java\0@arguments\0".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(damaged);
    }

    @Test
    void onlyAConsoleGetsItsOwnCodePage() {
        Properties windows = new Properties();
        windows.putAll(Map.of("native.encoding", "Cp1252", "stdout.encoding", "Cp1252", "stderr.encoding", "cp850"));
        assertThat(Terminal.charset(windows, "stdout", false)).isEqualTo(StandardCharsets.UTF_8);
        Charset console = Terminal.charset(windows, "stderr", false);
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        Terminal.writer(shown, console).append("C_ξ = 2 µM").flush();
        assertThat(shown.toString(Charset.forName("IBM850"))).isEqualTo("C_xi = 2 µM");
    }
}
