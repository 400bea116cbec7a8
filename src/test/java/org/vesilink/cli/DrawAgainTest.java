package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSize;
import org.vesilink.io.export.Recipe;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.FitQuestion;
import org.vesilink.question.Question;
import org.vesilink.question.Snapshot;
import org.vesilink.question.WhoFailsQuestion;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Scenario;

/** "figure OLD -o NEW". */
class DrawAgainTest {
    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("s.json"), """
                {"schemes": ["ook", "mam"], "ber": {"sequenceCount": 2, "sequenceLength": 20, "rates": [0.2, 0.5, 1]},
                 "compare": [{"name": "Far", "parameters": {"distance": "3 um"}}], "charts": {"sweep": {"title": "Mine"}}}""");
    }

    private Path run(String command, Object input, String output) {
        Path file = folder.resolve(output);
        Run run = Run.of(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(input, "-o", file))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return file;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "figure timing --size 120x90 --font-size 7 --greyscale",
                "ber",
                "simulate --samples-per-bit 4",
                "sweep --x distance=1um:2um:3:log --metric moleculesPerBit --scheme mam",
                "sweep --x distance=1um:2um:2 --y bitDuration=1:2:2",
                "sensitivity --metric loadTime",
                "optimize --allow-preload"
            })
    void aCommandsFigureComesBackTheSame(String command) {
        Path old = run(command, scenario, "old.svg");
        assertThat(run("figure", old, "new.svg")).hasSameBinaryContentAs(old);
    }

    @Test
    void everyFormatCarriesTheViewAndTakesChanges() {
        Path pdf = run("figure", run("figure hill --size 100x80", scenario, "a.png"), "b.pdf");
        assertThat(run("figure --set hillCoefficient=2", pdf, "c.svg"))
                .hasSameBinaryContentAs(run("figure hill --size 100x80 --set hillCoefficient=2", scenario, "d.svg"));
    }

    @Test
    void whoFailsKeepsItsFactorAndTarget() throws IOException {
        Scenario batch = ScenarioFiles.open(scenario)
                .scenario()
                .withSettings(Map.of("radiusSpread", "0.2", "pumpSpread", "0.2"));
        Question asked = new WhoFailsQuestion(Optional.of(Parameter.PUMP_FACTOR), 0.037);
        Path old = folder.resolve("old.svg");
        FigureFiles.save(
                Snapshot.of(asked, asked.answer(batch), Viewport.WHOLE),
                ExportFormat.SVG,
                PageSize.TWO_COLUMNS.page(),
                old);

        Path again = run("figure", old, "new.svg");
        assertThat(ScenarioFiles.open(again).recipe().map(Recipe::question)).contains(asked);
        assertThat(Files.readString(again)).contains(Parameter.PUMP_FACTOR.label(), "Target: 0.037");
        assertThat(again).hasSameBinaryContentAs(old);
    }

    @Test
    void aFitIsFittedAgain() {
        Path old = run(
                "fit --set bits=10 --set bitDuration=10 --data docs/simulated-ph.csv --y 2 --signal ph --vary pumpRate --free offset",
                scenario,
                "old.svg");
        ScenarioFiles.Opened before = ScenarioFiles.open(old);
        ScenarioFiles.Opened after = ScenarioFiles.open(run("figure --set pumpRate=500", old, "new.svg"));
        assertThat(after.recipe().map(Recipe::question))
                .contains(new FitQuestion(
                        List.of("Simulated pH"),
                        "ook",
                        List.of(Parameter.PUMP_RATE),
                        List.of(Calibration.Term.OFFSET)));
        assertThat(after.scenario().parameters().number(Parameter.PUMP_RATE))
                .isCloseTo(before.scenario().parameters().number(Parameter.PUMP_RATE), withinPercentage(0.1));
    }

    @Test
    void aFigureWithoutAViewMustBeNamed() throws IOException {
        Path old = run("figure hill", scenario, "old.svg");
        assertThat(Run.of("figure", old, "-o", old).err()).contains("this is the input");
        Files.writeString(old, Files.readString(old).replaceAll("(?s)<view .*</view>", ""));
        Run run = Run.of("figure", old, "-o", folder.resolve("new.svg"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("has only its scenario", "Name the chart");
    }
}
