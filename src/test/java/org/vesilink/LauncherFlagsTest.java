package org.vesilink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LauncherFlagsTest {
    /** The script has Java pass over an option that it does not know, so a misspelt one would go unseen. */
    @Test
    void javaTakesEveryOptionWithoutAWord() throws IOException, InterruptedException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:Flags=src/packaging/vesilink.flags",
                        "--version")
                .start();
        assertThat(new String(java.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
                        .replaceAll("Picked up .*\\R", ""))
                .isEmpty();
        assertThat(java.waitFor()).isZero();
    }
}
