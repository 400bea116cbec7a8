package org.vesilink;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;

/** Tells vesilink.cmd whether it must build, as a batch file cannot compare the dates of files. */
final class SourceCheck {
    private static final List<String> SOURCES = List.of("src/main", "resources", "pom.xml");

    private SourceCheck() {}

    /** Takes the project's folder and the jar, and exits with 0 if the jar is current. */
    public static void main(String[] args) throws IOException {
        System.exit(isStale(Path.of(args[0]), Path.of(args[1])) ? 1 : 0);
    }

    /** Folders count too, because deleting a file changes its folder. */
    static boolean isStale(Path project, Path jar) throws IOException {
        FileTime built = Files.getLastModifiedTime(jar);
        for (String source : SOURCES) {
            try (Stream<Path> newer = Files.find(
                    project.resolve(source),
                    Integer.MAX_VALUE,
                    (path, file) -> file.lastModifiedTime().compareTo(built) > 0)) {
                if (newer.findAny().isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }
}
