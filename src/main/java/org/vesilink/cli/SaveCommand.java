package org.vesilink.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.ScenarioFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "save",
        description = "Writes the scenario, with --set and the other options applied, as a complete file.")
final class SaveCommand extends ScenarioCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to this .json file; - is standard output, the default.")
    private @Nullable Path output;

    @Override
    void execute() {
        if (output != null) {
            claimForScenario(output);
        }
        String text = ScenarioFiles.text(scenario());
        print(output, out -> out.write(text));
    }
}
