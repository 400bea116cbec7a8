package org.vesilink.lesson;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vesilink.modulation.Scheme;

/** A lesson's text, with numbers from the model in braces: "It takes {loadMax}." Markup's braces are left alone. */
public record Template(String source, List<Scheme> schemes) {
    private static final Pattern SLOT = Pattern.compile("(?<![_^])\\{([^{}]*)}");

    public Template {
        SLOT.matcher(source).results().forEach(slot -> Fact.named(slot.group(1).strip(), schemes));
    }

    /** The text with a gap for each number, to show while they are computed. */
    public String withGaps() {
        return SLOT.matcher(source).replaceAll("…");
    }

    /** Fills in the numbers of the present scenario, and those of the step's first one for "before.". */
    public String fill(Measurements first, Measurements now) {
        return SLOT.matcher(source)
                .replaceAll(slot -> Matcher.quoteReplacement(
                        Fact.named(slot.group(1).strip(), schemes).say(first, now)));
    }
}
