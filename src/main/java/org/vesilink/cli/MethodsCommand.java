package org.vesilink.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.FileExtensions;
import org.vesilink.io.methods.Methods;
import org.vesilink.io.methods.MethodsFormat;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Keyed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "methods",
        description = "Writes what a paper must state: the parameters in use, the model and the study, and BibTeX.")
final class MethodsCommand extends ScenarioCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to this .tex or .md file; - is standard output, the default.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "tex or md. Default: by the file's ending, or else md.")
    private @Nullable String format;

    @Override
    void execute() {
        MethodsFormat byEnding = output == null ? MethodsFormat.MD : MethodsFormat.of(output);
        MethodsFormat kind = format == null ? byEnding : Keyed.parse("--format", MethodsFormat.ALL, format);
        if (output != null) {
            FileExtensions.require(output, "the methods", format == null ? MethodsFormat.ENDINGS : List.of(kind.key()));
            claim(output, false);
        }
        Scenario scenario = scenario();
        Methods methods = new Methods(scenario);
        print(output, out -> out.write(kind.text(methods)));
        warn(Overrides.of(scenario, scenario.schemes()));
        warn(methods.warnings());
    }
}
