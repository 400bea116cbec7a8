package org.vesilink.figure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.support.Markup;

/** The terms and symbols of the window, each in one sentence. Tooltips, the charts' explanations, Help and the docs all show these. */
public final class Glossary {
    static final String PASSING =
            "For long bits the lower bound can pass the upper one: the symporters never quite stop, so a long dark "
                    + "stretch ends below C_{out}, which is where the upper bound starts.";

    /**
     * One entry. Its texts are markup.
     *
     * @param symbol may be empty
     * @param spellings the words by which a text on screen names it
     */
    public record Term(String name, String symbol, String meaning, List<String> spellings) {
        public String heading() {
            return symbol.isEmpty() ? name : name + ", " + symbol;
        }
    }

    /** In alphabetical order. The parameters that have a symbol, and the paper's schemes, bring their own sentences. */
    public static final List<Term> ALL = Stream.of(
                    listed(),
                    Parameter.ALL.stream()
                            .filter(parameter -> !parameter.symbol().isEmpty())
                            .map(Glossary::of),
                    Scheme.PAPER.stream().map(scheme -> term(scheme.label(), "", scheme.help(), List.of())))
            .flatMap(terms -> terms)
            .sorted(Comparator.comparing(Term::name, String.CASE_INSENSITIVE_ORDER))
            .toList();

    /** The longest come first, so that "OOK-GI" is not taken for "OOK". */
    private static final Map<String, Term> BY_SPELLING = bySpelling();

    private static final Pattern SPELLING = Pattern.compile(BY_SPELLING.keySet().stream()
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?<![\\p{L}\\d_])(", ")s?(?![\\p{L}\\d_])")));

    /** A lone letter with its subscript, also behind the d of a derivative. */
    private static final Pattern SYMBOL =
            Pattern.compile("(?<![\\p{L}])(?<!_\\{)d?(\\p{L}(?:_\\{[^}]*})?)(?![\\p{L}])");

    private Glossary() {}

    /** Each line of the file has a name, a symbol, further spellings and the sentence. */
    private static Stream<Term> listed() {
        try (InputStream file = Objects.requireNonNull(Glossary.class.getResourceAsStream("/glossary.txt"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" *\\| *", -1))
                    .map(cells -> term(cells[0], cells[1], cells[3], List.of(cells[2].split("; ", -1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Term of(Parameter parameter) {
        return term(parameter.label(), parameter.symbol(), parameter.help().replaceFirst("(?<=\\.) .*", ""), List.of());
    }

    /** A single letter may mean anything in a text, so only a symbol with a subscript is a spelling. */
    private static Term term(String name, String symbol, String meaning, List<String> further) {
        Stream<String> own = Stream.of(name, symbol.contains("_") ? symbol : "");
        return new Term(
                name,
                symbol,
                meaning,
                Stream.concat(own, further.stream())
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    private static Map<String, Term> bySpelling() {
        Map<String, Term> terms = new TreeMap<>(
                Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));
        ALL.forEach(term -> term.spellings.forEach(spelling -> terms.putIfAbsent(folded(spelling), term)));
        return terms;
    }

    private static String folded(String markup) {
        return Markup.plain(markup).toLowerCase(Locale.ROOT);
    }

    /** The terms that a text names, in its order. */
    public static List<Term> in(String text) {
        return SPELLING.matcher(folded(text))
                .results()
                .map(found -> Objects.requireNonNull(BY_SPELLING.get(found.group(1))))
                .distinct()
                .toList();
    }

    /** The terms of an equation's symbols, and then those of its words. */
    public static List<Term> ofEquation(String equation) {
        Stream<Term> symbols = SYMBOL.matcher(equation)
                .results()
                .flatMap(found -> ALL.stream().filter(term -> term.symbol.equals(found.group(1))));
        return Stream.concat(symbols, in(equation).stream()).distinct().toList();
    }

    /** The terms that are painted on a chart: its axes' titles, and the tags of its lines. */
    public static List<Term> on(Panel panel) {
        return Stream.concat(
                        Stream.of(panel.y().title(), panel.x().title()),
                        panel.marks(Mark.Rules.class).map(Mark.Rules::tag))
                .flatMap(text -> in(text).stream())
                .distinct()
                .toList();
    }

    /** The terms that have these words, those that are called so first. */
    public static List<Term> search(String words) {
        String wanted = folded(words.strip());
        return Stream.concat(
                        ALL.stream()
                                .filter(term -> folded(term.heading() + " " + String.join(" ", term.spellings))
                                        .contains(wanted)),
                        ALL.stream().filter(term -> folded(term.meaning).contains(wanted)))
                .distinct()
                .toList();
    }
}
