package org.vesilink.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.FileExtensions;
import org.vesilink.io.sbml.SbmlExport;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sbml",
        description = "Exports the transmitter as SBML Level 3, with one scheme's LED schedule as events.")
final class SbmlCommand extends ScenarioCommand {
    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description = "ook, ook-gi, mam, mem or an own scheme's name. Default: the scenario's first.")
    private @Nullable String scheme;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to this file; - is standard output, the default.")
    private @Nullable Path output;

    @Override
    void execute() {
        if (output != null) {
            FileExtensions.require(output, "a model", List.of("xml", "sbml"));
            claim(output, false);
        }
        Scenario scenario = scenario();
        Scheme chosen = scheme(scheme, scenario);
        SbmlExport export = new SbmlExport(scenario, chosen);
        print(output, out -> out.write(export.text()));
        warn(Overrides.of(scenario, List.of(chosen)));
        warn(export.warnings());
    }
}
