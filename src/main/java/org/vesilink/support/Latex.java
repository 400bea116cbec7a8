package org.vesilink.support;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes text for LaTeX, so that it stays text. It is ASCII wherever LaTeX, with amsmath alone, has a command for a character. */
public final class Latex {
    /** The commands that a {@link Formula} may have, each after its character. Of two for one character, the first is written. */
    private static final Map<String, Character> COMMANDS = commands(
            "αalpha βbeta γgamma δdelta εvarepsilon εepsilon ζzeta ηeta θtheta θvartheta ιiota κkappa λlambda μmu νnu ξxi πpi πvarpi ρrho ρvarrho "
                    + "σsigma ςvarsigma τtau υupsilon φvarphi φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ∞infty ·cdot ×times ≈approx ≤le ≥ge");

    /** Further characters of mathematics. */
    private static final Map<String, Character> SYMBOLS =
            commands("ℓell ±pm ÷div →rightarrow ←leftarrow ≠ne ∫int √surd ∂partial");

    private static final Map<Character, String> IN_TEXT = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('"', "''"),
            Map.entry('`', "{`}"),
            Map.entry('–', "--"),
            Map.entry('—', "---"),
            Map.entry('…', "\\dots{}"),
            Map.entry('“', "{``}"),
            Map.entry('”', "''"),
            Map.entry('‘', "{`}"),
            Map.entry('’', "'"),
            Map.entry('\u00A0', "~"),
            Map.entry('\u2009', "\\,"),
            Map.entry('\u202F', "\\,"),
            Map.entry('µ', "\\textmu{}"),
            Map.entry('°', "$^\\circ$"),
            Map.entry('′', "$'$"),
            Map.entry('ß', "\\ss{}"),
            Map.entry('æ', "\\ae{}"),
            Map.entry('Æ', "\\AE{}"),
            Map.entry('ø', "\\o{}"),
            Map.entry('Ø', "\\O{}"),
            Map.entry('œ', "\\oe{}"),
            Map.entry('Œ', "\\OE{}"),
            Map.entry('ł', "\\l{}"),
            Map.entry('Ł', "\\L{}"),
            Map.entry('ı', "\\i{}"),
            Map.entry('§', "\\S{}"),
            Map.entry('†', "$\\dagger$"),
            Map.entry('€', "\\texteuro{}"),
            Map.entry('£', "\\pounds{}"),
            Map.entry('‰', "\\textperthousand{}"),
            Map.entry('©', "\\textcopyright{}"));

    /** The combining accents, and the letter of each one's command. */
    private static final String ACCENTS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327";

    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final Pattern NUMBER = Pattern.compile("−?[\\d.]+(×10)?(\\^\\{−?\\d+})?");

    private Latex() {}

    private static Map<String, Character> commands(String list) {
        Map<String, Character> byName = new LinkedHashMap<>();
        for (String entry : list.split(" ", -1)) {
            byName.put(entry.substring(1), entry.charAt(0));
        }
        return byName;
    }

    /** The character of a command that a formula may have. */
    static Optional<Character> character(String command) {
        return Optional.ofNullable(COMMANDS.get(command));
    }

    /** A character within mathematics; empty if it has no command. */
    static String symbol(char character) {
        if (character < 128) {
            return String.valueOf(character);
        }
        Map<Character, String> others = Map.of('−', "-", '½', "1/2", 'µ', "\\text{\\textmu}");
        return Stream.of(COMMANDS, SYMBOLS)
                .flatMap(table -> table.entrySet().stream())
                .filter(entry -> entry.getValue() == character)
                .map(entry -> "\\" + entry.getKey())
                .findFirst()
                .orElse(others.getOrDefault(character, ""));
    }

    /** A line of {@link Markup}. */
    public static String of(String markup) {
        if (NUMBER.matcher(markup).matches()) {
            return "$" + markup.replace('−', '-').replace("×", "\\times") + "$";
        }
        StringBuilder latex = new StringBuilder();
        for (Markup.Span span : Markup.spans(markup)) {
            latex.append(span.latex()
                    .map(formula -> "$" + formula + "$")
                    .orElseGet(() -> span.runs().stream().map(Latex::of).collect(Collectors.joining())));
        }
        return latex.toString();
    }

    private static String of(Markup.Run run) {
        if (run.offset() == 0) {
            return escaped(run.text());
        }
        return (run.offset() > 0 ? "\\textsubscript{" : "\\textsuperscript{") + escaped(run.text()) + "}";
    }

    /** A unit such as µm²/s, upright and as mathematics. Any other text stays text. */
    public static String unit(String unit) {
        if (!unit.matches("[A-Za-z1/µ]+([²³][a-z/]*)?")) {
            return of(unit);
        }
        return "$\\mathrm{" + unit.replace("µ", symbol('µ')).replace("²", "^2").replace("³", "^3") + "}$";
    }

    /** Plain text. */
    public static String escaped(String text) {
        String escaped = Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Latex::escaped)
                .collect(Collectors.joining());
        // Two hyphens of the user's are no dash.
        return text.contains("--") ? escaped.replaceAll("-(?=-)", "-{}") : escaped;
    }

    private static String escaped(int character) {
        // XeLaTeX and LuaLaTeX take any character, while pdflatex would stop at it.
        return command(character)
                .orElseGet(() -> "\\ifdefined\\Umathchar " + Character.toString(character) + "\\else?\\fi{}");
    }

    /** The characters of a plain text that pdflatex cannot set, each once. */
    public static String missing(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .distinct()
                .filter(character -> command(character).isEmpty())
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static Optional<String> command(int codePoint) {
        if (!Character.isBmpCodePoint(codePoint)) {
            return Optional.empty();
        }
        char character = (char) codePoint;
        String decomposed = Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD);
        String inText = IN_TEXT.get(character);
        if (inText != null) {
            return Optional.of(inText);
        } else if (character < 128) {
            return Optional.of(
                    character < ' ' || character == 127
                            ? " "
                            : ("#$%&_{}".indexOf(character) >= 0 ? "\\" : "") + character);
        } else if (RAISED.indexOf(character) >= 0) {
            return Optional.of("$^{" + "0123456789+-".charAt(RAISED.indexOf(character)) + "}$");
        } else if (character >= '₀' && character <= '₉') {
            return Optional.of("$_" + (character - '₀') + "$");
        } else if (decomposed.matches("[A-Za-z][" + ACCENTS + "]")) {
            return Optional.of("\\" + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(decomposed.charAt(1))) + "{"
                    + decomposed.charAt(0) + "}");
        }
        return Optional.of(symbol(character))
                .filter(symbol -> !symbol.isEmpty())
                .map(symbol -> "$" + symbol + "$");
    }
}
