package org.vesilink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherFlagsTest {
    /** The script has Java pass over an option that it does not know, so a misspelt one would go unseen. */
    @Test
    void javaTakesEveryOptionWithoutAWord(@TempDir Path folder) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:Flags=src/packaging/vesilink.flags",
                        "--version")
                .redirectError(errors.toFile())
                .start();
        assertThat(java.waitFor()).isZero();
        assertThat(Files.readString(errors).replaceAll("Picked up .*\\R", "")).isEmpty();
    }

    /** Java passes over a listed class that is gone, so renamed packages would slow the start unseen. */
    @Test
    void nineTenthsOfTheClassesListedForTheArchiveStillExist() throws IOException {
        List<String> listed = Files.readAllLines(Path.of("src/packaging/classes.lst")).stream()
                .filter(line -> line.startsWith("org/vesilink/"))
                .toList();
        assertThat(listed)
                .filteredOn(name -> Main.class.getResource("/" + name + ".class") != null)
                .as("renew the list with src/packaging/record-classes")
                .hasSizeGreaterThan(listed.size() * 9 / 10);
    }
}
