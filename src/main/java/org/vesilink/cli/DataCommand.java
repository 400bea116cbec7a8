package org.vesilink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.text.Text;
import org.vesilink.io.Json;
import org.vesilink.io.Table;
import org.vesilink.io.data.Column;
import org.vesilink.io.data.DataFile;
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
        DataFile read = readData(file);
        List<List<Object>> summary = new ArrayList<>();
        for (DataTable table : read.tables()) {
            table.columns()
                    .forEach(column -> summary.add(List.of(
                            read.tables().indexOf(table) + 1,
                            table.columns().indexOf(column) + 1,
                            column.name(),
                            column.unit(),
                            Arrays.stream(column.values())
                                    .filter(Double::isFinite)
                                    .count(),
                            column.values()[0],
                            column.values()[table.rows() - 1])));
        }
        List<Map<String, Object>> tables = read.tables().stream()
                .map(table -> Json.object(
                        "columns",
                        table.columns().stream()
                                .map(column -> Json.object(
                                        "name",
                                        column.name(),
                                        "unit",
                                        column.unit(),
                                        "values",
                                        Arrays.stream(column.values()).boxed().toList()))
                                .toList()))
                .toList();
        print(
                options.output,
                writer.apply(new Report(
                        Json.object("tables", tables),
                        csv(read.tables()),
                        new Table(List.of("table", "column", "name", "unit", "numbers", "first", "last"), summary),
                        warnings())));
    }

    /** Several tables stand side by side. */
    private static Table csv(List<DataTable> tables) {
        List<Column> columns =
                tables.stream().flatMap(table -> table.columns().stream()).toList();
        return new Table(
                columns.stream().map(Column::title).toList(),
                () -> IntStream.range(
                                0,
                                tables.stream().mapToInt(DataTable::rows).max().orElseThrow())
                        .mapToObj(row -> columns.stream()
                                .<Object>map(column -> row < column.values().length ? column.values()[row] : Double.NaN)
                                .toList())
                        .iterator());
    }
}
