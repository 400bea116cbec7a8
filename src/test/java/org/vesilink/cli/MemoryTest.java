package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.Main;

/** Long sequences stay within the memory, on any number of cores. Each run is a process of its own, with a small heap. */
@Tag("slow")
class MemoryTest {
    @TempDir
    Path folder;

    /** An eighth of the largest study that the limits admit, in an eighth of a gigabyte. */
    @Test
    void longSequencesRunInLittleMemory() throws IOException, InterruptedException {
        Path scenario = Files.writeString(folder.resolve("long.json"), """
                {"code": "bch-7-4", "receiver": {"kind": "sequence", "samples": 16}, "schemes": ["ook"],
                 "ber": {"rates": [0.5, 0.6, 0.7], "bufferMolarities": [0], "sequenceCount": 5, "sequenceLength": 12500, "trials": 1}}""");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:ActiveProcessorCount=8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "ber",
                        scenario.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(run.waitFor()).as(output).isZero();
    }

    @Test
    void aSequenceThatCannotFitIsRefusedAtOnce() {
        Run run = Run.fed(
                "{'code': 'bch-255-9', 'ber': {'sequenceCount': 1, 'sequenceLength': 100000, 'trials': 1}}",
                "ber",
                "-");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("one sequence", "at most 5000000");
    }
}
