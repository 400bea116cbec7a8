package org.vesilink.ui.data;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.channel.ChannelTable;
import org.vesilink.io.data.ChannelColumns;
import org.vesilink.io.data.Column;
import org.vesilink.io.data.DataFile;
import org.vesilink.io.data.DataTable;
import org.vesilink.io.data.DecimalMark;
import org.vesilink.io.data.Direction;
import org.vesilink.io.data.Grid;
import org.vesilink.io.data.LineRange;
import org.vesilink.io.data.MeasuredTrace;
import org.vesilink.io.data.PassedOver;
import org.vesilink.io.data.ReadingChoices;
import org.vesilink.io.data.Separator;
import org.vesilink.io.data.TraceChoices;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/**
 * A file as the present choices read it. Whatever they are, it has cells to show.
 * @param data what Add would add
 * @param channel what it would make the scenario's channel instead
 * @param refusal why there are no data; otherwise empty
 */
record ImportPreview(
        DataFile file,
        Optional<MeasuredTrace> trace,
        Optional<Dataset> data,
        Optional<ChannelTable> channel,
        List<String> warnings,
        String refusal) {
    /** What a cell is to the trace. */
    enum Role {
        HEADER("Header"),
        TIME("Time"),
        VALUES("Values"),
        ERRORS("Errors"),
        PASSED_OVER("Passed over"),
        OTHER("");

        final String label;

        Role(String label) {
            this.label = label;
        }

        String styleClass() {
            return "role-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** @param said the choices that the user has made */
    static ImportPreview of(DataFile opened, Map<ImportChoice, String> said) {
        DataFile file = opened;
        Optional<MeasuredTrace> trace = Optional.empty();
        List<String> warnings = new ArrayList<>();
        try {
            boolean asChannel = ImportChoice.CHANNEL.equals(said.get(ImportChoice.CHART));
            TraceChoices wanted = asChannel ? ChannelColumns.withUsualColumns(traceChoices(said)) : traceChoices(said);
            file = opened.reread(readingChoices(said).suitedTo(wanted));
            MeasuredTrace read = file.trace(wanted);
            trace = Optional.of(read);
            if (asChannel) {
                ChannelTable channel = channelColumns(said).toChannel(read, warnings::add);
                channel.warning().ifPresent(warnings::add);
                return new ImportPreview(file, trace, Optional.empty(), Optional.of(channel), warnings, "");
            }
            Observed shows = Keyed.find(Observed.ALL, said.getOrDefault(ImportChoice.CHART, ""))
                    .orElseGet(() -> guessSignal(read));
            return new ImportPreview(
                    file, trace, Optional.of(read.toDataset(shows, warnings::add)), Optional.empty(), warnings, "");
        } catch (InputException refused) {
            return new ImportPreview(file, trace, Optional.empty(), Optional.empty(), warnings, refused.getMessage());
        }
    }

    private static ChannelColumns channelColumns(Map<ImportChoice, String> said) {
        return new ChannelColumns(
                Keyed.find(ChannelColumns.Meaning.ALL, said.getOrDefault(ImportChoice.MEANING, ""))
                        .orElse(ChannelColumns.SHARES.meaning()),
                ChannelColumns.parseMolecules(
                        ImportChoice.MOLECULES.label, said.getOrDefault(ImportChoice.MOLECULES, "1")));
    }

    private static ReadingChoices readingChoices(Map<ImportChoice, String> said) {
        Function<ImportChoice, Optional<String>> text = choice -> Optional.ofNullable(said.get(choice));
        return ReadingChoices.NONE
                .withSheet(said.get(ImportChoice.SHEET))
                .withRows(text.apply(ImportChoice.ROWS)
                        .map(range -> LineRange.parse("--rows", range))
                        .orElse(null))
                .withDirection(text.apply(ImportChoice.DIRECTION)
                        .map(way -> way.equals(ImportChoice.ACROSS) ? Direction.ACROSS : Direction.DOWN)
                        .orElse(null))
                .withSeparator(text.apply(ImportChoice.SEPARATOR)
                        .map(name -> Separator.parse("--separator", name))
                        .orElse(null))
                .withDecimal(text.apply(ImportChoice.DECIMAL)
                        .map(name -> DecimalMark.parse("--decimal", name))
                        .orElse(null))
                .withEncoding(
                        text.apply(ImportChoice.ENCODING).map(Charset::forName).orElse(null));
    }

    private static TraceChoices traceChoices(Map<ImportChoice, String> said) {
        String table = said.get(ImportChoice.TABLE);
        String where = said.get(ImportChoice.WHERE);
        return TraceChoices.NONE
                .withTable(table == null ? null : Integer.valueOf(table))
                .withWhere(where == null ? List.of() : List.of(where.split("\\s*;\\s*")))
                .withX(said.get(ImportChoice.X))
                .withY(said.get(ImportChoice.Y))
                .withError(said.get(ImportChoice.ERROR))
                .withXUnit(said.get(ImportChoice.X_UNIT))
                .withYUnit(said.get(ImportChoice.Y_UNIT))
                .withStep(said.get(ImportChoice.STEP))
                .withStart(said.get(ImportChoice.START));
    }

    private static Observed guessSignal(MeasuredTrace trace) {
        String title = (trace.yColumn().name() + " " + trace.yUnit()).toLowerCase(Locale.ROOT);
        if (title.matches(".*\\bph\\b.*")) {
            return Observed.PH;
        }
        return Observed.ALL.stream()
                .filter(kind -> title.startsWith(kind.key().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(Observed.PROTONS);
    }

    /** The trace's table, or else the first. */
    Optional<DataTable> table() {
        return trace.map(MeasuredTrace::table).or(() -> file.tables().stream().findFirst());
    }

    /** The sheet to show. */
    Grid sheet() {
        return table().map(DataTable::sheet)
                .or(() -> file.sheets().stream()
                        .filter(sheet -> sheet.name().equals(file.choices().sheet()))
                        .findFirst())
                .orElse(file.sheets().get(0));
    }

    /** Why a line of the shown sheet is in no table, if it is not. */
    Optional<String> whyPassedOver(int line) {
        Grid shown = sheet();
        return file.passedOver().stream()
                .filter(range -> range.sheet().equals(shown) && range.lines().contains(line))
                .map(PassedOver::why)
                .findFirst();
    }

    Role roleOf(int line, int column) {
        Predicate<Optional<Column>> holds = found ->
                found.filter(each -> each.cells().contains(line, column)).isPresent();
        if (holds.test(trace.flatMap(MeasuredTrace::xColumn))) {
            return Role.TIME;
        }
        if (holds.test(trace.map(MeasuredTrace::yColumn))) {
            return Role.VALUES;
        }
        if (holds.test(trace.flatMap(MeasuredTrace::errorColumn))) {
            return Role.ERRORS;
        }
        if (table().filter(table -> table.headerLines().contains(line)).isPresent()) {
            return Role.HEADER;
        }
        return whyPassedOver(line).isPresent() ? Role.PASSED_OVER : Role.OTHER;
    }

    /** What is in use for a choice; empty if nothing is. */
    String inUse(ImportChoice choice) {
        return (switch (choice) {
                    case SHEET -> sheet().name();
                    case ROWS ->
                        table().map(table ->
                                table.lines().from() + "-" + table.lines().to());
                    case DIRECTION ->
                        table().map(table ->
                                table.direction() == Direction.ACROSS ? ImportChoice.ACROSS : ImportChoice.DOWN);
                    case SEPARATOR -> file.separator().map(Separator::key);
                    case DECIMAL -> table().map(table -> table.decimal().key());
                    case ENCODING -> file.encoding().map(Charset::name);
                    case TABLE -> trace.map(read -> Integer.toString(read.tableNumber()));
                    case X -> trace.flatMap(MeasuredTrace::xColumn).map(Column::name);
                    case X_UNIT -> trace.map(MeasuredTrace::xUnit);
                    case Y -> trace.map(read -> read.yColumn().name());
                    case Y_UNIT -> trace.map(MeasuredTrace::yUnit);
                    case ERROR -> trace.map(read -> read.errors().length > 0 ? "after ±" : "none");
                    case CHART -> data.map(set -> set.shows().label());
                    case MEANING -> Optional.of(ChannelColumns.SHARES.meaning().label());
                    case WHERE, STEP, START, MOLECULES -> Optional.<String>empty();
                })
                .orElse("");
    }

    /** What can be chosen; empty for a choice that is typed. */
    List<String> options(ImportChoice choice) {
        return switch (choice) {
            case SHEET ->
                file.sheets().stream().flatMap(sheet -> sheet.name().stream()).toList();
            case DIRECTION -> List.of(ImportChoice.DOWN, ImportChoice.ACROSS);
            case SEPARATOR -> Separator.ALL.stream().map(Separator::key).toList();
            case DECIMAL -> DecimalMark.ALL.stream().map(DecimalMark::key).toList();
            case ENCODING ->
                List.of(
                        "UTF-8",
                        "UTF-16LE",
                        "UTF-16BE",
                        "windows-1252",
                        "windows-1250",
                        "windows-1251",
                        "Shift_JIS",
                        "GBK");
            case TABLE ->
                IntStream.rangeClosed(1, file.tables().size())
                        .mapToObj(Integer::toString)
                        .toList();
            case X, Y, ERROR ->
                table().stream()
                        .flatMap(table -> table.columns().stream())
                        .map(Column::name)
                        .toList();
            case CHART ->
                Stream.concat(Observed.ALL.stream().map(Observed::label), Stream.of(ImportChoice.CHANNEL))
                        .toList();
            case MEANING ->
                ChannelColumns.Meaning.ALL.stream()
                        .map(ChannelColumns.Meaning::label)
                        .toList();
            case ROWS, WHERE, X_UNIT, STEP, START, Y_UNIT, MOLECULES -> List.of();
        };
    }
}
