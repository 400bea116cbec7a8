package org.vesilink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.lesson.Measurements;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;

/** Keeps what is made from the declarations in step with them. */
class DocumentationTest {
    private static String read(String file) throws IOException {
        return Files.readString(Path.of(file)).replace("\r\n", "\n");
    }

    @Test
    void theShippedSchemaIsCurrent() throws IOException {
        assertThat(read("resources/scenario.schema.json"))
                .as("renew it with: vesilink schema")
                .isEqualTo(ScenarioFormat.schema());
    }

    static String parameterTable() {
        return Parameter.ALL.stream()
                .map(p -> "| `" + p.key() + "` | " + p.symbol().replaceAll("_\\{(.*?)}", "<sub>$1</sub>") + " | "
                        + (p.defaultValue() instanceof Keyword word ? "`" + word.key() + "`" : p.show(p.defaultValue()))
                        + " | " + p.allowed() + " | "
                        + (p.takesNumbers() ? p.range().unit().si().symbol() : "") + " | " + p.help() + " |\n")
                .collect(Collectors.joining());
    }

    @Test
    void theParameterTableIsCurrent() throws IOException {
        assertThat(read("docs/parameters.md")).contains(parameterTable());
    }

    @Test
    void theLibraryPageShowsTheExampleThatIsTested() throws IOException {
        String source = read("src/test/java/org/vesilink/example/LibraryExampleTest.java");
        String example = source.substring(
                        source.indexOf("// begin example\n") + "// begin example\n".length(),
                        source.indexOf("        // end example"))
                .replaceAll("(?m)^ {8}", "");
        assertThat(read("docs/scripting.md")).contains(example);
    }

    /** The anchors of a page's headings, as GitHub makes them. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        List<Path> pages;
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            pages = Stream.concat(docs.filter(page -> page.toString().endsWith(".md")), Stream.of(Path.of("README.md")))
                    .toList();
        }
        for (Path page : pages) {
            Matcher link = Pattern.compile("]\\(([\\w./-]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as(page.toString()).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target)).as(page + " to " + target).contains(link.group(2));
                }
            }
        }
    }

    @Test
    void theLessonInTheTeachersPageOpens(@TempDir Path folder) throws IOException {
        Matcher example = Pattern.compile("(?s)```json\n(.*?)```").matcher(read("docs/teaching.md"));
        assertThat(example.find()).isTrue();
        Lesson.Step step = LessonFiles.open(Files.writeString(folder.resolve("own.json"), example.group(1)))
                .steps()
                .get(0);
        assertThat(step.claims())
                .isNotEmpty()
                .allMatch(claim -> claim.holds(new Measurements(step.before()), new Measurements(step.after())));
    }
}
