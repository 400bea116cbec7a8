package org.vesilink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.study.Scenario;
import org.vesilink.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The scenario that a command works on: an optional file, and settings on top of it. */
final class ScenarioOptions {
    @CommandLine.Parameters(
            index = "0+",
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A scenario file, or an SVG, PDF or PNG that VesiLink exported.")
    private @Nullable Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Sets a parameter or the bits, as in distance=2um. Repeatable.")
    private List<String> settings = new ArrayList<>();

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    boolean isGiven() {
        return file != null || !settings.isEmpty();
    }

    Scenario scenario() {
        Map<String, String> changes = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw InputException.notAllowed(
                        "--set", InputException.quote(setting), "KEY=VALUE, as in distance=2um");
            }
            changes.remove(parts[0]);
            changes.put(parts[0], parts[1]);
        }
        return (file == null ? Scenario.DEFAULT : ScenarioFiles.open(file).scenario()).withSettings(changes);
    }
}
