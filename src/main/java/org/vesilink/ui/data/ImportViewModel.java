package org.vesilink.ui.data;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.io.Table;
import org.vesilink.io.data.Column;
import org.vesilink.io.data.DataFile;
import org.vesilink.io.data.DataTable;
import org.vesilink.io.data.TraceChoices;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** A file on its way into the scenario: its preview, and the choice of columns, units and chart. */
public final class ImportViewModel {
    private static final int PREVIEW_ROWS = 100;
    private static final int PREVIEW_COLUMNS = 9;

    final ObjectProperty<Optional<DataFile>> file;
    /** The table's number from 1, and the names of two of its columns. */
    final ObjectProperty<String> table;

    final ObjectProperty<String> x;
    final ObjectProperty<String> y;
    final ObjectProperty<Observed> shows;
    final FieldViewModel xUnit;
    final FieldViewModel yUnit;
    final Job<DataFile> reading;
    final StringProperty refusal = new SimpleStringProperty("");

    private final Workbench bench;
    private final Prompts prompts;
    private final Consumer<Dataset> added;

    ImportViewModel(Workbench bench, Prompts prompts, Consumer<Dataset> added) {
        this.bench = bench;
        this.prompts = prompts;
        this.added = added;
        ViewSettings settings = bench.display().settings;
        file = settings.of(Optional.empty());
        table = settings.of("1");
        x = settings.of("");
        y = settings.of("");
        shows = settings.of(Observed.PROTONS);
        xUnit = unitOf(x, settings.of(""));
        yUnit = unitOf(y, settings.of(""));
        reading = bench.service().newJob("Reading data", Job.Pace.LONG);
        Watch.later(
                () -> {
                    table.set("1");
                    file.set(reading.result());
                },
                reading.resultProperty());
        Watch.later(this::guessColumns, file, table);
        Watch.later(() -> column(y).ifPresent(column -> shows.set(guessSignal(column))), y, file);
    }

    private FieldViewModel unitOf(ObjectProperty<String> name, ObjectProperty<String> unit) {
        Watch.later(() -> unit.set(column(name).map(Column::unit).orElse("")), name, table, file);
        return FieldViewModel.of(unit, text -> text, String::strip);
    }

    /** Asks for a file. */
    public void choose() {
        prompts.chooseToOpen("Measured data", DataFile.ENDINGS).ifPresent(this::open);
    }

    public void open(Path path) {
        read(() -> DataFile.read(path));
    }

    void paste(String cells) {
        read(() -> DataFile.read("the clipboard", cells.getBytes(StandardCharsets.UTF_8)));
    }

    private void read(Supplier<DataFile> source) {
        bench.display().page.set(Page.DATA);
        cancel();
        reading.run(bench.scenario(), (progress, partial) -> source.get().requireTable());
    }

    private Optional<DataTable> chosen() {
        return file.get().map(read -> {
            int number = Math.min(Integer.parseInt(table.get()), read.tables().size());
            return read.tables().get(number - 1);
        });
    }

    List<String> tables() {
        int count = file.get().map(read -> read.tables().size()).orElse(1);
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    private List<Column> allColumns() {
        return chosen().map(DataTable::columns).orElse(List.of());
    }

    List<String> columns() {
        return allColumns().stream().map(Column::name).toList();
    }

    private Optional<Column> column(ObjectProperty<String> name) {
        return allColumns().stream()
                .filter(column -> column.name().equals(name.get()))
                .findFirst();
    }

    private void guessColumns() {
        refusal.set("");
        chosen().map(DataTable::time).ifPresent(time -> {
            List<String> names = columns();
            x.set(time.name());
            y.set(names.get((names.indexOf(time.name()) + 1) % names.size()));
        });
    }

    private static Observed guessSignal(Column column) {
        String title = column.title().toLowerCase(Locale.ROOT);
        if (title.matches(".*\\bph\\b.*")) {
            return Observed.PH;
        }
        return Observed.ALL.stream()
                .filter(kind -> title.startsWith(kind.key().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(Observed.PROTONS);
    }

    /** The first rows of the chosen columns, and of as many others as fit. */
    Table preview() {
        List<Column> chosenFirst = new ArrayList<>();
        column(x).ifPresent(chosenFirst::add);
        column(y).ifPresent(chosenFirst::add);
        chosenFirst.addAll(allColumns());
        List<Column> shown =
                chosenFirst.stream().distinct().limit(PREVIEW_COLUMNS).toList();
        int rowCount = Math.min(PREVIEW_ROWS, chosen().map(DataTable::rows).orElse(0));
        List<List<Object>> rows = new ArrayList<>();
        for (int row = 0; row < rowCount; row++) {
            List<Object> cells = new ArrayList<>();
            for (Column column : shown) {
                cells.add(column.values()[row]);
            }
            rows.add(cells);
        }
        return new Table(shown.stream().map(Column::title).toList(), rows);
    }

    String summary() {
        return chosen().map(each -> Numbers.grouped(each.rows()) + " rows in "
                        + each.columns().size() + " columns. "
                        + file.get().orElseThrow().warnings().stream().limit(3).collect(Collectors.joining(" ")))
                .orElse("");
    }

    void add() {
        xUnit.commit();
        yUnit.commit();
        try {
            if (x.get().equals(y.get())) {
                throw new InputException("Choose two different columns.");
            }
            List<String> remarks = new ArrayList<>();
            TraceChoices choices = TraceChoices.NONE
                    .withTable(Integer.parseInt(table.get()))
                    .withX(x.get())
                    .withY(y.get())
                    .withXUnit(xUnit.text.get().isEmpty() ? null : xUnit.text.get())
                    .withYUnit(yUnit.text.get());
            Dataset read = file.get().orElseThrow().trace(choices).toDataset(shows.get(), remarks::add);
            Dataset data = bench.scenario().uniquelyNamed(read);
            if (bench.scenario().dataset(data.name()).isPresent()) {
                remarks.add("These very points are already here, as " + InputException.quote(data.name()) + ".");
            } else {
                bench.session().edit(scenario -> scenario.addData(data));
            }
            added.accept(data);
            cancel();
            bench.display().status.set(String.join(" ", remarks));
        } catch (InputException e) {
            refusal.set(Wording.of(e.getMessage()));
        }
    }

    void cancel() {
        file.set(Optional.empty());
    }
}
