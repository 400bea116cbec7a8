package org.vesilink.scenario;

import java.util.function.Predicate;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The names that users give to schemes and designs. */
final class Names {
    private Names() {}

    /** Refuses a name that is empty, too long or not on one line. */
    static String require(String field, String name) {
        if (Keyed.fold(name).isEmpty()
                || name.length() > Limits.NAME_LENGTH
                || name.matches("(?s).*[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\uFFFE\uFFFF].*")) {
            throw InputException.notAllowed(
                    field, InputException.quote(name), "1 to " + Limits.NAME_LENGTH + " characters on one line");
        }
        return name;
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
