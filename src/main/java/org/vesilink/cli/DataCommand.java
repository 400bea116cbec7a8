package org.vesilink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vesilink.format.Json;
import org.vesilink.format.Table;
import org.vesilink.io.data.Column;
import org.vesilink.io.data.DataFile;
import org.vesilink.io.data.DataTable;
import org.vesilink.io.data.MeasuredTrace;
import org.vesilink.io.data.PassedOver;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.ResultTable;
import org.vesilink.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "data", description = "Shows how a file of measured data is read: CSV, TSV, text columns or .xlsx.")
final class DataCommand extends OutputCommand {
    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The data; - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--y",
            paramLabel = "COLUMN",
            description = "Also gives, in JSON, the trace that a fit would take from this column.")
    private List<String> y = new ArrayList<>();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private ReportOptions options = new ReportOptions();

    @Override
    List<Input> inputs() {
        return List.of(new Input(file, false));
    }

    @Override
    void execute() {
        if (cli().input.isGiven()) {
            throw new InputException("data takes neither a scenario nor --set.");
        }
        Consumer<ResultTable> reporter = reporter(options, false);
        DataFile read = reading.read(file, cli().terminal.in()).requireTable();
        warn(read.warnings());
        List<DataTable> tables = read.tablesWith(reading.trace(), this::warn);
        List<MeasuredTrace> traces = reading.traces(y).stream().map(read::trace).toList();
        traces.forEach(trace -> warn(trace.warnings()));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("tables", tables.stream().map(DataCommand::tableJson).toList());
        json.put(
                "passedOver",
                read.passedOver().stream().map(DataCommand::passedOverJson).toList());
        if (!traces.isEmpty()) {
            json.put("traces", traces.stream().map(DataCommand::traceJson).toList());
        }
        Table summary = summary(tables, reading.trace().table().orElse(1), read.passedOver());
        reporter.accept(new ResultTable(() -> json, audience -> audience == Audience.PROGRAM ? csv(tables) : summary));
    }

    private static Map<String, Object> tableJson(DataTable table) {
        return Json.object(
                "sheet",
                table.sheet().name(),
                "from",
                table.lines().from(),
                "to",
                table.lines().to(),
                "columns",
                table.columns().stream().map(DataCommand::columnJson).toList());
    }

    private static Map<String, Object> passedOverJson(PassedOver range) {
        return Json.object(
                "sheet",
                range.sheet().name(),
                "from",
                range.lines().from(),
                "to",
                range.lines().to(),
                "why",
                range.why());
    }

    private static Map<String, Object> columnJson(Column column) {
        Map<String, Object> json = new LinkedHashMap<>(
                Json.object("name", column.name(), "unit", column.unit(), "values", withNulls(column.values())));
        if (column.errors().length > 0) {
            json.put("errors", withNulls(column.errors()));
        }
        return json;
    }

    private static Map<String, Object> traceJson(MeasuredTrace trace) {
        return Json.object(
                "name",
                trace.name(),
                "table",
                trace.tableNumber(),
                "xUnit",
                trace.inSeconds() ? "s" : trace.xUnit(),
                "x",
                withNulls(trace.x()),
                "yUnit",
                trace.yUnit(),
                "y",
                withNulls(trace.y()),
                "error",
                withNulls(trace.errors()));
    }

    /** In a list, a NaN is written as null. */
    private static List<Double> withNulls(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    /** One row for each column of the file, and one for each range that was passed over. */
    private static Table summary(List<DataTable> tables, int firstNumber, List<PassedOver> passedOver) {
        List<List<Object>> rows = new ArrayList<>();
        for (DataTable table : tables) {
            int tableNumber = tables.indexOf(table) + firstNumber;
            for (Column column : table.columns()) {
                int columnNumber = table.columns().indexOf(column) + 1;
                double[] values = column.values();
                long numbers = Arrays.stream(values).filter(Double::isFinite).count();
                rows.add(List.of(
                        tableNumber,
                        columnNumber,
                        column.name(),
                        column.unit(),
                        numbers,
                        values[0],
                        values[table.rows() - 1],
                        table.place()));
            }
        }
        for (PassedOver range : passedOver) {
            rows.add(List.of(
                    "", "", "", "", "", "", "", range.sheet().place(range.lines()) + ", passed over: " + range.why()));
        }
        return new Table(List.of("table", "column", "name", "unit", "numbers", "first", "last", "place"), rows);
    }

    /** Several tables are written side by side. Rows are made on demand, as a file may be long. */
    private static Table csv(List<DataTable> tables) {
        List<Column> columns =
                tables.stream().flatMap(table -> table.columns().stream()).toList();
        int rowCount = tables.stream().mapToInt(DataTable::rows).max().orElseThrow();
        return new Table(
                columns.stream().map(Column::title).toList(),
                () -> IntStream.range(0, rowCount)
                        .mapToObj(row -> csvRow(columns, row))
                        .iterator());
    }

    private static List<Object> csvRow(List<Column> columns, int row) {
        List<Object> cells = new ArrayList<>();
        for (Column column : columns) {
            cells.add(row < column.values().length ? column.values()[row] : Double.NaN);
        }
        return cells;
    }
}
