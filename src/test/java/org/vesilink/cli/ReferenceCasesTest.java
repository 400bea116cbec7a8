package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.format.JsonValue;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.scenario.Scenario;

/** The command line against values from an independent SciPy implementation of the model (LSODA, rtol 1e-10). */
class ReferenceCasesTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> matchesTheIndependentValues() {
        List<JsonValue> cases = Stream.of("cases", "chain", "world", "explain")
                .flatMap(name -> JsonValue.parse(SafeFiles.resource("/reference-" + name + ".json")).items().stream())
                .toList();
        assertThat(cases).hasSize(15 + 9 + 10 + 9);
        return cases.stream()
                .map(c -> DynamicTest.dynamicTest(
                        c.required("command").text() + ": " + c.required("name").text(), () -> check(c)));
    }

    private void check(JsonValue reference) {
        Path file = folder.resolve("scenario.json");
        ScenarioFiles.save(ScenarioFormat.read(reference.required("scenario"), Scenario.DEFAULT), file);
        JsonValue expected = reference.required("expected");
        switch (reference.required("command").text()) {
            case "describe" -> {
                JsonValue got = Run.of("describe", file, "--format", "json").json();
                expected.members()
                        .forEach(want -> assertClose(
                                want.key(), Run.number(got, want.key()), Double.parseDouble(want.text()), 1e-6, 0));
            }
            case "simulate" ->
                checkRuns(
                        Run.of("simulate", file, "--format", "json", "--samples-per-bit", 1)
                                .json(),
                        expected);
            case "errors" ->
                checkPatterns(Run.of("errors", file, "--format", "json").json(), expected);
            default -> checkPoints(Run.of("ber", file, "--format", "json").json(), expected);
        }
    }

    private static void checkRuns(JsonValue got, JsonValue expected) {
        // A batch's means have a tolerance of their own.
        Optional<Double> stated = expected.member("tolerance").map(value -> Double.valueOf(value.text()));
        for (JsonValue want : expected.required("runs").items()) {
            JsonValue have = find(got.required("runs"), want, List.of());
            for (String key : List.of("protons", "released", "received")) {
                if (want.member(key).isEmpty()) {
                    continue;
                }
                double[] values = Run.numbers(have, key);
                double[] wanted = Run.numbers(want, key);
                assertThat(values).hasSize(wanted.length + 1);
                for (int i = 0; i < wanted.length; i++) {
                    if (key.equals("protons")) {
                        assertClose(key + i, values[i + 1], wanted[i], stated.orElse(1e-5), 0);
                    } else {
                        assertClose(
                                key + i,
                                values[i + 1] - values[i],
                                wanted[i] - (i == 0 ? 0 : wanted[i - 1]),
                                stated.orElse(5e-4),
                                1e-3);
                    }
                }
            }
        }
    }

    private static void checkPoints(JsonValue got, JsonValue expected) {
        for (JsonValue want : expected.required("points").items()) {
            JsonValue have = find(got.required("points"), want, List.of("bufferMolarity", "rate"));
            if (want.required("ber").isList()) {
                for (String key : List.of("ber10", "ber", "ber90")) {
                    assertThat(Run.number(have, key))
                            .as(key)
                            .isBetween(Run.numbers(want, key)[0], Run.numbers(want, key)[1]);
                }
            } else {
                assertClose("ber", Run.number(have, "ber"), Run.number(want, "ber"), 0.03, 1e-15);
                want.member("standardError")
                        .ifPresent(error -> assertClose(
                                "standardError",
                                Run.number(have, "standardError"),
                                Run.number(want, "standardError"),
                                0.03,
                                0));
            }
        }
    }

    private static void checkPatterns(JsonValue got, JsonValue expected) {
        Map<String, JsonValue> byPattern = got.required("patterns").items().stream()
                .collect(Collectors.toMap(row -> row.required("pattern").text(), row -> row));
        assertThat(byPattern).hasSameSizeAs(expected.required("patterns").items());
        for (JsonValue want : expected.required("patterns").items()) {
            JsonValue have = byPattern.get(want.required("pattern").text());
            Map.of("bits", 0.0, "count", 2e-3, "ber", 0.03, "share", 0.03)
                    .forEach((key, tolerance) ->
                            assertClose(key, Run.number(have, key), Run.number(want, key), tolerance, 0));
        }
    }

    private static JsonValue find(JsonValue list, JsonValue like, List<String> keys) {
        return list.items().stream()
                .filter(item -> item.required("scheme")
                        .text()
                        .equals(like.required("scheme").text()))
                .filter(item -> keys.stream().allMatch(key -> Run.number(item, key) == Run.number(like, key)))
                .findFirst()
                .orElseThrow();
    }

    private static void assertClose(String what, double got, double want, double relative, double absolute) {
        assertThat(got).as(what).isCloseTo(want, within(relative * Math.abs(want) + absolute));
    }
}
