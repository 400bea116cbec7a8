package org.vesilink.cli;

import org.vesilink.question.ErrorsQuestion;
import org.vesilink.scenario.Scenario;
import picocli.CommandLine.Command;

@Command(
        name = "errors",
        description =
                "Sorts the errors by the pattern of each bit's neighbours, at the scenario's own bit duration and buffer. With -o FILE.svg, .pdf, .png or .tex, draws them.")
final class ErrorsCommand extends ChartCommand {
    @Override
    Asked ask(Scenario scenario) {
        return new Asked(new ErrorsQuestion(), scenario);
    }
}
