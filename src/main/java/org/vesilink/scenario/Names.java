package org.vesilink.scenario;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The names that users give to schemes and designs. */
final class Names {
    private static final Pattern NOT_ONE_LINE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\uFFFE\uFFFF]");

    private Names() {}

    /** Refuses a name that is empty, too long or not on one line. */
    static String require(String field, String name) {
        if (Keyed.fold(name).isEmpty()
                || name.length() > Limits.NAME_LENGTH
                || NOT_ONE_LINE.matcher(name).find()) {
            throw InputException.notAllowed(
                    field, InputException.quote(name), "1 to " + Limits.NAME_LENGTH + " characters on one line");
        }
        return name;
    }

    /** Refuses a chart's text that is too long or not on one line. It may be empty. */
    static void requireLabel(String field, String text) {
        if (text.length() > Limits.LABEL_LENGTH || NOT_ONE_LINE.matcher(text).find()) {
            throw InputException.notAllowed(
                    field, InputException.quote(text), "at most " + Limits.LABEL_LENGTH + " characters on one line");
        }
    }

    /** The wanted name, cut to fit and with a number if it is taken. */
    static String free(String wanted, Predicate<String> taken) {
        String stem = wanted.substring(0, Math.min(wanted.length(), Limits.NAME_LENGTH - 3));
        String name = stem;
        for (int number = 2; taken.test(name); number++) {
            name = stem + " " + number;
        }
        return name;
    }
}
