package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.format.Json;
import org.vesilink.io.KeptFigures;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.question.NamedFigure;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.scenario.Manuscript;
import org.vesilink.scenario.Reset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.About;

class KeptFiguresTest {
    @TempDir
    Path folder;

    private Path paper;

    private Path exported(String name, Object... command) {
        Path file = folder.resolve(name);
        assertThat(Run.of(Stream.concat(Stream.of(command), Stream.of("--set", "sequenceCount=2", "-o", file))
                                .toArray())
                        .exit())
                .isZero();
        return file;
    }

    @BeforeEach
    void keepTwo() throws IOException {
        paper = Files.writeString(
                folder.resolve("paper.json"), "{notes: 'For the review', parameters: {distance: '5um'}}");
        Run run = Run.of(
                "keep",
                paper,
                exported("ber.svg", "ber", "--size", "100x70"),
                exported("protons.tex", "figure", "protons", "--set", "bufferMolarity=5"),
                "--caption",
                "First");
        assertThat(run.exit()).as(run.err()).isZero();
    }

    private Scenario kept() {
        return ScenarioFiles.open(paper).scenario();
    }

    private void rename(String... names) {
        KeptFigure figure = kept().manuscript().figures().get(1);
        ScenarioFiles.save(
                kept().withManuscript(new Manuscript(
                        Stream.of(names)
                                .map(name -> new KeptFigure(name, "", "", figure.content()))
                                .toList(),
                        "")),
                paper);
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void eachIsDrawnAgainFromItsOwnScenarioAndPage() throws IOException {
        assertThat(Run.of("figure", "kept", paper, "-o", folder.resolve("out")).exit())
                .isZero();
        assertThat(folder.resolve("out/ber.svg")).hasSameBinaryContentAs(folder.resolve("ber.svg"));

        Run.of("figure", "kept", paper, "-o", folder.resolve("out"), "--format", "pdf", "--set", "pumpRate=900");
        Scenario drawn = ScenarioFiles.open(folder.resolve("out/protons.pdf")).scenario();
        assertThat(drawn).isEqualTo(Samples.scenario("bufferMolarity=5", "sequenceCount=2", "pumpRate=900"));
    }

    @Test
    void keepingANameAgainReplacesItInItsPlaceAndKeepsItsCaption() {
        Run.of("keep", paper, exported("ber.png", "figure", "hill"));
        List<KeptFigure> figures = kept().manuscript().figures();
        assertThat(figures).extracting(KeptFigure::name).containsExactly("ber", "protons");
        assertThat(figures).extracting(KeptFigure::caption).containsOnly("First");
        assertThat(figures.get(0).release()).isEqualTo(About.version());
        assertThat(KeptFigures.open(figures.get(0)).recipe().question()).isEqualTo(NamedFigure.HILL);
    }

    @Test
    void noExportCarriesThemAndNeitherASearchNorAResetLosesThem() throws IOException {
        assertThat(Files.readString(exported("hill.svg", "figure", "hill", paper)))
                .doesNotContain("For the review", "protons");
        assertThat(Run.of("sbml", paper).out()).doesNotContain("For the review");
        Manuscript before = kept().manuscript();
        assertThat(Run.of("optimize", paper, "--set", "sequenceCount=2", "--save", paper)
                        .exit())
                .isZero();
        assertThat(Reset.of(kept()).manuscript()).isEqualTo(before);
    }

    @Test
    void aFitKeepsItsIntervals() {
        Object[] fit = {"fit", "resources/examples/two-buffers.json", "--vary", "pumpRate"};
        Run.of("keep", paper, exported("fit.pdf", fit));
        double low = Double.parseDouble(Run.of(Stream.concat(Stream.of(fit), Stream.of("--format", "json"))
                        .toArray())
                .json()
                .required("parameters")
                .items()
                .get(0)
                .required("low")
                .text());
        assertThat(KeptFigures.open(kept().manuscript().figures().get(2))
                        .table()
                        .orElseThrow()
                        .rows()
                        .iterator()
                        .next())
                .contains("pumpRate", low);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "width": 100|"width": "wide"|wide
            "shows"|"show"|unknown key
            "scenario"|"lost"|needs the key "scenario"
            """)
    void aDamagedFigureIsNamedAndStaysWhileTheOthersAreWritten(String good, String bad, String cause)
            throws IOException {
        Files.writeString(paper, Files.readString(paper).replaceFirst(good, bad));
        Run run = Run.of("figure", "kept", paper, "-o", folder.resolve("out"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("1 of the 2", "\"ber\" is damaged", cause);
        assertThat(written()).containsExactly("protons.svg");

        assertThat(Run.of("keep", paper, exported("hill.svg", "figure", "hill")).err())
                .contains("\"ber\" is damaged");
        assertThat(Files.readString(paper)).contains(bad, "\"hill\"");
    }

    @Test
    void anyNameGivesAFileOfItsOwnInsideTheFolder() throws IOException {
        rename("../up", "a/b", "a:b", "A_B", "NUL", "x".repeat(300));
        assertThat(Run.of("figure", "kept", paper, "-o", folder.resolve("out"), "--format", "csv")
                        .exit())
                .isZero();
        assertThat(written())
                .containsExactlyInAnyOrder(
                        "_._up.csv", "a_b.csv", "a_b 2.csv", "A_B 3.csv", "NUL_.csv", "x".repeat(240) + ".csv");
    }

    @Test
    void whatCannotBeKeptChangesNothing() throws IOException {
        rename(IntStream.range(0, 49).mapToObj(Integer::toString).toArray(String[]::new));
        String before = Files.readString(paper);
        assertThat(Run.of("keep", paper, folder.resolve("ber.svg"), folder.resolve("protons.tex"))
                        .err())
                .contains("kept figures", "at most 50");
        assertThat(Run.of("keep", paper, "src/test/resources/formats/figure-version-2.svg")
                        .err())
                .contains("does not say what it shows");
        assertThat(Run.of("keep", folder.resolve("ber.svg"), folder.resolve("protons.tex"))
                        .exit())
                .isEqualTo(2);
        assertThat(paper).hasContent(before);
    }

    @Test
    void aFigureIsRefusedIfItsDataWouldMakeTheFileTooLargeToOpen() {
        KeptFigure heavy = new KeptFigure("", "", "", Json.line(Map.of("table", new int[250_000])));
        Scenario one = KeptFigures.keep(Scenario.DEFAULT, heavy.named("one"));
        assertThatThrownBy(() -> KeptFigures.keep(one, heavy.named("two")))
                .hasMessageContaining("too large to open again");
    }
}
