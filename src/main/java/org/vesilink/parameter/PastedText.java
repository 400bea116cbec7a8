package org.vesilink.parameter;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.vesilink.support.InputException;

/** Turns a quantity copied from a paper, a PDF or LaTeX source into plain text: "9×10⁻¹¹ m² s⁻¹" into "9x10^-11 m^2 s^-1". */
final class PastedText {
    private static final Pattern RAISED = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+");

    /** Patterns and what stands in for them, in order. */
    private static final List<List<String>> LATEX = List.of(
            List.of("\\\\(?:num|si|SI|qty|unit|mathrm|textrm|text|rm)(?![a-zA-Z])|\\$", ""),
            List.of("\\\\[,;:! ]|~|&|\\}\\{", " "),
            List.of("[{}]", ""),
            List.of("\\\\(?:times|cdot)", "x"),
            List.of("\\\\infty", "∞"),
            List.of("\\\\(?:percent|%)", "%"),
            List.of("\\\\(?:micro|textmu|upmu|mu) *", " u"),
            List.of("\\\\(p)ico *|\\\\(n)ano *|\\\\(m)illi *|\\\\(c)enti *|\\\\(d)eci *|\\\\(k)ilo *", " $1$2$3$4$5$6"),
            List.of("\\\\square *(\\w?) *\\\\(\\w+)", " $1\\\\$2^2 "),
            List.of("\\\\cubic *(\\w?) *\\\\(\\w+)", " $1\\\\$2^3 "),
            List.of(" *\\\\squared", "^2"),
            List.of(" *\\\\cubed", "^3"),
            List.of("\\\\per", "/"),
            List.of("\\\\[mM]olar", "M "),
            List.of("\\\\met(?:er|re)", "m"),
            List.of("\\\\lit(?:er|re)", "L"),
            List.of("\\\\second", "s"),
            List.of("\\\\hertz", "Hz"),
            List.of("\\\\", " "));

    private PastedText() {}

    /** A character that did not survive decoding could have been anything, so it is refused. */
    static String plain(String field, String text) {
        if (text.contains("\uFFFD")) {
            throw new InputException(
                    field + ": " + InputException.quote(text.replace('\uFFFD', '?'))
                            + " has a character that was damaged on its way here. Write it in ASCII, as in 2 um, or use a UTF-8 locale.");
        }
        String plain = RAISED.matcher(text).replaceAll("^$0");
        plain = Normalizer.normalize(plain, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("[·⋅∙•]", "·")
                .replace('×', 'x')
                .replace('μ', 'u')
                .replaceAll("[⁄∕]", "/");
        if (plain.matches("(?s).*[\\\\${&].*")) {
            for (List<String> rule : LATEX) {
                plain = plain.replaceAll(rule.get(0), rule.get(1));
            }
        }
        return plain.replaceAll("[\\s\\h]+", " ").replaceFirst("^ ?[≈~∼=]", "").strip();
    }
}
