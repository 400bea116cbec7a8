package org.vesilink.format;

import java.util.function.Consumer;

/**
 * Where a file is being read, for messages.
 *
 * @param owner names the item of a list that is being read, such as {@code "early", rule 2}; may be empty
 * @param key the key that is being read, in its proper spelling
 * @param warnings is told of each value that may have meant something else
 */
public record Reading(String owner, String key, Consumer<String> warnings) {
    public static Reading of(Consumer<String> warnings) {
        return new Reading("", "", warnings);
    }

    /** How a message names the value. */
    public String field() {
        return owner.isEmpty() ? key : owner + ", " + key;
    }

    Reading at(String innerKey) {
        return new Reading(owner, innerKey, warnings);
    }

    Reading inside(String item) {
        return new Reading(owner.isEmpty() ? item : owner + ", " + item, key, warnings);
    }

    public void warn(String text) {
        warnings.accept(text);
    }
}
