package org.vesilink.io.data;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.io.SafeFiles;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** A file or pasted text as it was read: its cells, its tables in their order, and the lines that were passed over. docs/data.md says what is understood. */
public final class DataFile {
    public static final List<String> ENDINGS =
            List.of("csv", "tsv", "txt", "dat", "asc", "prn", "xy", "xlsx", "xlsm", "xls", "ods");
    public static final int MOST_MEGABYTES = 100;
    static final int MOST_CELLS = 10_000_000;
    private static final int MOST_WARNINGS = 20;

    private final Source source;
    private final ReadingChoices choices;
    private final List<Grid> sheets = new ArrayList<>();
    private final List<DataTable> blocks = new ArrayList<>();
    private final List<DataTable> tables = new ArrayList<>();
    private final List<PassedOver> passedOver = new ArrayList<>();
    private final Map<Grid, List<String>> lineWarnings = new LinkedHashMap<>();

    /** The bytes and their cells. A workbook has no encoding. */
    private record Source(String name, byte[] bytes, List<Grid> grids, Optional<Charset> encoding) {}

    private DataFile(Source source, ReadingChoices choices) {
        this.source = source;
        this.choices = choices;
        Optional<Integer> only = choices.sheet().map(this::sheetIndex);
        for (Grid whole : source.grids) {
            Grid grid = choices.rows().map(whole::only).orElse(whole);
            if (only.isEmpty() || only.get() == sheets.size()) {
                readSheet(grid);
            } else if (grid.lineCount() > 0) {
                passedOver.add(new PassedOver(grid, new LineRange(1, grid.lineCount()), "not the chosen sheet"));
            }
            sheets.add(grid);
        }
    }

    public static DataFile read(Path file) {
        return read(file, ReadingChoices.NONE);
    }

    public static DataFile read(Path file, ReadingChoices choices) {
        return read(file.toString(), SafeFiles.read(file, MOST_MEGABYTES), choices);
    }

    public static DataFile read(String name, byte[] bytes) {
        return read(name, bytes, ReadingChoices.NONE);
    }

    /** Only what has no cells to show is refused: a file that is empty, too large, damaged or of another kind. */
    public static DataFile read(String name, byte[] bytes, ReadingChoices choices) {
        return naming(name, () -> new DataFile(cells(name, bytes, choices), choices));
    }

    /** The same bytes, read with other choices. */
    public DataFile reread(ReadingChoices others) {
        if (others.equals(choices)) {
            return this;
        }
        return isWorkbook() ? naming(name(), () -> new DataFile(source, others)) : read(name(), source.bytes, others);
    }

