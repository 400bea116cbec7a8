package org.vesilink.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One line of text as the product and its users write it. {@code C_{in}} has a subscript, {@code 10^{−3}} a superscript, and a
 * {@link Formula} stands between dollar signs. The model's own symbols are set as formulas without those.
 */
public final class Markup {
    private static final String JOINER = "\u2060";
    private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}]*)}");

    /** Pandoc's rule for dollar signs, under which two prices are no formula. */
    private static final String DOLLARS = "\\$([^\\s$](?:[^$]*[^\\s$])?)\\$(?!\\d)";

    /** They are listed, so that a user's H_{2}O stays upright. */
    private static final String WITH_SUBSCRIPT =
            "(?:C_\\{(?:0|in|out|eq|ξ)|T_\\{[bgld](?:,min|,max)?|K_\\{m|k_\\{[D\\d]|g_\\{[PS]|P_\\{[HS]|S_\\{0|N_\\{A|R_\\{c|r_\\{(?:TX|RX|b)|d_\\{mem|t_\\{½)}";

    /** As in "n = 3" and "Other n". Saved files know series by such names, which therefore cannot gain dollar signs. */
    private static final String LONE_LETTER = "[nkTθνρ](?= = )|(?<=\\p{Ll} )[nk]$";

    private static final Pattern MATHS =
            Pattern.compile(DOLLARS + "|(?<![\\p{L}\\d" + JOINER + "])(?:" + WITH_SUBSCRIPT + "|" + LONE_LETTER + ")");

    /** A letter that is no part of a word or of a subscript, also behind the d of a derivative. */
    private static final Pattern VARIABLE = Pattern.compile("(?<![\\p{L}{,$])(d?)(\\p{L})(?![\\p{L}_$])");

    /**
     * A stretch of text in one style.
     *
     * @param scale its size, as a share of the line's type size
     * @param offset how far its baseline lies below the line's, in type sizes
     */
    public record Run(String text, double scale, double offset, boolean italic) {
        /** The style of the line itself. */
        static final Run BASE = new Run("", 1, 0, false);

        public Run {
            text = text.replace(JOINER, "");
        }

        public Run withText(String value) {
            return new Run(value, scale, offset, italic);
        }

        Run withItalic(boolean value) {
            return new Run(text, scale, offset, value);
        }

        /** The style of this one's subscript or superscript. */
        Run script(boolean below) {
            return new Run("", Math.max(0.55, 0.74 * scale), offset + (below ? 0.22 : -0.38) * scale, italic);
        }

        public double size(double fontSize) {
            return scale * fontSize;
        }

        public double drop(double fontSize) {
            return offset * fontSize;
        }
    }

    /** A stretch of a line: a formula, which has its LaTeX, or the text between two. */
    record Span(String source, List<Run> runs, Optional<String> latex) {}

    private Markup() {}

    /** A user's text, in which nothing is taken for a script or a formula. A word joiner, which is never drawn, breaks each up. */
    public static String literal(String text) {
        String withoutScripts = text.replaceAll("(?<=[_^])\\{", JOINER + "{");
        return MATHS.matcher(withoutScripts)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? JOINER + found.group()
                                : "$" + JOINER + literal(found.group().substring(1))));
    }

    /** One of the product's own symbols or equations, with every variable as a formula. */
    public static String variables(String text) {
        return VARIABLE.matcher(text).replaceAll("$1\\$$2\\$");
    }

    /** A text without scripts, cut to at most so many characters with an ellipsis. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    static List<Span> spans(String text) {
        List<Span> spans = new ArrayList<>();
        Matcher maths = MATHS.matcher(text);
        int from = 0;
        while (maths.find()) {
            Optional<Span> formula =
                    maths.group(1) == null ? Optional.of(ownSymbol(maths.group())) : Formula.parse(maths.group());
            if (formula.isPresent()) {
                spans.add(textSpan(text.substring(from, maths.start())));
                spans.add(formula.get());
                from = maths.end();
            }
        }
        spans.add(textSpan(text.substring(from)));
        return spans;
    }

    /** An italic letter, whose subscript is a name and so upright. */
    private static Span ownSymbol(String symbol) {
        Run letter = Run.BASE.withItalic(true).withText(symbol.substring(0, 1));
        if (symbol.length() == 1) {
            return new Span(symbol, List.of(letter), Optional.of(Latex.symbol(symbol.charAt(0))));
        }
        String name = symbol.substring(3, symbol.length() - 1);
        String latex =
                name.matches("\\p{ASCII}+") ? "\\mathrm{" + name + "}" : "{" + Latex.symbol(name.charAt(0)) + "}";
        return new Span(
                symbol, List.of(letter, Run.BASE.script(true).withText(name)), Optional.of(letter.text + "_" + latex));
    }

    private static Span textSpan(String text) {
        List<Run> runs = new ArrayList<>();
        Matcher script = SCRIPT.matcher(text);
        int from = 0;
        while (script.find()) {
            runs.add(Run.BASE.withText(text.substring(from, script.start())));
            runs.add(Run.BASE.script(script.group(1).equals("_")).withText(script.group(2)));
            from = script.end();
        }
        runs.add(Run.BASE.withText(text.substring(from)));
        return new Span(text, runs, Optional.empty());
    }

    public static List<Run> runs(String text) {
        return runs(text, run -> run);
    }

    /** Neighbours of one style are joined, and empty ones left out. */
    private static List<Run> runs(String text, UnaryOperator<Run> restyle) {
        List<Run> joined = new ArrayList<>();
        for (Span span : spans(text)) {
            for (Run each : span.runs) {
                Run run = restyle.apply(each);
                int last = joined.size() - 1;
                if (last >= 0 && joined.get(last).withText(run.text).equals(run)) {
                    joined.set(last, run.withText(joined.get(last).text + run.text));
                } else if (!run.text.isEmpty()) {
                    joined.add(run);
                }
            }
        }
        return joined;
    }

    /** The pieces between which a line may be broken. A script or a formula stays whole. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>(List.of(""));
        for (Span span : spans(text)) {
            List<String> pieces =
                    span.latex.isPresent() ? List.of(span.source) : List.of(span.source.split(" (?![^{}]*})", -1));
            words.set(words.size() - 1, words.get(words.size() - 1) + pieces.get(0));
            words.addAll(pieces.subList(1, pieces.size()));
        }
        return words;
    }

    /** For places that take one line of plain text: C_in, 10⁻³, H+. */
    public static String plain(String text) {
        if (text.indexOf('{') < 0 && text.indexOf('$') < 0) {
            return text.replace(JOINER, "");
        }
        return runs(text, run -> run.withItalic(false)).stream()
                .map(Markup::plain)
                .collect(Collectors.joining());
    }

    private static String plain(Run run) {
        if (run.offset >= 0) {
            return run.offset == 0 ? run.text : "_" + run.text;
        }
        if (run.text.matches("−?\\d+")) {
            return Numbers.superscript(run.text);
        }
        return run.text.equals("+") ? run.text : "^" + run.text;
    }
}
