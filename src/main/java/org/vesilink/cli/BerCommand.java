package org.vesilink.cli;

import org.vesilink.question.BerQuestion;
import org.vesilink.scenario.Scenario;
import picocli.CommandLine.Command;

@Command(
        name = "ber",
        description =
                "Prints the bit error rate against the rate. Without a scenario, runs the standard study. With -o FILE.svg, .pdf, .png or .tex, draws it.")
final class BerCommand extends ChartCommand {
    @Override
    Asked ask(Scenario scenario) {
        return new Asked(new BerQuestion(), scenario);
    }
}
