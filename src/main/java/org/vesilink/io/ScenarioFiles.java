package org.vesilink.io;

import java.nio.file.Path;
import java.util.Optional;
import org.vesilink.io.export.EmbeddedScenario;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.study.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** Opens scenario files and exported figures, and saves scenario files. */
public final class ScenarioFiles {
    private static final int MOST_FIGURE_MEGABYTES = 64;

    /**
     * What a file held.
     *
     * @param figure whether it was a picture, which saving must never overwrite with a scenario
     */
    public record Opened(Scenario scenario, boolean figure) {}

    private ScenarioFiles() {}

    public static Opened open(Path file) {
        boolean namedAsFigure =
                Keyed.find(ExportFormat.ALL, SafeFiles.ending(file)).isPresent();
        byte[] bytes = SafeFiles.read(file, namedAsFigure ? MOST_FIGURE_MEGABYTES : JsonValue.MOST_MEGABYTES);
        try {
            Optional<ExportFormat> picture = EmbeddedScenario.kind(bytes);
            return new Opened(
                    picture.map(kind -> ScenarioFormat.parse(EmbeddedScenario.extract(bytes, kind)))
                            .orElseGet(() -> ScenarioFormat.read(JsonValue.parse(bytes), Scenario.DEFAULT)),
                    picture.isPresent());
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    public static void save(Scenario scenario, Path file) {
        SafeFiles.write(file, ScenarioFormat.write(scenario));
    }
}
