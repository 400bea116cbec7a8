package org.vesilink.io;

import java.nio.file.Path;
import org.vesilink.study.Scenario;
import org.vesilink.support.InputException;

/** Opens and saves scenarios. */
public final class ScenarioFiles {
    private ScenarioFiles() {}

    public static Scenario open(Path file) {
        byte[] bytes = SafeFiles.read(file, JsonValue.MOST_MEGABYTES);
        try {
            return ScenarioFormat.read(JsonValue.parse(bytes), Scenario.DEFAULT);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    public static void save(Scenario scenario, Path file) {
        SafeFiles.write(file, ScenarioFormat.write(scenario));
    }
}
