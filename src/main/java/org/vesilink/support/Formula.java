package org.vesilink.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the subset of LaTeX's mathematics that a label may have, which docs/paper.md lists. Whatever it accepts also compiles
 * in LaTeX, and can run no other command there.
 *
 * <p>JLaTeXMath is not used, as it draws outlines, and a label must stay text in an SVG.
 */
final class Formula {
    private static final int DEEPEST = 8;
    private static final String THIN_SPACE = "\u2009";
    private static final String RELATIONS = "=<>≈≤≥";
    private static final String BINARY = "+−×·±";
    private static final String PUNCTUATION = "/*()[]|,.;:!?∞";
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|,)");
    private static final Pattern TEXT = Pattern.compile(" *\\{([^\\\\{}]*)}");

    private final String source;
    private final List<Markup.Run> runs = new ArrayList<>();
    private final StringBuilder latex = new StringBuilder();
    private int at;

    /** Whether a value stands before this place. Without one, a minus is a sign. */
    private boolean afterValue;

    private Formula(String source) {
        this.source = source;
    }

    /** Empty if the text, which has a dollar sign at each end, is outside the subset. */
    static Optional<Markup.Span> parse(String text) {
        Formula formula = new Formula(text.substring(1, text.length() - 1));
        boolean whole = formula.list(Markup.Run.BASE.withItalic(true), 0) && formula.at == formula.source.length();
        return whole
                ? Optional.of(new Markup.Span(text, formula.runs, Optional.of(formula.latex.toString())))
                : Optional.empty();
    }

    /** Reads up to a closing brace or the end. Like the methods below, it returns whether that is in the subset. */
    private boolean list(Markup.Run style, int depth) {
        // LaTeX allows one subscript and one superscript, and a prime is a superscript.
        String scripts = "";
        while (skipSpaces() && source.charAt(at) != '}') {
            char next = source.charAt(at);
            char script = next == '\'' ? '^' : next;
            boolean isScript = script == '_' || script == '^';
            if (isScript && scripts.indexOf(script) >= 0) {
                return false;
            }
            scripts = isScript ? scripts + script : "";
            if (isScript) {
                take(1);
                afterValue = false;
            }
            if (next == '\'') {
                add("′", style);
            } else if (!atom(isScript ? style.script(next == '_') : style, depth)) {
                return false;
            }
            afterValue |= isScript;
        }
        return true;
    }

    /** Returns whether anything follows them. */
    private boolean skipSpaces() {
        while (source.startsWith(" ", at)) {
            take(1);
        }
        return at < source.length();
    }

    private void take(int length) {
        latex.append(source, at, at + length);
        at += length;
    }

    /** A character, a command, or a group in braces. */
    private boolean atom(Markup.Run style, int depth) {
        if (!skipSpaces() || depth > DEEPEST) {
            return false;
        }
        char next = source.charAt(at);
        if (next == '{') {
            take(1);
            boolean closed = list(style, depth + 1) && at < source.length();
            take(closed ? 1 : 0);
            return closed;
        }
        if (next == '\\') {
            return command(style, depth);
        }
        at++;
        String spelled = Latex.symbol(next);
        // A letter that follows must not become a part of a command's name.
        latex.append(spelled).append(spelled.matches("\\\\\\w+") ? " " : "");
        return !spelled.isEmpty() && character(next == '-' ? '−' : next, style);
    }

    private boolean command(Markup.Run style, int depth) {
        Matcher command = COMMAND.matcher(source).region(at, source.length());
        if (!command.lookingAt()) {
            return false;
        }
        boolean isScript = latex.toString().matches("(?s).*[_^] *");
        take(command.group().length());
        return switch (command.group(1)) {
            case "," -> {
                add(THIN_SPACE, style);
                yield !isScript;
            }
            case "mathrm" ->
                source.substring(at).matches("(?s) *[{A-Za-z\\d].*") && atom(style.withItalic(false), depth + 1);
            case "text" -> text(style);
            default ->
                Latex.character(command.group(1))
                        .map(symbol -> character(symbol, style))
                        .orElse(false);
        };
    }

    private boolean text(Markup.Run style) {
        Matcher text = TEXT.matcher(source).region(at, source.length());
        if (!text.lookingAt()) {
            return false;
        }
        at = text.end();
        latex.append('{').append(Latex.escaped(text.group(1))).append('}');
        add(text.group(1), style.withItalic(false));
        afterValue = true;
        return true;
    }

    private boolean character(char symbol, Markup.Run style) {
        boolean isOperator = RELATIONS.indexOf(symbol) >= 0 || BINARY.indexOf(symbol) >= 0;
        boolean spaced = style.scale() == 1 && isOperator && afterValue;
        boolean isGreekCapital = symbol >= 'Α' && symbol <= 'Ω';
        boolean isVariable = Character.isLetter(symbol) && !isGreekCapital;
        String space = spaced ? " " : "";
        add(
                space + symbol + (symbol == ',' && style.scale() == 1 ? THIN_SPACE : space),
                style.withItalic(style.italic() && isVariable));
        afterValue = !isOperator && "([,".indexOf(symbol) < 0;
        return isOperator || Character.isLetterOrDigit(symbol) || PUNCTUATION.indexOf(symbol) >= 0;
    }

    private void add(String text, Markup.Run style) {
        runs.add(style.withText(text));
    }
}
