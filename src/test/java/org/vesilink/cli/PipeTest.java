package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.format.Json;
import org.vesilink.format.JsonValue;
import org.vesilink.support.Parallel;

class PipeTest {
    private static final String DESCRIBE = "{\"id\": \"last\", \"args\": [\"describe\"]}";

    @TempDir
    Path folder;

    private static List<JsonValue> answers(String... lines) {
        Run run = Run.fed(String.join("\r\n", lines), "pipe");
        assertThat(List.of(run.exit(), run.err())).containsExactly(0, "");
        assertThat(run.out().lines()).hasSameSizeAs(lines);
        return run.out().lines().map(JsonValue::parse).toList();
    }

    private static String call(Object... args) {
        return Json.line(Json.object("args", List.of(args)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "describe --set rates=1",
                "simulate --set bits=10 --samples-per-bit 2",
                "ber --set rates=0.5 --each distance=2um,3um",
                "errors --set sequenceCount=1",
                "sweep --x distance=1um,2um --set sequenceCount=1",
                "sensitivity --metric loadTime",
                "optimize --set sequenceCount=1 --set sequenceLength=20",
                "data docs/simulated-ph.csv"
            })
    void aResultIsWhatTheCommandPrintsAndNoCallChangesTheNext(String command) {
        String printed = Json.line(
                Run.of((Object[]) (command + " --format json").split(" ", -1)).json());
        String call = call((Object[]) command.split(" ", -1));
        List<JsonValue> answers = answers(call, call("describe", "--set", "distance=3um", "--set", "seed=2"), call);
        assertThat(List.of(answers.get(0), answers.get(2)))
                .extracting(answer -> Json.line(answer.required("result")))
                .containsOnly(printed);
    }

    @Test
    void theCallsScenarioLiesUnderItsSettingsAndItsIdComesBack() {
        JsonValue answer = answers("""
                {"id": {"run": [7]}, "args": ["ber", "--set", "rates=0.5"], \
                "scenario": {"schemes": ["mam"], "ber": {"rates": [1, 2], "bufferMolarities": [3]}}}""").get(0);
        assertThat(Json.line(answer))
                .startsWith(
                        "{\"id\":{\"run\":[7]},\"exit\":0,\"result\":{\"points\":[{\"scheme\":\"mam\",\"bufferMolarity\":3,\"rate\":0.5,");
        assertThat(answer.required("result").required("points").items()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    ``                                                     | the call is empty
                    {"args": ["describe"]                                  | not valid JSON
                    ["describe"]                                           | use an object
                    {"arg": ["describe"]}                                  | the nearest known one is "args"
                    {"args": []}                                           | opens no window
                    {"args": ["--set", "distance=3um"]}                    | opens no window
                    {"args": ["pipe"]}                                     | inside a pipe
                    {"args": ["describe", "--set", "hillCoefficient=?"]}   | use 1 to inf.
                    {"args": ["describe", "-"]}                            | standard input
                    {"args": ["describe", "a.json"], "scenario": {}}       | two scenarios
                    {"args": ["describe"], "scenario": {"bits": "2"}}      | scenario: bits
                    {"args": ["figure", "hill", "-o", "-", "--format", "png"]} | give -o a file
                    """)
    void aRefusedLineIsNamedAndTheNextIsRead(String line, String cause) {
        List<JsonValue> answers = answers(line, DESCRIBE);
        assertThat(answers.get(0).members()).extracting(JsonValue::key).containsExactly("exit", "error");
        assertThat(answers.get(0).required("exit").text()).isEqualTo("2");
        assertThat(answers.get(0).required("error").text()).contains(cause);
        assertThat(Json.line(answers.get(1))).startsWith("{\"id\":\"last\",\"exit\":0,");
    }

    @Test
    void aLineBeyondTheLimitCostsOnlyItself() {
        List<JsonValue> answers = answers("x".repeat(9_000_000), DESCRIBE);
        assertThat(answers.get(0).required("error").text()).contains("8 MB");
        assertThat(answers.get(1).required("exit").text()).isEqualTo("0");
    }

    @Test
    void aCallThatWritesAFileGivesOnlyItsWarningsAndOtherOutputIsText() throws IOException {
        Path table = folder.resolve("levels.csv");
        List<JsonValue> answers = answers(
                call("describe", "--set", "rates=1", "-o", table),
                call("methods"),
                call("describe", "--format", "csv"));
        assertThat(Json.line(answers.get(0).required("result"))).matches("\\{\"warnings\":\\[\"[^\"]*rates[^\"]*\"]}");
        assertThat(Files.readString(table)).startsWith("threshold,");
        assertThat(answers.get(1).required("result").required("text").text())
                .isEqualTo(Run.of("methods").out());
        assertThat(answers.get(2).required("result").required("warnings").texts())
                .singleElement()
                .asString()
                .startsWith("--format has no effect");
    }

    @Test
    void theKeptFiguresOfACallsScenarioAreDrawn() throws IOException {
        JsonValue paper =
                JsonValue.parse(Files.readAllBytes(Path.of("src/test/resources/formats/scenario-version-4.json")));
        answers(Json.line(Json.object("args", List.of("figure", "kept", "-o", folder), "scenario", paper)));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("rates.svg", "best.svg");
    }

    /** The sweep would take many minutes. */
    @Test
    @Timeout(120)
    void anAnswerComesBeforeTheInputEndsAndThatEndStopsAnAttachedCall() throws IOException {
        PipedOutputStream calls = new PipedOutputStream();
        PipedInputStream answers = new PipedInputStream(10_000);
        Terminal terminal = new Terminal(
                new PipedInputStream(calls),
                new PipedOutputStream(answers),
                OutputStream.nullOutputStream(),
                StandardCharsets.UTF_8,
                StandardCharsets.UTF_8);
        CompletableFuture<Integer> exit = CompletableFuture.supplyAsync(
                () -> Cli.execute(new String[] {"pipe", "--attached"}, terminal, (scenario, file, warnings) -> {}),
                job -> Parallel.daemons("pipe").newThread(job).start());
        calls.write((DESCRIBE + "\n").getBytes(StandardCharsets.UTF_8));
        calls.flush();
        assertThat(new BufferedReader(new InputStreamReader(answers, StandardCharsets.UTF_8)).readLine())
                .contains("curvature");
        Path table = folder.resolve("map.csv");
        String sweep = call("sweep", "--x", "distance=1um:4um:100", "--y", "bitDuration=1:4:100", "-o", table);
        calls.write((sweep + "\n").getBytes(StandardCharsets.UTF_8));
        calls.close();
        assertThat(exit.join()).isZero();
        assertThat(table).doesNotExist();
    }
}
