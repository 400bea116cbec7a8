package org.vesilink.io.data;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The words with which headers name the time and its units. Headers are freer than the units that users type. */
final class TimeUnits {
    private static final Pattern NAME = Pattern.compile(
            "d?t[_ ]?\\d*( #\\d+| [(\\[].*)?|(?iu:.*(?<![a-z])(time|zeit|uhrzeit|temps|tiempo|elapsed|timestamp|datetime|date|clock|millis|micros)(?![a-z]).*|secs|seconds|mins|minutes|hours|days)");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final List<Size> SIZES = List.of(
            new Size("[µμu]s|(?i:[µμu]secs?|micros|microsec(ond)?s?)", 1e-6),
            new Size("ms|Ms|MS|(?i:msecs?|millis|millisec(ond)?s?|millisekunden)", 1e-3),
            new Size("s|(?i:se[ck]s?|seconde?s?|sekunden?|segundos?)", 1),
            new Size("(?i:mins?|minute[sn]?|minutos?)", 60),
            new Size("h|(?i:hrs?|hours?|std|stunden?|heures?|horas?)", 3600),
            new Size("d|(?i:days?|tage?)", 86_400));

    private record Size(Pattern words, double seconds) {
        Size(String words, double seconds) {
            this(Pattern.compile("(?:" + words + ")\\.?"), seconds);
        }
    }

    private TimeUnits() {}

    static boolean namesTime(String name) {
        return name.length() < 200
                && NAME.matcher(CAMEL_CASE.matcher(name.strip()).replaceAll(" "))
                        .matches();
    }

    /** The seconds in a unit, if it is one of time. */
    static OptionalDouble seconds(String unit) {
        String written = unit.strip().replaceFirst("^in ", "");
        ScaledUnit scaled = ScaledUnit.parse(written).orElse(new ScaledUnit(BigDecimal.ONE, written));
        return SIZES.stream()
                .filter(size -> size.words.matcher(scaled.base()).matches())
                .mapToDouble(size -> size.seconds * scaled.factor().doubleValue())
                .findFirst();
    }

    /** The unit that a name such as "millis", "Elapsed minutes" or "timeMs" includes; otherwise empty. */
    static String within(String name) {
        String[] words = CAMEL_CASE.matcher(name).replaceAll(" ").split("\\P{L}+", -1);
        return Arrays.stream(words)
                .filter(word -> seconds(word).isPresent() && !word.equalsIgnoreCase("day"))
                .filter(word -> words.length == 1 || namesTime(name) || words[0].equals("t"))
                .findFirst()
                .orElse("");
    }
}
