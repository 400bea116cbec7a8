package org.vesilink.ui.data;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.channel.Channel;
import org.vesilink.channel.ChannelTable;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.ChannelCharts;
import org.vesilink.figure.chart.FitCharts;
import org.vesilink.io.data.Column;
import org.vesilink.io.data.DataFile;
import org.vesilink.io.data.DataTable;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Pace;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** A file on its way into the scenario: the user's choices about it, and its preview, which follows them. */
public final class ImportViewModel {
    final ObjectProperty<Optional<DataFile>> file;
    final Job<DataFile> reading;
    final Job<ImportPreview> previewing;
    final FigureViewModel figure = new FigureViewModel();

    /** Why the data could not be added. */
    final StringProperty refusal = new SimpleStringProperty("");

    private final Map<ImportChoice, ObjectProperty<String>> choices = new EnumMap<>(ImportChoice.class);
    private final Map<ImportChoice, FieldViewModel> fields = new EnumMap<>(ImportChoice.class);
    private final Workbench bench;
    private final Prompts prompts;
    private final Consumer<Dataset> added;

    /** Add was pressed while the preview was still following a choice. */
    private boolean addWhenReady;

    ImportViewModel(Workbench bench, Prompts prompts, Consumer<Dataset> added) {
        this.bench = bench;
        this.prompts = prompts;
        this.added = added;
        ViewSettings settings = bench.display().settings;
        file = settings.of(Optional.empty());
        reading = bench.service().newJob("Reading data", Pace.LONG);
        previewing = bench.service().newJob("Reading data", Pace.LONG);
        for (ImportChoice choice : ImportChoice.ALL) {
            choices.put(choice, settings.of(""));
            Watch.later(this::startPreview, choice(choice));
        }
        Watch.later(() -> file.set(reading.result()), reading.resultProperty());
        Watch.later(this::startPreview, file);
        Watch.later(this::previewChanged, previewing.freshnessProperty());
    }

    /** Empty for a guess. */
    ObjectProperty<String> choice(ImportChoice choice) {
        return Objects.requireNonNull(choices.get(choice));
    }

    FieldViewModel field(ImportChoice choice) {
        return fields.computeIfAbsent(choice, key -> FieldViewModel.of(choice(key), text -> text, String::strip));
    }

    /** Asks for a file. */
    public void choose() {
        prompts.chooseToOpen("Measured data", DataFile.ENDINGS).ifPresent(this::open);
    }

    /** Asks for a file whose table is to be the channel. */
    public void chooseChannel() {
        prompts.chooseToOpen("Channel tables", DataFile.ENDINGS).ifPresent(path -> {
            open(path);
            choice(ImportChoice.CHART).set(ImportChoice.CHANNEL);
        });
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
        reading.run(bench.scenario(), (progress, partial) -> source.get());
    }

    private void startPreview() {
        refusal.set("");
        Map<ImportChoice, String> said = new EnumMap<>(ImportChoice.class);
        choices.forEach((choice, text) -> said.put(choice, text.get()));
        said.values().removeIf(String::isEmpty);
        file.get()
                .ifPresentOrElse(
                        opened ->
                                previewing.run(bench.scenario(), (progress, partial) -> ImportPreview.of(opened, said)),
                        previewing::cancel);
    }

    private void previewChanged() {
        if (previewing.freshness() != Freshness.CURRENT) {
            return;
        }
        ImportPreview preview = previewing.result().orElseThrow();
        Panel chart = preview.channel()
                .map(table -> ChannelCharts.of(Channel.of(bench.scenario().parameters()), Optional.of(table))
                        .panels()
                        .get(0))
                .orElseGet(() -> FitCharts.pointsAlone(preview.data()));
        figure.show(Figure.of(chart), Scenario.DEFAULT);
        refusal.set(ImportChoice.reworded(preview.refusal()));
        if (addWhenReady) {
            addWhenReady = false;
            add();
        }
    }

    Optional<ImportPreview> preview() {
        return previewing.result();
    }

    /** Takes the table's column that has a cell as the time, the values or the errors. */
    void useColumnAt(int line, int column, ImportChoice role) {
        ImportPreview preview = preview().orElseThrow();
        List<DataTable> tables = preview.file().tables();
        for (DataTable table : tables.stream()
                .filter(each -> each.sheet().equals(preview.sheet()))
                .toList()) {
            // A header's cell stands for the column under it.
            Optional<Column> found = table.columns().stream()
                    .filter(each -> each.cells()
                            .contains(
                                    table.headerLines().contains(line)
                                            ? each.cells().line(0)
                                            : line,
                                    column))
                    .findFirst();
            if (found.isPresent()) {
                choice(ImportChoice.TABLE).set(tables.size() > 1 ? Integer.toString(tables.indexOf(table) + 1) : "");
                choice(role).set(found.get().name());
                return;
            }
        }
        refusal.set(
                "This cell is in no table. Select the table's lines, its header included, and press “Read only these lines”.");
    }

    void readOnly(int firstLine, int lastLine) {
        choice(ImportChoice.SHEET)
                .set(preview().flatMap(preview -> preview.sheet().name()).orElse(""));
        choice(ImportChoice.TABLE).set("");
        choice(ImportChoice.ROWS).set(firstLine + "-" + lastLine);
    }

    String summary() {
        return preview()
                .flatMap(preview -> preview.data()
                        .map(Dataset::points)
                        .or(() -> preview.channel().map(ChannelTable::points))
                        .map(points -> Numbers.grouped(points.x().length) + " points. "
                                + ImportChoice.reworded(String.join(" ", preview.warnings()))))
                .orElse("");
    }

    void add() {
        fields.values().forEach(FieldViewModel::commit);
        if (previewing.freshness() == Freshness.UPDATING) {
            addWhenReady = true;
        } else if (previewing.freshness() == Freshness.CURRENT) {
            preview().flatMap(ImportPreview::data).ifPresent(this::add);
            preview().flatMap(ImportPreview::channel).ifPresent(this::useAsChannel);
        }
    }

    private void useAsChannel(ChannelTable table) {
        bench.session().edit(scenario -> scenario.withChain(scenario.chain().withChannel(Optional.of(table))));
        bench.display().status.set("The channel is now " + InputException.quote(table.name()) + ", with " + summary());
        cancel();
        bench.display().open(Page.CHANNEL);
    }

    private void add(Dataset read) {
        try {
            Dataset data = bench.scenario().uniquelyNamed(read);
            boolean known = bench.scenario().dataset(data.name()).isPresent();
            if (!known) {
                bench.session().edit(scenario -> scenario.addData(data));
            }
            added.accept(data);
            bench.display()
                    .status
                    .set(
                            known
                                    ? "These very points are already here, as " + InputException.quote(data.name())
                                            + "."
                                    : summary());
            cancel();
        } catch (InputException refused) {
            refusal.set(Wording.of(refused.getMessage()));
        }
    }

    void cancel() {
        addWhenReady = false;
        file.set(Optional.empty());
        choices.values().forEach(choice -> choice.set(""));
        fields.values().forEach(FieldViewModel::revert);
    }
}
