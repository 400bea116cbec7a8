package org.vesilink.io.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vesilink.io.TextDecoder;
import org.vesilink.support.InputException;

/** Cuts a text into cells, at the separator that makes the most of it numbers. */
final class SeparatedText {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');
    private static final int SAMPLE = 400;
    private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern WIDE_SPACES = Pattern.compile("\\s{2,}|\\t");
    /** A unit in brackets stays with its name, and a time with its date. */
    private static final Pattern WORD =
            Pattern.compile("\"([^\"]*)\"|(\\d+[-./]\\d+[-./]\\d+ \\d+:\\S+|\\S+(?: [(\\[][^)\\]]*[)\\]])?)");

    private SeparatedText() {}

    static Grid read(byte[] bytes) {
        String text = FULL_WIDTH
                .matcher(TextDecoder.decode(bytes))
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
        if (text.isBlank()) {
            throw new InputException("it is empty.");
        }
        if (text.indexOf(0) >= 0 || text.startsWith("%PDF")) {
            throw new InputException("this is neither text nor an .xlsx workbook; export the data as CSV.");
        }
        List<String> lines = text.lines().limit(DataFile.MOST_CELLS + 1L).toList();
        int stride = Math.max(1, lines.size() / SAMPLE);
        List<String> sample = IntStream.range(0, lines.size() / stride)
                .mapToObj(i -> lines.get(i * stride))
                .filter(line -> line.length() < 1_000_000)
                .toList();
        char best = '\t';
        double most = 0;
        for (char separator : SEPARATORS) {
            double score = sample.stream()
                    .mapToDouble(line -> score(separator == ' ' ? SPACES.split(line.strip()) : cells(line, separator)))
                    .sum();
            // A later separator also turns up inside cells, so it must be clearly better.
            if (score > (separator == ' ' ? 1.1 : 1.6) * most) {
                best = separator;
                most = score;
            }
        }
        // One column with decimal commas has a header without any.
        if (best == ','
                && sample.size() > 2
                && !lines.get(0).contains(",")
                && Cell.of(lines.get(0).strip()) == Cell.TEXT
                && lines.stream().skip(1).allMatch(line -> line.matches("\\s*(-?\\d+(,\\d+)?)?\\s*"))) {
            best = '\t';
        }
        List<String[]> rows = new ArrayList<>();
        long cells = 0;
        for (String line : lines) {
            rows.add(best == ' ' ? words(line) : cells(line, best));
            cells = Grid.counted(cells, rows.get(rows.size() - 1));
        }
        return new Grid(rows, best, "line");
    }

    private static double score(String[] cells) {
        long values = Arrays.stream(cells).map(Cell::of).filter(Cell::isValue).count();
        return values < 2
                ? 0
                : Math.pow(
                        (double) values
                                / Arrays.stream(cells)
                                        .map(Cell::of)
                                        .filter(kind -> kind.isValue() || kind == Cell.TEXT)
                                        .count(),
                        2);
    }

    /** Each line stands alone, so that a stray quote in a preamble cannot swallow the table. */
    private static String[] cells(String line, char separator) {
        if (line.indexOf('"') < 0) {
            return split(line, separator);
        }
        try {
            return Grid.trimmed(CsvReader.builder()
                    .fieldSeparator(separator)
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

    private static String[] words(String line) {
        String text = line.strip();
        if (text.isEmpty()) {
            return new String[0];
        }
        String[] words = SPACES.split(text);
        if (Arrays.stream(words).noneMatch(word -> Cell.of(word) == Cell.TEXT)) {
            return words;
        }
        String bare = text.replaceFirst("^(#+|%|//) *", "");
        if (!bare.equals(text)
                && Arrays.stream(words).anyMatch(word -> Cell.of(word).isValue())) {
            return new String[] {text};
        }
        return WIDE_SPACES.matcher(bare).find()
                        && !bare.contains("\"")
                        && Arrays.stream(words).noneMatch(word -> Cell.of(word).isValue())
                ? WIDE_SPACES.split(bare)
                : WORD.matcher(bare)
                        .results()
                        .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                        .toArray(String[]::new);
    }

    private static String[] split(String line, char separator) {
        return Grid.trimmed(line.split(separator == '|' ? "\\|" : String.valueOf(separator), -1));
    }
}
