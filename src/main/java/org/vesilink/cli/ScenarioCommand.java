package org.vesilink.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.Answer;
import org.vesilink.question.Question;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Source;
import org.vesilink.scenario.Manuscript;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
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
                        input.otherFiles().stream().map(file -> new Input(file, false)))
                .toList();
    }

    /** Reads the scenario. It can be asked for once, as it may come from standard input. */
    final Scenario scenario() {
        return input.scenario(cli().terminal.in(), this::warn);
    }

    /** Another scenario than the file's, with --set and --compare on top. */
    final Scenario changed(Scenario base) {
        return input.changed(base, cli().terminal.in(), this::warn);
    }

    /** The name of the scenario that is given. */
    final Optional<String> scenarioSource() {
        return input.source();
    }

    /** The figures that the scenario keeps. Of its warnings, those of damaged figures come with each, and the others are not about them. */
    final Manuscript manuscript() {
        return input.base(cli().terminal.in(), warning -> {}).manuscript();
    }

    /** Computes an answer under a progress line, and passes on its warnings. */
    final Answer answer(Question question, Scenario scenario, Purpose purpose) {
        warn(question.ignored(scenario));
        Source source = new DirectSource(purpose) {
            @Override
            protected <R> R run(Function<Progress, R> computation) {
                return stopsEarly() ? CtrlC.cancels(() -> withProgress(computation)) : withProgress(computation);
            }

            @Override
            protected boolean keepsUnfinished() {
                return stopsEarly();
            }
        };
        Answer answer = question.answer(scenario, source);
        warn(answer.warnings());
        return answer;
    }

    /** Whether Ctrl-C gives the result so far, instead of ending the program. */
    boolean stopsEarly() {
        return false;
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
        return named == null ? scenario.schemes().get(0) : scenario.chain().scheme("--scheme", named);
    }
}
