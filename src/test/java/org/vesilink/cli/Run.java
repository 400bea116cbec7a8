package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.vesilink.io.JsonValue;
import org.vesilink.study.Scenario;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
    public static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Cli.execute(
                Arrays.stream(args).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err),
                (scenario, file) -> out.write("window "
                        + scenario.map(Scenario::parameters)
                                .map(Object::toString)
                                .orElse("as left")));
        return new Run(exit, out.toString(), err.toString());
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
