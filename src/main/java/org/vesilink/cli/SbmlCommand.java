package org.vesilink.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.sbml.SbmlExport;
import org.vesilink.study.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sbml",
        description = "Exports the transmitter as SBML Level 3, with one scheme's LED schedule as events.")
final class SbmlCommand extends ScenarioCommand {
    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description = "ook, ook-gi, mam or mem. Default: the scenario's first.")
    private @Nullable String scheme;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to this file instead of standard output.")
    private @Nullable Path output;

    @Override
    public void run() {
        Scenario scenario = input.scenario();
        SbmlExport export = new SbmlExport(scenario, scheme(scheme, scenario));
        print(output, out -> out.write(export.text()));
        warn(export.warnings());
    }
}
