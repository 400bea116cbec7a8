package org.vesilink.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.question.Answer;
import org.vesilink.question.Question;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Scenario;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Mixin;

/** A subcommand that makes a question from its options, and prints the answer's table. */
abstract class QuestionCommand extends ScenarioCommand implements IExitCodeGenerator {
    @Mixin
    ReportOptions options = new ReportOptions();

    private boolean unfinished;

    /** A question, and the scenario that it is asked of. */
    record Asked(Question question, Scenario scenario) {}

    abstract Asked ask(Scenario scenario);

    /** The file for the scenario that a search or a fit finds. */
    @Nullable
    Path saveTo() {
        return null;
    }

    @Override
    public int getExitCode() {
        return unfinished ? CtrlC.EXIT_CODE : 0;
    }

    @Override
    void execute() {
        printTable(false);
    }

    final void printTable(boolean canDraw) {
        Consumer<ResultTable> reporter = reporter(options, canDraw);
        Answer answer = answer(ask(scenario()), Purpose.TABLE);
        ResultTable table = answer.found()
                .map(found -> answer.table().with("scenario", () -> ScenarioFormat.toJson(found)))
                .orElse(answer.table());
        reporter.accept(table);
    }

    final Answer answer(Asked asked, Purpose purpose) {
        Path save = saveTo();
        if (save != null) {
            claimForScenario(save);
        }
        Answer answer = answer(asked.question, asked.scenario, purpose);
        unfinished = !answer.main().finished();
        if (save != null) {
            print(save, out -> out.write(ScenarioFormat.write(answer.found().orElseThrow())));
        }
        return answer;
    }
}
