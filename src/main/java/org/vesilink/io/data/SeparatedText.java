package org.vesilink.io.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.support.InputException;

/** Cuts a text into cells, at the separator that makes the most of it numbers. */
final class SeparatedText {
    /** Ends the time that a serial monitor writes before each line. */
    static final String ARROW = " ->";

    private static final int SAMPLE = 400;
    private static final Pattern STAMP =
            Pattern.compile("\\[?(\\d\\d?:\\d\\d:\\d\\d(?:\\.\\d+)?)(?: ?-?>|\\] ?(?:->)?) ?");
    private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");

    private static final Pattern WIDE_SPACES = Pattern.compile("\\s{2,}|\\t");
    private static final Pattern SPACED_ERROR = Pattern.compile("(?<=\\d)\\s+(" + Cell.PLUS_MINUS + ")\\s*");
    private static final Pattern ONE_NUMBER = Pattern.compile("\\s*-?\\d+(,\\d+)?\\s*");
    /** A unit in brackets stays with its name, and a time with its date and its AM or PM. */
    private static final Pattern WORD = Pattern.compile(
            "\"([^\"]*)\"|((?:\\d+[-./]\\d+[-./]\\d+ )?\\d+:\\S+(?: [AaPp][Mm]\\b)?|\\S+(?: [(\\[][^)\\]]*[)\\]])?)");

    private SeparatedText() {}

    static Grid read(String decoded, ReadingChoices choices) {
        List<String> lines = lines(decoded);
        List<String> sample = sample(lines, choices);
        List<String> unstamped =
                sample.stream().map(SeparatedText::withoutStamp).toList();
        boolean stamped = sample.stream().anyMatch(line -> STAMP.matcher(line).lookingAt());
        List<String> names = new ArrayList<>();
        Function<String, String[]> cutter;
        Separator separator = Separator.TAB;
        if (NamedValues.fill(unstamped)) {
            NamedValues named = new NamedValues(unstamped);
            names.addAll(stamped ? List.of("Clock") : List.of());
            names.addAll(named.headings());
            cutter = named::cells;
        } else {
            Separator used = choices.separator().orElseGet(() -> guess(unstamped, choices));
            cutter = line -> used == Separator.SPACE ? words(line) : cells(line, used);
            separator = used;
        }
        List<String[]> rows = new ArrayList<>();
        long cells = 0;
        for (String line : lines) {
            String[] row = stamped ? stampedCells(line, cutter) : cutter.apply(line);
            rows.add(row);
            cells = Grid.counted(cells, row);
        }
        return Grid.of(new Grid.Origin(Optional.empty(), false, separator, names), rows);
    }

    private static List<String> lines(String decoded) {
        String text = FULL_WIDTH
                .matcher(decoded)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
        if (text.isBlank()) {
            throw new InputException("it is empty.");
        }
        if (text.indexOf(0) >= 0 || text.startsWith("%PDF")) {
            throw new InputException(
                    "this is neither text nor an .xlsx workbook; export the data as CSV, or give the text's --encoding.");
        }
        return text.lines().limit(DataFile.MOST_CELLS + 1L).toList();
    }

    /** Lines that are not blank, spread evenly over the chosen ones. */
    private static List<String> sample(List<String> lines, ReadingChoices choices) {
        List<String> filled = choices
                .rows()
                .map(rows -> lines.subList(Math.min(rows.from() - 1, lines.size()), Math.min(rows.to(), lines.size())))
                .orElse(lines)
                .stream()
                .filter(line -> !line.isBlank() && line.length() < 1_000_000)
                .toList();
        int stride = Math.max(1, filled.size() / SAMPLE);
        return IntStream.range(0, filled.size() / stride)
                .mapToObj(i -> filled.get(i * stride))
                .toList();
    }

    private static String withoutStamp(String line) {
        Matcher stamp = STAMP.matcher(line);
        return stamp.lookingAt() ? line.substring(stamp.end()) : line;
    }

    /** The time becomes the first cell. Before a header or a remark it keeps its arrow, and so is no value. */
    private static String[] stampedCells(String line, Function<String, String[]> cutter) {
        Matcher stamp = STAMP.matcher(line);
        if (!stamp.lookingAt()) {
            return Grid.trimmed(new String[] {line});
        }
        String[] rest = cutter.apply(line.substring(stamp.end()));
        boolean isData = Arrays.stream(rest).map(Cell::of).anyMatch(kind -> kind.isValue() || kind == Cell.GAP);
        return Stream.concat(Stream.of(stamp.group(1) + (isData ? "" : ARROW)), Arrays.stream(rest))
                .toArray(String[]::new);
    }

