package org.vesilink.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vesilink.io.export.EmbeddedScenario;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** Opens scenario files and exported figures, and saves scenario files. */
public final class ScenarioFiles {
    private static final int MOST_FIGURE_MEGABYTES = 64;

    /**
     * What a file held.
     *
     * @param figure whether it was a picture, which saving must never overwrite with a scenario
     * @param warnings the values that may have meant something else
     */
    public record Opened(Scenario scenario, boolean figure, List<String> warnings) {}

    private ScenarioFiles() {}

    public static Opened open(Path file) {
        boolean namedAsFigure =
                Keyed.find(ExportFormat.ALL, SafeFiles.ending(file)).isPresent();
        return open(
                file.toString(),
                SafeFiles.read(file, namedAsFigure ? MOST_FIGURE_MEGABYTES : JsonValue.MOST_MEGABYTES));
    }

    public static Opened open(String name, InputStream in) {
        return open(name, SafeFiles.read(name, in, MOST_FIGURE_MEGABYTES));
    }

    private static Opened open(String name, byte[] bytes) {
        try {
            List<String> warnings = new ArrayList<>();
            Optional<ExportFormat> picture = EmbeddedScenario.kind(bytes);
            Scenario scenario = picture.map(kind -> ScenarioFormat.parse(EmbeddedScenario.extract(bytes, kind)))
                    .orElseGet(() -> ScenarioFormat.read(JsonValue.parse(bytes), Scenario.DEFAULT, warnings::add));
            return new Opened(scenario, picture.isPresent(), List.copyOf(warnings));
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    /** Refuses a name that promises something other than JSON, and a file that holds a picture or a model. */
    public static void requireSavable(Path file) {
        FileExtensions.require(file, "a scenario", List.of("json"));
        SafeFiles.requireWritable(file);
        if (EmbeddedScenario.kind(SafeFiles.start(file)).isPresent()) {
            throw new InputException(file
                    + ": this file holds a figure or a model, which the scenario would replace; give another name.");
        }
    }

    public static void save(Scenario scenario, Path file) {
        requireSavable(file);
        SafeFiles.write(file, ScenarioFormat.write(scenario));
    }
}
