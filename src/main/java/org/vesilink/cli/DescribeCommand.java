package org.vesilink.cli;

import org.vesilink.question.DescribeQuestion;
import org.vesilink.scenario.Scenario;
import picocli.CommandLine.Command;

@Command(name = "describe", description = "Prints the proton threshold, the equilibrium and the loading times.")
final class DescribeCommand extends QuestionCommand {
    @Override
    Asked ask(Scenario scenario) {
        return new Asked(new DescribeQuestion(), scenario);
    }
}