    private static Separator guess(List<String> sample, ReadingChoices choices) {
        boolean commasAreDecimal = choices.decimal()
                .map(mark -> mark == DecimalMark.COMMA
                        && sample.stream().noneMatch(line -> line.contains("\",") || line.contains(",\"")))
                .orElseGet(() -> isOneColumnWithCommas(sample));
        Separator best = Separator.TAB;
        double most = 0;
        for (Separator separator : Separator.ALL) {
            if (separator == Separator.COMMA && commasAreDecimal) {
                continue;
            }
            double score = sample.stream()
                    .mapToDouble(line -> score(
                            separator == Separator.SPACE ? wordsToScore(joinErrors(line)) : cells(line, separator),
                            separator))
                    .sum();
            // A later separator also turns up inside cells, so it must be clearly better.
            if (score > (separator == Separator.SPACE ? 1.1 : 1.6) * most) {
                best = separator;
                most = score;
            }
        }
        return best;
    }

    /** Between tabs, a label such as "sample 1" stays whole: its number is no reason to prefer spaces. */
    private static String[] wordsToScore(String line) {
        if (line.indexOf('\t') < 0) {
            return atSpaces(line);
        }
        return Arrays.stream(split(line, Separator.TAB))
                .flatMap(cell -> Arrays.stream(atSpaces(cell)).anyMatch(word -> Cell.of(word) == Cell.TEXT)
                        ? Stream.of(cell)
                        : Arrays.stream(atSpaces(cell)))
                .toArray(String[]::new);
    }

    /** One column with decimal commas has a header without any. */
    private static boolean isOneColumnWithCommas(List<String> sample) {
        int first = (int) sample.stream()
                .takeWhile(line -> !ONE_NUMBER.matcher(line).matches())
                .count();
        return first > 0
                && sample.size() > first + 1
                && sample.subList(0, first).stream().noneMatch(line -> line.contains(","))
                && Cell.of(sample.get(first - 1).strip()) == Cell.TEXT
                && sample.stream()
                        .skip(first)
                        .allMatch(line -> ONE_NUMBER.matcher(line).matches() || Cell.of(line.strip()) == Cell.GAP);
    }

    /** Near 1 for a line of several values, and less the more texts it has. A label beside one value counts a little. */
    private static double score(String[] cells, Separator separator) {
        List<Cell> kinds = Arrays.stream(cells).map(Cell::of).toList();
        long values = kinds.stream().filter(Cell::isValue).count();
        long texts = kinds.stream().filter(kind -> kind == Cell.TEXT).count();
        boolean oneValueCounts = separator != Separator.SPACE && cells.length > 1;
        if (values < 2) {
            return values == 1 && oneValueCounts ? (texts == 0 ? 0.5 : 0.01) : 0;
        }
        return Math.pow((double) values / (values + texts), 2);
    }

    /** Each line stands alone, so that a stray quote in a preamble cannot swallow the table. */
    private static String[] cells(String line, Separator separator) {
        if (line.indexOf('"') < 0) {
            return split(line, separator);
        }
        try {
            return Grid.trimmed(CsvReader.builder()
                    .fieldSeparator(separator.character)
                    .allowUnclosedQuote(true)
                    .trimWhitespacesAroundQuotes(true)
                    .maxBufferSize(line.length() + 16)
                    .ofSingleCsvRecord(line)
                    .getFields()
                    .toArray(String[]::new));
        } catch (CsvParseException notThisSeparator) {
            // The quotes then stay in their cells, which makes those texts.
            return split(line, separator);
        }
    }

    private static String joinErrors(String line) {
        return line.contains("±") || line.contains(" +")
                ? SPACED_ERROR.matcher(line.strip()).replaceAll("$1")
                : line.strip();
    }

    /** A tokenizer is several times as fast as a pattern. */
    private static String[] atSpaces(String text) {
        StringTokenizer tokens = new StringTokenizer(text);
        String[] words = new String[tokens.countTokens()];
        Arrays.setAll(words, i -> tokens.nextToken());
        return words;
    }

    private static String[] words(String line) {
        String text = joinErrors(line);
        if (text.isEmpty()) {
            return new String[0];
        }
        String[] words = atSpaces(text);
        if (text.indexOf(':') < 0 && Arrays.stream(words).noneMatch(word -> Cell.of(word) == Cell.TEXT)) {
            return words;
        }
        String bare = text.replaceFirst("^(#+|%|//) *", "");
        boolean hasValue = Arrays.stream(words).anyMatch(word -> Cell.of(word).isValue());
        if (!bare.equals(text) && hasValue) {
            return new String[] {text};
        }
        return WIDE_SPACES.matcher(bare).find() && !bare.contains("\"") && !hasValue
                ? WIDE_SPACES.split(bare)
                : WORD.matcher(bare)
                        .results()
                        .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                        .toArray(String[]::new);
    }

    private static String[] split(String line, Separator separator) {
        return Grid.trimmed(line.split(separator == Separator.BAR ? "\\|" : String.valueOf(separator.character), -1));
    }
}
