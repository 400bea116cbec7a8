package org.vesilink.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vesilink.parameter.Quantities;
import org.vesilink.question.SignalsQuestion;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description =
                "Sends the scenario's bits with each scheme, and prints the time series. With -o FILE.svg, .pdf, .png or .tex, draws them.")
final class SimulateCommand extends ChartCommand {

    @Option(
            names = "--samples-per-bit",
            paramLabel = "N",
            description =
                    "Samples in each bit; the accuracy does not depend on it. Default: 20; in a picture, as many as it needs.")
    private @Nullable String samplesPerBit;

    @Override
    Asked ask(Scenario scenario) {
        Optional<Integer> samples = Optional.ofNullable(samplesPerBit)
                .map(text -> (int) Quantities.parseWhole("--samples-per-bit", text, 1, Limits.SAMPLES));
        return new Asked(new SignalsQuestion(samples), scenario);
    }
}
