package org.vesilink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceCheckTest {
    @ParameterizedTest
    @CsvSource({"pom.xml, true", "src/main/A.java, true", "src/main, true", "resources, true", "README.md, false"})
    void onlyANewerSourceOrItsFolderNeedsABuild(String changed, boolean stale, @TempDir Path project)
            throws IOException {
        Files.createDirectories(project.resolve("src/main"));
        Files.createDirectory(project.resolve("resources"));
        for (String name : new String[] {"pom.xml", "src/main/A.java", "README.md", "built.jar"}) {
            Files.createFile(project.resolve(name));
        }
        Instant built = Instant.now().plusSeconds(60);
        Path jar = Files.setLastModifiedTime(project.resolve("built.jar"), FileTime.from(built));
        Files.setLastModifiedTime(project.resolve(changed), FileTime.from(built.plusSeconds(1)));
        assertThat(SourceCheck.isStale(project, jar)).isEqualTo(stale);
    }
}
