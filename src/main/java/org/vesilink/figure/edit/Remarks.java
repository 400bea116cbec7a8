package org.vesilink.figure.edit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.vesilink.scenario.ChartName;

/** What was found while edits were applied. The screen draws what it can; an export is refused if there is an error. */
public final class Remarks {

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> errors = new LinkedHashSet<>();

    private final Map<String, UnusedName> unused = new LinkedHashMap<>();

    /** A renamed, hidden or styled series that the chart does not have at present. */
    public record UnusedName(ChartName chart, String name) {}

    void warnOfUnused(UnusedName name, String text) {
        unused.put(text, name);
        warn(text);
    }

    public List<UnusedName> unusedNames() {
        return List.copyOf(unused.values());
    }

    /** The errors and the warnings, without those of unused names: on screen a series comes and goes with the settings. */
    public List<String> ofAxes() {
        return Stream.concat(errors.stream(), warnings.stream())
                .filter(text -> !unused.containsKey(text))
                .toList();
    }

    void warn(String text) {
        warnings.add(text);
    }

    void refuse(String text) {
        errors.add(text);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> errors() {
        return List.copyOf(errors);
    }
}