    private static DataFile naming(String name, Supplier<DataFile> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    private static Source cells(String name, byte[] bytes, ReadingChoices choices) {
        if (bytes.length > MOST_MEGABYTES * 1_000_000) {
            throw new InputException("this is too large; the size limit is " + MOST_MEGABYTES + " MB.");
        }
        if (Workbooks.isOne(bytes)) {
            return new Source(name, bytes, Workbooks.read(bytes), Optional.empty());
        }
        DecodedText decoded = DecodedText.decode(bytes, choices.encoding());
        return new Source(
                name, bytes, List.of(SeparatedText.read(decoded.text(), choices)), Optional.of(decoded.charset()));
    }

    private int sheetIndex(String wanted) {
        if (!isWorkbook()) {
            throw new InputException("this is a text, which has no sheets; leave out --sheet.");
        }
        List<String> names =
                source.grids.stream().map(grid -> grid.name().orElse("")).toList();
        List<IntPredicate> matches = List.of(
                i -> names.get(i).equals(wanted),
                i -> Keyed.fold(names.get(i)).equals(Keyed.fold(wanted)),
                i -> wanted.equals(Integer.toString(i + 1)));
        return matches.stream()
                .flatMapToInt(match -> IntStream.range(0, names.size()).filter(match))
                .findFirst()
                .orElseThrow(() -> InputException.notAllowed(
                        "--sheet", InputException.quote(wanted), "one of " + DataTable.listed(names)));
    }

    private void readSheet(Grid grid) {
        BlockFinder.Found found = new BlockFinder(grid, choices).find();
        Ledger ledger = new Ledger(grid, found.blocks());
        List<PassedOver> passed = new ArrayList<>(ledger.passedOver());
        List<String> warnings = new ArrayList<>(ledger.warnings());
        for (Block block : found.blocks()) {
            DataTable table = new ColumnReader(block, choices).table(found.doubtful());
            blocks.add(table);
            table.refusal()
                    .ifPresentOrElse(
                            why -> {
                                passed.removeIf(remark ->
                                        table.lines().contains(remark.lines().from()));
                                passed.add(new PassedOver(grid, table.lines(), why));
                                warnings.add("The block in " + table.place() + " is skipped: " + why);
                            },
                            () -> tables.add(table));
        }
        passed.sort(Comparator.comparingInt(range -> range.lines().from()));
        passedOver.addAll(passed);
        lineWarnings.put(grid, warnings);
    }

    public String name() {
        return source.name;
    }

    public ReadingChoices choices() {
        return choices;
    }

    public boolean isWorkbook() {
        return source.encoding.isEmpty();
    }

    /** As chosen or guessed; empty for a workbook. */
    public Optional<Charset> encoding() {
        return source.encoding;
    }

    /** As chosen or guessed; empty for a workbook. */
    public Optional<Separator> separator() {
        return isWorkbook()
                ? Optional.empty()
                : Optional.of(sheets.get(0).origin().separator());
    }

    /** All sheets, chosen or not. A text is one. */
    public List<Grid> sheets() {
        return Collections.unmodifiableList(sheets);
    }

    /** There may be none. */
    public List<DataTable> tables() {
        return Collections.unmodifiableList(tables);
    }

    /** The tables, and among them the blocks that could not be read. */
    List<DataTable> blocks() {
        return blocks;
    }

    public List<PassedOver> passedOver() {
        return Collections.unmodifiableList(passedOver);
    }

    /** About the whole file. A {@link MeasuredTrace} has those that concern it. */
    public List<String> warnings() {
        Stream<String> ofColumns = tables.stream()
                .flatMap(table -> table.columns().stream())
                .flatMap(column -> Stream.concat(column.fault().stream(), column.warnings().stream()));
        return limited(Stream.concat(sheets.stream().flatMap(sheet -> warningsOf(sheet).stream()), ofColumns)
                .distinct()
                .toList());
    }

    /** About the choices, and about the lines of one sheet that were passed over. */
    List<String> warningsOf(Grid sheet) {
        List<String> warnings = new ArrayList<>(lineWarnings.getOrDefault(sheet, List.of()));
        if (isWorkbook()
                && (choices.separator().isPresent() || choices.encoding().isPresent())) {
            warnings.add("--separator and --encoding have no effect on a workbook.");
        }
        return warnings;
    }

    static List<String> limited(List<String> warnings) {
        if (warnings.size() <= MOST_WARNINGS) {
            return warnings;
        }
        List<String> first = new ArrayList<>(warnings.subList(0, MOST_WARNINGS - 1));
        first.add((warnings.size() - first.size()) + " more warnings about this file are not shown.");
        return first;
    }

    /** Refuses a file without a table, with the reason. */
    public DataFile requireTable() {
        if (!tables.isEmpty()) {
            return this;
        }
        String noTable = "no table was found" + searchedPlace()
                + "; one needs at least two rows of numbers. If there are some, give --separator, --rows or --across.";
        Optional<String> refusal =
                blocks.stream().max(Comparator.comparingInt(DataTable::rows)).flatMap(DataTable::refusal);
        throw new InputException(refusal.orElse(noTable)).at(name());
    }

    /** Where tables were looked for, as the end of a sentence. Empty for a whole workbook of several sheets. */
    private String searchedPlace() {
        if (choices.rows().isPresent() || choices.sheet().isPresent()) {
            return " in the chosen lines";
        }
        if (sheets.size() != 1) {
            return "";
        }
        LineRange allLines = new LineRange(1, Math.max(1, sheets.get(0).lineCount()));
        return " in " + sheets.get(0).place(allLines);
    }

    /** The points that these choices take from the file. If their unit of x is a clock format, the file is first read again with it. */
    public MeasuredTrace trace(TraceChoices trace) {
        return new TraceReader(reread(choices.suitedTo(trace)), trace).read();
    }

    /** The tables with the chosen rows, units and time. */
    public List<DataTable> tablesWith(TraceChoices trace, Consumer<String> warnings) {
        return new TraceReader(reread(choices.suitedTo(trace)).requireTable(), trace).tables(warnings);
    }
}
