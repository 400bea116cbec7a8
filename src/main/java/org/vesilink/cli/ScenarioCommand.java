package org.vesilink.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.figure.question.Question;
import org.vesilink.figure.question.Snapshot;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Keyed;
import picocli.CommandLine.Mixin;

/** A subcommand that works on a scenario. */
abstract class ScenarioCommand extends OutputCommand {
    @Mixin
    private ScenarioOptions input = new ScenarioOptions();

    @Override
    public final void run() {
        input.follow(cli().input);
        super.run();
    }

    @Override
    List<Input> inputs() {
        return Stream.concat(
                        input.file().stream().map(file -> new Input(file, true)),
                        input.compared().stream().map(file -> new Input(file, false)))
                .toList();
    }

    /** Reads the scenario. It can be asked for once, as it may come from standard input. */
    final Scenario scenario() {
        return input.scenario(cli().terminal.in(), warning -> warn(List.of(warning)));
    }

    /** Another scenario than the file's, with --set and --compare on top. */
    final Scenario changed(Scenario base) {
        return input.changed(base, cli().terminal.in(), warning -> warn(List.of(warning)));
    }

    final Optional<Path> scenarioFile() {
        return input.file();
    }

    /** Computes a figure, and passes on its warnings. */
    final Snapshot ask(Question question, Scenario scenario) {
        warn(question.overrides(scenario));
        return snapshot(question, withProgress(progress -> question.draw(scenario, progress)));
    }

    final Snapshot snapshot(Question question, NamedFigure.Drawn drawn) {
        warn(drawn.warnings());
        return Snapshot.of(question, drawn, Viewport.WHOLE);
    }

    final boolean hasScenario() {
        return input.isGiven();
    }

    /** Warns of each --set that has no effect. */
    final void warn(Overrides overrides) {
        warn(overrides.warnings(input.keys()));
    }

    /** The scheme that --scheme names, or else the scenario's first. */
    static Scheme scheme(@Nullable String named, Scenario scenario) {
        return named == null
                ? scenario.schemes().get(0)
                : Keyed.parse("--scheme", scenario.chain().allSchemes(), named);
    }
}
