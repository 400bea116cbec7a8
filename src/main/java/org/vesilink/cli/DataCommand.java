package org.vesilink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vesilink.io.Json;
import org.vesilink.io.Table;
import org.vesilink.io.data.Column;
import org.vesilink.io.data.DataTable;
import org.vesilink.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "data", description = "Shows how a file of measured data is read: CSV, TSV, text columns or .xlsx.")
final class DataCommand extends OutputCommand {
    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The data; - for standard input.")
    private Path file = Path.of("-");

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
        Function<Report, Text> writer = options.writer(false, warning -> warn(List.of(warning)));
        if (options.output != null) {
            claim(options.output, false);
        }
        List<DataTable> tables = readData(file).tables();
        Map<String, Object> json = Json.object(
                "tables", tables.stream().map(DataCommand::tableJson).toList());
        print(options.output, writer.apply(new Report(json, csv(tables), summary(tables), warnings())));
    }

    private static Map<String, Object> tableJson(DataTable table) {
        return Json.object(
                "columns", table.columns().stream().map(DataCommand::columnJson).toList());
    }

    private static Map<String, Object> columnJson(Column column) {
        List<Double> values = Arrays.stream(column.values()).boxed().toList();
        return Json.object("name", column.name(), "unit", column.unit(), "values", values);
    }

    /** One row for each column of the file. */
    private static Table summary(List<DataTable> tables) {
        List<List<Object>> rows = new ArrayList<>();
        for (DataTable table : tables) {
            int tableNumber = tables.indexOf(table) + 1;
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
                        values[table.rows() - 1]));
            }
        }
        return new Table(List.of("table", "column", "name", "unit", "numbers", "first", "last"), rows);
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
