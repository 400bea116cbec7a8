package org.vesilink.support;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A choice with a stable name in files and on the command line. */
public interface Keyed {
    String key();

    /** The name that people read, which is accepted in place of the key. */
    default String label() {
        return key();
    }

    /** Finds a choice whatever its letter case, with or without hyphens, underscores and spaces. */
    static <T extends Keyed> Optional<T> find(List<T> choices, String text) {
        for (T choice : choices) {
            if (choice.key().equals(text)) {
                return Optional.of(choice);
            }
        }
        return choices.stream()
                .filter(choice -> fold(choice.key()).equals(fold(text)))
                .findFirst()
                .or(() -> choices.stream()
                        .filter(choice -> fold(choice.label()).equals(fold(text)))
                        .findFirst());
    }

    static <T extends Keyed> T parse(String field, List<T> choices, String text) {
        return find(choices, text)
                .orElseThrow(() -> InputException.notAllowed(field, InputException.quote(text), list(choices)));
    }

    static String fold(String text) {
        // Reading a file folds each key many times, and a regular expression would take most of that time.
        StringBuilder folded = new StringBuilder();
        for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
            if (c != '-' && c != '_' && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                folded.append(c);
            }
        }
        return folded.toString();
    }

    /** "a, b or c". */
    static String list(List<? extends Keyed> choices) {
        return Words.or(choices.stream().map(Keyed::key).toList());
    }

    /** The refusal of an unknown key. It names the known one that needs the fewest edits, whole or cut short, if that is near. */
    static InputException unknown(String what, String text, List<String> known) {
        String typed = fold(text.substring(0, Math.min(text.length(), 64)));

        ToIntFunction<String> whole = key -> edits(fold(key), typed);
        ToIntFunction<String> asPart = key -> typed.length() > 2 && fold(key).contains(typed)
                ? 1
                : 1 + edits(fold(key).substring(0, Math.min(fold(key).length(), typed.length() + 1)), typed);
        String nearest = Collections.min(
                known,
                Comparator.comparingInt((String key) -> Math.min(whole.applyAsInt(key), asPart.applyAsInt(key)))
                        .thenComparingInt(whole));
        String refusal = "unknown " + what + " " + InputException.quote(text);
        if (Math.min(whole.applyAsInt(nearest), asPart.applyAsInt(nearest)) <= (typed.length() + 2) / 3) {
            return new InputException(refusal + "; the nearest known one is \"" + nearest + "\".");
        }
        // A long list would hide the message.
        return new InputException(refusal + (known.size() <= 16 ? "; use " + Words.or(known) + "." : "."));
    }

    /** Levenshtein's distance. The library that has it weighs a megabyte. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[to.length()];
    }
}
