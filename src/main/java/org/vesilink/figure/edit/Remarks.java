package org.vesilink.figure.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What was found while edits were applied. The screen draws what it can; an export is refused if there is an error. */
public final class Remarks {

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> errors = new LinkedHashSet<>();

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
