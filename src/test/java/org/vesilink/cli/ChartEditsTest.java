package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.scenario.Reset;
import org.vesilink.scenario.Scenario;

/** A scenario's "charts", as the commands draw them. */
class ChartEditsTest {
    private static final String STUDY =
            "\"ber\": {\"sequenceCount\": 2, \"sequenceLength\": 30, \"rates\": [0.2, 0.5, 1]}";

    @TempDir
    Path folder;

    private Path scenario(String charts, String more) throws IOException {
        return Files.writeString(folder.resolve("s.json"), "{" + STUDY + more + ",\n\"charts\": " + charts + "}");
    }

    private Run draw(String chart, String charts, String format) throws IOException {
        return Run.of("figure", chart, scenario(charts, ""), "--format", format, "-o", "-");
    }

    @Test
    void aFigureShowsItsEdits() throws IOException {
        Run run = draw("ber", """
                {"ber": {"title": "A <b> & c", "x": {"label": "Speed"}, "y": {"label": ""},
                         "rename": {"MAM": "Reference"}, "hide": ["OOK-GI", "QAM"]}}""", "svg");
        assertThat(run.out())
                .contains(">A &lt;b&gt; &amp; c</text>", ">Speed</text>", ">Reference</text>", ">OOK</text>")
                .doesNotContain(">MAM</text>", ">OOK-GI</text>", ">Bit error rate</text>");
        assertThat(run.err())
                .contains("charts.ber.hide: \"QAM\" matches nothing")
                .doesNotContain("\"OOK-GI\" matches");
    }

    @Test
    void limitsAreInSiUnitsAndNamesStayTextInCsv() throws IOException {
        Run run = draw(
                "buffer",
                "{\"buffer\": {\"title\": \"=1+1\", \"x\": {\"label\": \"@level\", \"from\": 1e-4, \"to\": 2e-4}}}",
                "csv");
        List<String> lines = run.out().lines().toList();
        assertThat(lines.get(0)).contains(",'@level,");
        assertThat(lines.stream().skip(1)).isNotEmpty().allSatisfy(line -> {
            assertThat(line).startsWith("'=1+1,");
            assertThat(Double.parseDouble(line.split(",", -1)[2])).as("in µM").isBetween(0.1, 0.2 + 1e-9);
        });
    }

    @ParameterizedTest
    @CsvSource({"A, X, '>X: MAM<'", "MAM, X, '>A: X<'", "'A: MAM', X, '>X<'"})
    void aNameMatchesEitherPartOfAKeyOrTheWhole(String name, String newName, String label) throws IOException {
        String designs =
                ", \"name\": \"A\", \"schemes\": [\"mam\"], \"compare\": [{\"name\": \"B\", \"schemes\": [\"ook\"]}]";
        Path renamed = scenario("{\"protons\": {\"rename\": {\"" + name + "\": \"" + newName + "\"}}}", designs);
        assertThat(Run.of("figure", "protons", renamed, "-o", "-").out())
                .contains(label)
                .doesNotContain(">A: MAM<");
        Path hidden = scenario("{\"protons\": {\"hide\": \"" + name + "\"}}", designs);
        assertThat(Run.of("figure", "protons", hidden, "--format", "csv", "-o", "-")
                        .out())
                .contains("OOK")
                .doesNotContain("MAM");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{hill: {x: {from: 2, to: 1}}} | line 2: charts.hill.x: from (2) must be below to (1)",
                "{hill: {y: {from: 0, log: true}}} | line 2: charts.hill.y.from: 0 on a logarithmic axis",
                "{ber: {y: {from: 0}}} | line 2: charts.ber.y.from: 0 on a logarithmic axis",
                "{sweep: {y: {from: 0}}} | charts.sweep.y.from: 0 on a logarithmic axis",
                "{pie: {}} | line 2: charts: \"pie\" is not allowed",
                "{ber: {legend: 'middle'}} | charts.ber, legend: \"middle\" is not allowed"
            })
    void badEditsNameTheirPlace(String charts, String message) throws IOException {
        Path figure = folder.resolve("f.svg");
        Run run = Run.of("sweep", scenario(charts, ""), "--x", "distance=1um:2um:2", "-o", figure);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(figure).doesNotExist();
    }

    @Test
    void charactersThatTheFontLacksAreNamed() throws IOException {
        Run run = draw("hill", "{\"hill\": {\"title\": \"θ 囊泡 😀\"}}", "pdf");
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("The font lacks \"囊泡😀\"");
    }

    @Test
    void editsAreSavedAsVersionThreeAndSurviveAReset() {
        Scenario edited = ScenarioFormat.parse(
                "{charts: {fit: {title: '', x: {from: 0, log: false}, legend: 'top-left', rename: {a: 'b'}, hide: ['c']}}}");
        assertThat(ScenarioFormat.toJson(edited)).containsEntry("formatVersion", 3);
        assertThat(ScenarioFormat.parse(ScenarioFormat.write(edited))).isEqualTo(edited);
        assertThat(Reset.of(edited)).isEqualTo(edited);
        assertThat(Reset.kept(edited)).contains("chart edits");
        assertThat(ScenarioFormat.toJson(ScenarioFormat.parse("{charts: {ber: {}}}")))
                .containsEntry("formatVersion", 1);
    }
}
