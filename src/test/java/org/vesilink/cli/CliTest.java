package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.format.JsonValue;

class CliTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            describe --set bufferMolarity=-5      | bufferMolarity | 0 to 1000 mM
            describe --set bitDuration=abc        | bitDuration    | 0.001 to 1000 s
            describe --set bitDuration=NaN        | bitDuration    | 0.001 to 1000 s
            describe --set hillCoefficient=0.5    | hillCoefficient| 1 to inf
            describe --set distance=200nm         | distance       | overlap
            describe --set distance=2             | (in m)         | µm
            describe --set distance=2s            | distance       | one of m, cm, mm, µm, nm
            describe --set start=warm             | start          | ambient or preloaded
            describe --set bufer=3                | bufer          | bufferMolarity
            describe --set distance               | --set          | KEY=VALUE
            describe --format xml                 | --format       | table, json or csv
            describe missing.json                 | missing.json   | no such file
            describe -o no/such/folder.json       | folder         | does not exist
            simulate --set bits=0120              | bits           | 0 or 1
            simulate --samples-per-bit 0          | samples-per-bit| 1 to 250000
            simulate --samples-per-bit 200000     | samples-per-bit| at most 250000
            simulate --set solver=euler --set bufferMolarity=0 --set vesicleRadius=6nm | solver | too fast
            ber --set symporterRate=1e7 --set vesicleRadius=1um | counts per bit | at most 1000000
            simulat                               | simulat        | simulate
            ber --fast                            | --fast         | --help
            """)
    void badInputNamesTheFieldAndWhatIsAllowed(String line, String field, String allowed) {
        Run run = Run.of((Object[]) line.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(field, allowed).doesNotContain("Exception");
        assertThat(run.err().lines().count()).isLessThanOrEqualTo(2);
    }

    @Test
    void undefinedValuesAreNullAndUnavailableSchemesAreLeftOut() {
        assertThat(Run.of("describe", "--set", "pumpRate=0", "--format", "json").out())
                .contains("\"threshold\": null", "\"thresholdRule\": null", "\"loadMin\": null", "too weak");
        Run run = Run.of("simulate", "--set", "loadTime=3", "--format", "json", "--samples-per-bit", 4);
        assertThat(run.json().required("runs").items())
                .extracting(r -> r.required("scheme").text())
                .containsExactly("ook", "ook-gi");
        assertThat(run.err()).contains("MAM and MEM are unavailable", "loading time of 3 s");
    }

    @Test
    void simulateSamplesTheLedFromTimeZero() {
        JsonValue run = Run.of("simulate", "--set", "bits=101", "--format", "json", "--samples-per-bit", 2)
                .json()
                .required("runs")
                .items()
                .get(1);
        assertThat(Run.numbers(run, "time")).containsExactly(0, 1, 2, 3, 4, 5, 6);
        assertThat(Run.numbers(run, "led")).containsExactly(1, 0, 0, 0, 1, 0, 0);
        assertThat(Run.numbers(run, "cargo")[0]).isCloseTo(300, within(1e-10));
    }

    @Test
    void berWithoutAScenarioIsTheStandardStudy() throws IOException {
        Path file = folder.resolve("study.csv");
        assertThat(Run.of("ber", "-o", file).out()).isEmpty();
        assertThat(Files.readAllLines(file)).hasSize(81).startsWith("scheme,bufferMolarity,rate,ber,standardError");
    }

    @Test
    void settingsApplyTogetherWhateverTheirOrder() {
        assertThat(Run.of("describe", "--set", "receiverRadius=3um", "--set", "distance=10µm")
                        .exit())
                .isZero();
    }

    @Test
    void withoutACommandTheWindowOpens() {
        assertThat(Run.of().out()).isEqualTo("window as left");
        assertThat(Run.of("--set", "bitDuration=1,5").out()).isEqualTo("window [bitDuration=1.5]");
    }

    @Test
    void outputIsTheSameInEveryLocale() {
        Locale before = Locale.getDefault();
        Object[] args = {"simulate", "--set", "BITDURATION=1.5", "--set", "loadTime=MIN", "--set", "initialCargo=3"};
        Run expected = Run.of(args);
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Run.of(args)).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(before);
        }
        assertThat(expected.exit()).isZero();
    }
}
