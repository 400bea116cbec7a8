package org.vesilink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.coding.DataBits;
import org.vesilink.detection.Noise;
import org.vesilink.format.JsonValue;
import org.vesilink.format.Table;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.InputException;
import org.vesilink.support.SystemException;

class ScenarioFormatTest {
    private static final String CLEAN = """
            {
              "parameters": { "bufferMolarity": 5, "distance": 3e-6, "bitDuration": 0.5, "hillCoefficient": "inf" },
              "bits": "01101001",
              "schemes": ["ook-gi", "mem"],
              "ber": { "rates": [0.5, 1], "trials": 50000, "method": "monte-carlo" }
            }
            """;
    private static final String AS_TYPED = """
            // A scenario as a person writes it: 3 µm apart.
            {
              "Parameters": { "BufferMolarity": "5 mM", distance: "3 µm", /* short */ "bit_duration": "500 ms", "hillcoefficient": "∞", },
              "BITS": "0110 1001",
              "schemes": ["OOK_GI", 'Mem',],
              "ber": { "rates": ["0,5", "1 bit/s"], "trials": "50 000", "method": "Monte Carlo" },
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void aFileAsPeopleWriteItEqualsTheCleanOne(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "")
                + AS_TYPED.replace("\n", "\r\n").replace("∞", charset.startsWith("UTF") ? "∞" : "Infinity");
        assertThat(ScenarioFiles.open(Files.write(folder.resolve("s.json"), text.getBytes(Charset.forName(charset))))
                        .scenario())
                .isEqualTo(ScenarioFormat.parse(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {~"parameters": {~"distnace": 1}}                     | line 3 | nearest known one is "distance"
            {~"ber": {"rate": [1]}}                               | line 2 | nearest known one is "rates"
            {"distance": 1e-6}                                    | line 1 | inside "parameters"
            {"bits": "01",~"Bits": "10"}                          | line 2 | duplicate key
            {"future": 1, "formatVersion": 5}                     | newer  | update
            {"parameters": {"bitDuration": 1,5}}                  | line 1 | decimal comma
            {"parameters": {"bufferMolarity": 20 mM}}             | line 1 | in quotes
            {"parameters": {"bitDuration": null}}                 | bitDuration | a number or a text
            {"parameters": {"bitDuration": [1]}}                  | bitDuration | a list
            {"parameters": 3}                                     | parameters | an object
            {"bits": 0110}                                        | line 1 | in quotes
            {“bits”: “01”}                                        | line 1 | curly quotes
            {"schemes": ["ook", "pam"]}                           | pam    | ook, ook-gi, mam or mem
            {"schemes": []}                                       | schemes | at least one
            {"ber": {"rates": [0]}}                               | rates  | 0.001 to 1000 bit/s
            {"ber": {"sequenceCount": 2.5}}                       | sequenceCount | whole number
            {"ber": {"sequenceLength": 1e9}}                      | sequenceLength | 1 to 100000
            {"bits": "01"                                         | line 1 | ends early
            {} {}                                                 | line 1 | more text
            [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]             | nested | 16
            ~                                                     | empty  | {}
            """)
    void aFaultyFileIsRefusedWithItsCause(String text, String place, String cause) {
        assertThatThrownBy(() -> ScenarioFormat.parse(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void aPastedCodeFenceIsIgnored() {
        assertThat(ScenarioFormat.parse("```json\n" + CLEAN + "```\n")).isEqualTo(ScenarioFormat.parse(CLEAN));
    }

    @Test
    void aHugeFileIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("huge.json"), "{}" + " ".repeat(8_000_000));
        assertThatThrownBy(() -> ScenarioFiles.open(file)).hasMessageContaining("8 MB");
    }

    @Test
    void aLongSequenceIsNotRefusedForTheDefaultCount() {
        assertThat(ScenarioFormat.parse("{\"ber\": {\"sequenceLength\": 100000, \"sequenceCount\": 2}}")
                        .ber()
                        .sequences()
                        .totalBits())
                .isEqualTo(200_000);
    }

    /** This file must open, whole, in every later release. Never edit it. */
    @Test
    void aVersionOneFileOpensWhole() {
        byte[] bytes = SafeFiles.resource("/formats/scenario-version-1.json");
        Scenario scenario = ScenarioFormat.read(JsonValue.parse(bytes), Scenario.DEFAULT);
        List<JsonValue> stored = JsonValue.parse(bytes).required("parameters").members();
        assertThat(stored).hasSize(26).allSatisfy(member -> {
            Parameter parameter = Parameter.byKey(member.key());
            assertThat(scenario.parameters().get(parameter).key())
                    .isEqualTo(member.text())
                    .isNotEqualTo(parameter.defaultValue().key());
        });
        assertThat(scenario.bits().digits()).isEqualTo("100110");
        assertThat(scenario.schemes()).containsExactly(Scheme.MEM, Scheme.OOK_GI);
        assertThat(scenario.ber())
                .isEqualTo(new BerSettings(
                        List.of(0.25, 1.5),
                        List.of(2.0, 10.0),
                        new Sequences(3, 50, 9007199254740993L, List.of(new DataBits("0101"), new DataBits("110"))),
                        Noise.POISSON,
                        BerMethod.MONTE_CARLO,
                        1234));
    }

    @Property(tries = 100, seed = "8")
    void savingKeepsEveryValueToTheLastDigit(@ForAll long seed) {
        Scenario scenario = Scenario.DEFAULT.withParameters(Samples.atLimits(seed));
        String text = ScenarioFormat.write(scenario);
        assertThat(ScenarioFormat.parse(text)).isEqualTo(scenario);
        for (Parameter parameter : Parameter.MODEL) {
            assertThat(text.contains('"' + parameter.key() + '"'))
                    .as(parameter.key())
                    .isEqualTo(parameter.formatVersion() == 1);
        }
    }

    @Test
    void aMediumOrABatchNeedsVersionThreeWithAllItsKeys() {
        Scenario scenario = Samples.scenario("halfLife=0.123456789", "vesicles=7", "leakSpread=0.3", "pumpFactor=1.1");
        String text = ScenarioFormat.write(scenario);
        assertThat(ScenarioFormat.parse(text)).isEqualTo(scenario);
        assertThat(text)
                .contains("\"formatVersion\": 3")
                .contains(Parameter.MODEL.stream()
                        .filter(parameter -> parameter.formatVersion() <= 3)
                        .map(Parameter::key)
                        .toList());
    }

    @Test
    void aFailedWriteLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.json"), CLEAN);
        assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(SystemException.class)
                .hasMessageContainingAll("kept.json", "No space left");
        assertThat(file).hasContent(CLEAN);
        assertThat(folder.toFile().list()).containsExactly("kept.json");
    }

    @Test
    void textStaysTextInCsv() throws IOException {
        StringWriter csv = new StringWriter();
        new Table(List.of("a, b", "c"), List.of(List.of("=SUM(A1)", -1.5), List.of("say \"hi\"", Double.NaN)))
                .writeCsv(csv);
        assertThat(csv).hasToString("\"a, b\",c\n'=SUM(A1),-1.5\n\"say \"\"hi\"\"\",\n");
    }
}
