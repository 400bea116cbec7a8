package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.io.ScenarioFiles;

/** Saving a fit keeps every set of data that the scenario had. */
class FitSaveTest {
    @TempDir
    Path folder;

    private Run fit(Path scenario, String rows) {
        return Run.fed(
                "t (s),pH\n" + rows,
                "fit",
                scenario,
                "--data",
                "-",
                "--y",
                "pH",
                "--signal",
                "ph",
                "--vary",
                "distance",
                "--save",
                scenario);
    }

    @Test
    void anotherSetOfTheSameNameIsAddedAndTheSamePointsAreKeptOnce() throws IOException {
        Path scenario = Files.writeString(folder.resolve("s.json"), "{}");
        String first = "0,6.4\n1,6.4\n2,6.3\n3,6\n";
        fit(scenario, first);
        Run second = fit(scenario, "0,6.4\n1,6.4\n2,6.2\n3,5.9\n");
        fit(scenario, first);

        assertThat(second.err()).contains("\"2: pH\"");
        assertThat(ScenarioFiles.open(scenario).scenario().data())
                .extracting(set -> set.name() + " ends at " + set.points().y()[3])
                .containsExactly("pH ends at 6.0", "2: pH ends at 5.9");
    }
}
