package org.vesilink.support;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with subscripts and superscripts, written {@code C_{in}} and {@code 10^{−3}}. */
public final class Markup {
    private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}]*)}");

    private static final String JOINER = "\u2060";

    /** A stretch of text on one level: −1 below the line, 0 on it, 1 above. */
    public record Run(String text, int level) {
        public Run {
            text = text.replace(JOINER, "");
        }

        public double size(double fontSize) {
            return level == 0 ? fontSize : 0.74 * fontSize;
        }

        /** How far the run's baseline lies below the line's. */
        public double drop(double fontSize) {
            return switch (level) {
                case -1 -> 0.22 * fontSize;
                case 1 -> -0.38 * fontSize;
                default -> 0;
            };
        }
    }

    private Markup() {}

    /** A user's text, in which nothing is taken for a script. A word joiner, which is never drawn, separates the mark from its brace. */
    public static String literal(String text) {
        return text.replaceAll("(?<=[_^])\\{", JOINER + "{");
    }

    /** A text without scripts, cut to at most so many characters with an ellipsis. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    public static List<Run> runs(String text) {
        if (text.indexOf('{') < 0) {
            return text.isEmpty() ? List.of() : List.of(new Run(text, 0));
        }
        List<Run> runs = new ArrayList<>();
        Matcher script = SCRIPT.matcher(text);
        int from = 0;
        while (script.find()) {
            if (script.start() > from) {
                runs.add(new Run(text.substring(from, script.start()), 0));
            }
            runs.add(new Run(script.group(2), script.group(1).equals("_") ? -1 : 1));
            from = script.end();
        }
        if (from < text.length()) {
            runs.add(new Run(text.substring(from), 0));
        }
        return runs;
    }

    /** For places that take one line of plain text: C_in, 10⁻³, H+. */
    public static String plain(String text) {
        if (text.indexOf('{') < 0) {
            return text.replace(JOINER, "");
        }
        return SCRIPT.matcher(text)
                .replaceAll(script -> {
                    String body = script.group(2);
                    if (script.group(1).equals("_")) {
                        return Matcher.quoteReplacement("_" + body);
                    }
                    if (body.matches("−?\\d+")) {
                        return Numbers.superscript(body);
                    }
                    return Matcher.quoteReplacement(body.equals("+") ? body : "^" + body);
                })
                .replace(JOINER, "");
    }
}
