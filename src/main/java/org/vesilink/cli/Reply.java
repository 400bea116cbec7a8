package org.vesilink.cli;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one call of the pipe gives. It takes all that the command would otherwise print. */
final class Reply {
    private final Map<String, Object> result = new LinkedHashMap<>();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private Optional<String> error = Optional.empty();

    /** The call's standard output, for what has no JSON form: an SVG, a model or the help. */
    OutputStream out() {
        return printed;
    }

    void add(Map<String, Object> json) {
        result.putAll(json);
    }

    void setWarnings(List<String> warnings) {
        result.put("warnings", warnings);
    }

    void fail(String message) {
        error = Optional.of(message);
    }

    /** The members after "id" and "exit". */
    Map<String, Object> members() {
        if (error.isPresent()) {
            return Map.of("error", error.get());
        }
        Map<String, Object> all = new LinkedHashMap<>(result);
        if (printed.size() > 0) {
            all.put("text", printed.toString(StandardCharsets.UTF_8));
            all.putIfAbsent("warnings", List.of());
        }
        return Map.of("result", all);
    }
}
