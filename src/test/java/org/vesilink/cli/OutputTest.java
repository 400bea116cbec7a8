package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;

/** Results go where they were sent, in the format that the name promises, and destroy nothing. */
class OutputTest {
    /** Windows lets only privileged users make symbolic links. */
    private static final boolean HAS_LINKS = !OS.WINDOWS.isCurrentOs();

    private static final String SCENARIO = "{\"ber\": {\"rates\": [1, 2], \"sequences\": [\"0110\"]}}";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("a.json"), SCENARIO);
        Files.createLink(folder.resolve("hard.json"), folder.resolve("a.json"));
        if (HAS_LINKS) {
            Files.createSymbolicLink(folder.resolve("link.json"), Path.of("a.json"));
            Files.createSymbolicLink(folder.resolve("dangling.json"), Path.of("b.json"));
            Files.createSymbolicLink(folder.resolve("here"), folder);
        }
        Files.copy(Path.of("src/test/resources/formats/figure-version-1.png"), folder.resolve("hill.png"));
        Files.copy(folder.resolve("hill.png"), folder.resolve("renamed"));
    }

    private Run run(String line) {
        assumeTrue(HAS_LINKS || !line.matches(".*(link|dangling)\\.json.*"));
        return Run.of(Arrays.stream(line.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    }

    /** The command line in a process of its own, with the shell's help. */
    private Process shell(String script) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh", "-c", script.replace("vesilink", "exec \"$JAVA\" org.vesilink.Main"))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "JAVA",
                        System.getProperty("java.home") + "/bin/java",
                        "LC_ALL",
                        "C",
                        "CLASSPATH",
                        Arrays.stream(System.getProperty("java.class.path").split(":"))
                                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                                .collect(Collectors.joining(":"))));
        return builder.start();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ber @a.json -o @a.json                               | overwrite
        ber @a.json -o @here/./link.json                     | overwrite
        describe @hard.json -o @a.json                       | overwrite
        sbml @renamed -o @renamed                            | overwrite
        figure hill @hill.png -o @hill.png                   | overwrite
        figure all @hill.png --format png -o @               | overwrite
        optimize @a.json --save @b.json -o @dangling.json    | two results
        optimize @hill.png --save @hill.png                  | .json
        optimize @renamed --save @renamed                    | holds a figure
        ber @a.json -o @r.xlsx                               | .csv
        ber @a.json --format csv -o @r.svg                   | cannot be written as .svg
        describe -o @r.png                                   | cannot be written as .png
        sbml -o @r.pdf                                       | .xml
        figure hill --format png -o @r.svg                   | .png
        """)
    void aResultThatWouldDestroyOrMisleadIsRefused(String line, String cause) {
        String[] before = folder.toFile().list();
        Run run = run(line);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(folder.resolve("a.json")).hasContent(SCENARIO);
        assertThat(List.of(folder.resolve("hill.png"), folder.resolve("renamed")))
                .allSatisfy(file -> assertThat(file)
                        .hasSameBinaryContentAs(Path.of("src/test/resources/formats/figure-version-1.png")));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
    }

    @Test
    void aScenarioMayBeSavedOverItsOwnFileAndKeepsItsOtherNames() {
        assertThat(run("optimize @a.json --save @link.json").exit()).isZero();
        assertThat(ScenarioFiles.open(folder.resolve("hard.json")).scenario().schemes())
                .hasSize(1);
        assertThat(folder.resolve("link.json")).isSymbolicLink();
    }

    @ParameterizedTest
    @CsvSource({"ber, r.svg", "simulate, r.png", "ber, r.PDF"})
    void aPicturesNameGetsAPicture(String command, String name) {
        assertThat(run(command + " @a.json -o @" + name).exit()).isZero();
        assertThat(ScenarioFiles.open(folder.resolve(name)))
                .extracting(
                        ScenarioFiles.Opened::scenario, ScenarioFiles.Opened::figure, ScenarioFiles.Opened::warnings)
                .containsExactly(ScenarioFormat.parse(SCENARIO), true, List.of());
    }

    @Test
    void aDanglingLinkIsWrittenThrough() {
        run("describe -o @dangling.json");
        assertThat(folder.resolve("dangling.json")).isSymbolicLink();
        assertThat(folder.resolve("b.json")).content().contains("\"threshold\"");
    }

    @Test
    void aFileThatAnotherProgramReadsIsReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("r.csv"), "old".repeat(1000));
        // On Windows, this stream forbids renaming the file, and allows writing it.
        try (InputStream viewer = new FileInputStream(file.toFile())) {
            assertThat(viewer.read()).isEqualTo('o');
            assertThat(run("describe -o @r.csv").err()).isEmpty();
        }
        assertThat(file).hasContent(run("describe --format csv").out());
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aFileThatAnotherProgramLocksStaysWholeAndTheCauseIsNamed() throws Exception {
        Path file = Files.writeString(folder.resolve("r.csv"), "old");
        String[] before = folder.toFile().list();
        try (FileChannel excel =
                FileChannel.open(file, StandardOpenOption.READ, option("NOSHARE_WRITE"), option("NOSHARE_DELETE"))) {
            assertThat(excel.size()).isEqualTo(3);
            assertThat(run("describe -o @r.csv").err()).contains("r.csv: cannot be written", "another program");
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
    }

    /** Windows's sharing options, whose class the compiler does not admit by name. */
    private static OpenOption option(String name) throws ReflectiveOperationException {
        return (OpenOption) Class.forName("com.sun.nio.file.ExtendedOpenOption")
                .getField(name)
                .get(null);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileKeepsItsGroupAndModeEvenInAReadOnlyFolder() throws IOException {
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("locked")).resolve("r.csv"), "old".repeat(1000));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        if (Files.getAttribute(file, "unix:uid").equals(0)) {
            Files.setAttribute(file, "unix:gid", 42);
        }
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        Files.setPosixFilePermissions(file.getParent(), PosixFilePermissions.fromString("r-xr-xr-x"));
        Run run = run("describe -o @locked/r.csv");
        Files.setPosixFilePermissions(file.getParent(), PosixFilePermissions.fromString("rwxr-xr-x"));
        assertThat(run.exit()).isZero();
        assertThat(file).hasContent(run("describe --format csv").out());
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void openDescriptorsAreAddedTo() throws Exception {
        shell("echo first > log; (vesilink describe -o /dev/stdout) >> log; (vesilink describe -o /dev/fd/3) 3>> log")
                .waitFor();
        assertThat(folder.resolve("log"))
                .hasContent("first\n" + run("describe").out().repeat(2));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theCLocaleCostsNoUnitAndAPathIsRefusedInWords() throws IOException {
        String output = new String(
                shell(
                                "(vesilink describe --set \"$(printf 'bufferMolarity=0.02\\302\\240M')\"); vesilink describe \"$(printf 'gr\\303\\274n.json')\"")
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
        assertThat(output)
                .startsWith(run("describe").out())
                .contains("use a UTF-8 locale")
                .doesNotContain("Exception");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedWriteLeavesNothingBehind() throws Exception {
        String[] before = folder.toFile().list();
        Process process = shell("vesilink simulate --samples-per-bit 15000 -o big.txt");
        while (process.isAlive() && folder.toFile().list().length == before.length) {
            Thread.sleep(5);
        }
        process.destroy();
        assertThat(process.waitFor()).as("ended by the signal").isEqualTo(143);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
    }
}
