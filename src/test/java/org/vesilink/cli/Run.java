package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.vesilink.format.JsonValue;
import org.vesilink.scenario.Scenario;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
    public static Run of(Object... args) {
        return fed("", args);
    }

    /** With this text on standard input. */
    public static Run fed(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Cli.execute(
                Arrays.stream(args).map(Object::toString).toArray(String[]::new),
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        out,
                        err,
                        StandardCharsets.UTF_8,
                        StandardCharsets.UTF_8),
                (scenario, file, warnings) -> out.writeBytes(("window "
                                + scenario.map(Scenario::parameters)
                                        .map(Object::toString)
                                        .orElse("as left"))
                        .getBytes(StandardCharsets.UTF_8)));
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public JsonValue json() {
        assertThat(exit).as(err).isZero();
        return JsonValue.parse(out.getBytes(StandardCharsets.UTF_8));
    }

    public static double number(JsonValue object, String key) {
        return Double.parseDouble(object.required(key).text());
    }

    public static double[] numbers(JsonValue object, String key) {
        return object.required(key).texts().stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
