package org.vesilink.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.api.Link;
import org.vesilink.cli.Run;
import org.vesilink.support.Latex;
import org.vesilink.support.Numbers;

/** What needs pdflatex is skipped without it, unless -Dvesilink.requireTex=true demands it, as CI does. */
class LatexExportTest {
    private static final String AWKWARD = """
            {name: 'Schäfer 中 [a], b=c]', schemes: ['mam'], bits: '0110', ber: {sequenceCount: 2, sequenceLength: 30, rates: [0.3, 1]},
             compare: [{name: '\\\\input{missing}', parameters: {distance: '3um'}}],
             charts: {ber: {title: '50% of #1 & ~x^_ $\\\\stop$', x: {label: '$R = 1/T_\\\\mathrm{b}$'}, style: {MAM: {colour: '#123456'}}}}}""";

    @TempDir
    Path folder;

    private String export(String name, String... command) throws IOException {
        Path scenario = Files.writeString(folder.resolve("awkward.json"), AWKWARD);
        Path file = folder.resolve(name + ".tex");
        Run run = Run.of(Stream.concat(Stream.of(command), Stream.of(scenario, "-o", file))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return Files.readString(file);
    }

    private static boolean hasTex() throws InterruptedException {
        try {
            return new ProcessBuilder("kpsewhich", "pgfplots.sty")
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException missing) {
            return false;
        }
    }

    /** Returns the log. */
    private String compile(String document) throws IOException, InterruptedException {
        Assumptions.assumeTrue(Boolean.getBoolean("vesilink.requireTex") || hasTex());
        Files.writeString(folder.resolve("test.tex"), document);
        Process latex = new ProcessBuilder(
                        "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "test.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(latex.waitFor()).as(log).isZero();
        return log;
    }

    private static String document(String packages, String body) {
        return "\\documentclass{article}\\usepackage{amsmath}" + packages + "\\begin{document}\n" + body
                + "\n\\end{document}\n";
    }

    @Test
    void curvesArePlotsInTheirAxissUnitsAndUsersTextIsNoCommand() throws IOException {
        String tex = export("ber", "ber");
        double ber = Link.parse(AWKWARD).berStudy().values().get(0).ber();
        assertThat(tex)
                .contains(
                        "\\begin{axis}",
                        "ymode=log",
                        "(0.3," + Numbers.format(ber, 6) + ")",
                        "xlabel={$R = 1/T_\\mathrm{b}$}",
                        "{HTML}{123456}")
                .contains(
                        "\\addlegendentry{\\textbackslash{}input\\{missing\\}}", "50\\% of \\#1 \\&", "Sch\\\"{a}fer");
        assertThat(tex.replaceAll("(?m)^%.*", "")).doesNotContain("\\input", "\\stop");
        assertThat(tex.replace("中", "")).matches("\\p{ASCII}*");
    }

    @Test
    void itIsDrawnAgainLikeAnyOtherExportEvenInsideAFigureEnvironment() throws IOException {
        String first = export("first", "figure", "ber");
        Path edited = Files.writeString(
                folder.resolve("edited.tex"), ("\\begin{figure}\n" + first + "\\end{figure}\n").replace("\n", " \r\n"));
        Run again = Run.of("figure", edited, "-o", "-", "--format", "tex");
        assertThat(again.out()).isEqualTo(first);
        assertThat(again.err()).contains("pdflatex has no command for \"中\"");
    }

    @Test
    void aMapOfTooManyCellsIsCoarsenedWithAWarning() {
        Run run = Run.of(
                "sweep",
                "--scheme",
                "mam",
                "--metric",
                "ledTimePerBit",
                "--x",
                "distance=1um:2um:300",
                "--y",
                "halfLife=1,2",
                "--set",
                "sequences=01",
                "-o",
                folder.resolve("map.tex"));
        assertThat(run.err()).contains("one stands for each block of 2 × 1");
    }

    @Test
    void everyKindOfMarkCompiles() throws IOException, InterruptedException {
        export("lanes", "figure", "overview", "--set", "radiusSpread=0.1");
        export("insets", "figure", "received");
        export("bars", "errors");
        export("intervals", "ber", "--set", "method=monte-carlo", "--set", "trials=50");
        export("heat", "sweep", "--x", "bufferMolarity=0:20:4", "--y", "bitDuration=1:4:4:log");
        export(
                "best",
                "sweep",
                "--x",
                "bufferMolarity=0:20:4",
                "--y",
                "bitDuration=1:4:4:log",
                "--set",
                "schemes=ook,mam,mem");
        String body = Stream.of("lanes", "insets", "bars", "intervals", "heat", "best")
                .map(name -> "\\input{" + name + "}\\newpage")
                .collect(Collectors.joining("\n"));
        assertThat(compile(document("\\usepackage{pgfplots}\\pgfplotsset{compat=1.18}", body)))
                .contains("6 pages")
                .doesNotContain("pgfplots Warning");
    }

    @Test
    void theMethodsAndAnyRandomLabelCompileWithAmsmathAlone() throws IOException, InterruptedException {
        export("methods", "methods", "--set", "code=bch-7-4", "--set", "halfLife=1e-5", "--set", "hillCoefficient=inf");
        List<String> pieces = List.of(
                "x",
                "2",
                "_",
                "^",
                "{",
                "}",
                "'",
                " ",
                "-",
                "θ",
                "µ",
                "\\alpha",
                "\\mathrm",
                "\\text",
                "{a}",
                "\\,",
                "\\le",
                "%",
                "&",
                "é");
        SplittableRandom random = new SplittableRandom(1);
        List<String> labels = Stream.generate(() -> random.ints(1 + random.nextInt(6), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining("", "$", "$")))
                .limit(30_000)
                .map(Latex::of)
                .distinct()
                .toList();
        assertThat(labels.stream().filter(label -> label.startsWith("$"))).hasSizeGreaterThan(1000);
        compile(document(
                "",
                "\\input{methods}\n"
                        + labels.stream()
                                .map(label -> "\\setbox0\\hbox{" + label + "}")
                                .collect(Collectors.joining("\n"))));
    }

    @Test
    void theExamplePaperIsBuiltByItsTwoCommands() throws IOException, InterruptedException {
        Path example = Path.of("docs", "example-paper");
        assertThat(Run.of("figure", "kept", example.resolve("paper.json"), "-o", folder, "--format", "tex")
                        .exit())
                .isZero();
        assertThat(Run.of("methods", example.resolve("paper.json"), "-o", folder.resolve("methods.tex"))
                        .exit())
                .isZero();
        assertThat(compile(Files.readString(example.resolve("paper.tex")))).doesNotContain("Overfull \\hbox");
    }
}
