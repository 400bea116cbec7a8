package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.vesilink.cli.Run;
import org.vesilink.format.JsonValue;

/** Small synthetic files in the shapes that instruments write. cases.json says what the commands must take from each. */
class InstrumentFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/data-files");

    @TestFactory
    Stream<DynamicTest> eachFileReadsAsItsCaseSays() throws IOException {
        return JsonValue.parse(Files.readAllBytes(FOLDER.resolve("cases.json"))).items().stream()
                .map(each -> DynamicTest.dynamicTest(each.required("name").text(), () -> check(each)));
    }

    private static void check(JsonValue example) {
        Path file = FOLDER.resolve(example.required("file").text());
        List<Object> args = new ArrayList<>(
                example.required("command").text().equals("data")
                        ? List.of("data", file)
                        : List.of("fit", "--data", file, "--signal", "ph", "--vary", "distance"));
        example.member("options").ifPresent(options -> args.addAll(options.texts()));
        args.addAll(List.of("--format", "json"));
        Run run = Run.of(args.toArray());
        JsonValue expected = example.required("expected");
        if (expected.member("says").isPresent()) {
            assertThat(run.exit()).isIn(0, 2);
            assertThat(run.err().replace(file.toString(), ""))
                    .contains(expected.required("says").text());
        } else if (expected.member("columns").isPresent()) {
            List<JsonValue> columns = run.json().required("tables").items().stream()
                    .flatMap(table -> table.required("columns").items().stream())
                    .toList();
            for (JsonValue wanted : expected.required("columns").items()) {
                assertThat(columns).anySatisfy(column -> {
                    assertThat(column.required("name").text())
                            .contains(wanted.member("name").map(JsonValue::text).orElse(""));
                    assertThat(column.required("values").items())
                            .extracting(InstrumentFilesTest::number)
                            .isEqualTo(wanted.required("values").items().stream()
                                    .map(InstrumentFilesTest::number)
                                    .toList());
                });
            }
        } else {
            JsonValue trace =
                    run.json().required("scenario").required("data").items().get(0);
            assertThat(Run.numbers(trace, "x")).containsExactly(Run.numbers(expected, "x"), within(1e-9));
            assertThat(Run.numbers(trace, "y")).containsExactly(Run.numbers(expected, "y"));
        }
    }

    private static double number(JsonValue value) {
        try {
            return Double.parseDouble(value.text());
        } catch (IllegalArgumentException gap) {
            return Double.NaN;
        }
    }
}
