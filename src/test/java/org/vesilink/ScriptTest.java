package org.vesilink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vesilink.ScriptProject.await;
import static org.vesilink.ScriptProject.finish;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.ScriptProject.Result;

/** The script {@code vesilink}, always in a path with spaces and started through a link. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class ScriptTest {
    private static final String OUTPUT = "[] in my work: ";

    private ScriptProject project;

    @BeforeEach
    void createProject(@TempDir Path folder) throws IOException {
        project = new ScriptProject(folder);
        project.preventArchives();
    }

    @Test
    void theFirstStartBuildsAndLeavesTheCommandItsStreamsFolderAndStatus() throws Exception {
        Result result = finish(project.start("two words", "*"), "typed");
        assertThat(result.out()).isEqualTo("[two words, *] in my work: typed");
        assertThat(result.err()).startsWith("vesilink: building").hasLineCount(1);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void aFreshJarRunsWithoutAWordWhateverTheDatesOfTheSources() throws Exception {
        Files.setLastModifiedTime(
                project.file("pom.xml"), FileTime.from(Instant.now().plus(Duration.ofDays(1))));
        project.run();
        project.write("src/test/java/MainTest.java", "not part of the program");
        assertThat(project.run()).isEqualTo(new Result(0, OUTPUT, ""));
        assertThat(project.builds()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/main/java/Main.java", "resources/styles/app.css", "pom.xml"})
    void aChangedFileIsBuilt(String name) throws Exception {
        project.run();
        project.write(name, "changed");
        project.run();
        assertThat(project.builds()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/main/java/Main.java", "resources/styles/app.css", "target/vesilink.jar"})
    void aDeletedFileLeadsToABuildInANewFolder(String name) throws Exception {
        project.run();
        Files.delete(project.file(name));
        project.run();
        assertThat(Files.readAllLines(project.file("builds"))).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void aSourceSavedDuringTheBuildIsBuiltAtTheNextStart() throws Exception {
        project.write("edit", "");
        project.run();
        project.run();
        assertThat(project.builds()).isEqualTo(2);
    }

    @Test
    void aFailedBuildGivesItsCauseAndNeverRunsTheOldJar() throws Exception {
        project.run();
        project.write("pom.xml", "changed");
        project.write("fail", "");
        for (int attempt = 0; attempt < 2; attempt++) {
            Result result = project.run();
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).contains("';' expected", "the build failed");
        }
        assertThat(project.file("target/vesilink.jar")).hasSameBinaryContentAs(project.file("program.jar"));
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        project.write("hold", "");
        Process first = project.start();
        await(() -> project.builds() == 1);
        Process second = project.start();
        await(() -> second.getErrorStream().available() > 0);
        // Long enough for the second to look at the lock's owner.
        Thread.sleep(1500);
        Files.delete(project.file("hold"));
        assertThat(finish(first, "").out()).isEqualTo(OUTPUT);
        assertThat(finish(second, "").out()).isEqualTo(OUTPUT);
        assertThat(project.builds()).isEqualTo(1);
    }

    @Test
    void aKilledBuildNeitherBlocksTheNextNorLeavesFiles() throws Exception {
        project.write("hold", "");
        Process killed = project.start();
        await(() -> project.builds() == 1);
        List<ProcessHandle> maven = killed.descendants().toList();
        killed.destroyForcibly().waitFor();
        maven.forEach(ProcessHandle::destroyForcibly);
        Files.delete(project.file("hold"));
        assertThat(project.run().out()).isEqualTo(OUTPUT);
        assertThat(project.file("target").toFile().list()).containsOnly("vesilink.jar", "archives");
    }

    @Test
    void anOldLockIsBrokenThoughItsProcessIdIsInUseAgain() throws Exception {
        project.write("target/build.lock", ProcessHandle.current().pid() + "\n");
        Files.setLastModifiedTime(
                project.file("target/build.lock"), FileTime.from(Instant.now().minus(Duration.ofHours(1))));
        assertThat(project.run().out()).isEqualTo(OUTPUT);
    }

    @Test
    void anOpenJarIsNotRewritten() throws Exception {
        project.write("target/vesilink.jar", "the open jar");
        Files.setLastModifiedTime(project.file("target/vesilink.jar"), FileTime.fromMillis(0));
        try (InputStream open = Files.newInputStream(project.file("target/vesilink.jar"))) {
            assertThat(project.run().out()).isEqualTo(OUTPUT);
            assertThat(open).hasContent("the open jar");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exit 127                                                             | cannot run
            echo java full version \\"1.8.0_452-b09\\"                           | is Java 1.8.0_452
            echo openjdk full version \\"11.0.27+6\\"                            | is Java 11.0.27
            echo openjdk full version \\"21+35\\"; echo "  java.home = /the/jre" | has no compiler
            """)
    void anUnfitJavaIsNamedInOneLine(String java, String cause) throws Exception {
        project.useJava(java);
        Result result = project.run();
        assertThat(result.err()).contains(cause, "JDK 17 or newer").hasLineCount(1);
        assertThat(result.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"17.0.15+6, false", "22.0.2+9, false", "23+37, true", "25.0.1+8-LTS, true"})
    void onlyAJavaThatKnowsTheOptionIsToldToAllowUnsafe(String version, boolean told) throws Exception {
        project.run();
        project.useJava("echo openjdk full version \\\"" + version + "\\\" \"$@\"");
        assertThat(project.run().out().contains("--sun-misc-unsafe-memory-access=allow -jar"))
                .isEqualTo(told);
    }

    @Test
    void aLaterStartUsesTheArchiveButNotWithAnotherJavaOrJar() throws Exception {
        Files.delete(project.file("target/archives"));
        await(() -> project.run("options").out().contains("vesilink.jsa"));

        project.useJava("exec \"$real\" \"$@\"");
        assertThat(project.run("options").out()).contains("-XX:Flags").doesNotContain("vesilink.jsa");
        await(() -> project.run("options").out().contains("vesilink.jsa"));

        project.write("pom.xml", "changed");
        assertThat(project.run("options").out()).contains("-XX:Flags").doesNotContain("vesilink.jsa");
        await(() -> project.run("options").out().contains("vesilink.jsa"));
        assertThat(project.file("target/archives").toFile().list()).hasSize(1);
    }

    @Test
    void anArchiveThatHangsHoldsUpNothing() throws Exception {
        Files.delete(project.file("target/archives"));
        project.useJava("""
                [ "$1" = -Xshare:dump ] || exec "$real" "$@"
                echo "half an archive" >unfinished.jsa
                echo $$ >>../../../dumps
                exec sleep 100
                """);
        project.write("dumps", "");
        try {
            assertThat(project.run().out()).isEqualTo(OUTPUT);
            await(() -> Files.size(project.file("dumps")) > 0);
            assertThat(project.run("options").out()).contains("-XX:Flags").doesNotContain(".jsa");
            assertThat(Files.readAllLines(project.file("dumps"))).hasSize(1);
        } finally {
            for (String id : Files.readAllLines(project.file("dumps"))) {
                ProcessHandle.of(Long.parseLong(id)).ifPresent(ProcessHandle::destroy);
            }
        }
    }
}
