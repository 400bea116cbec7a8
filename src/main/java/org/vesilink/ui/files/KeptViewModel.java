package org.vesilink.ui.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.io.KeptFigures;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSetup;
import org.vesilink.question.Question;
import org.vesilink.question.Snapshot;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.scenario.Manuscript;
import org.vesilink.support.InputException;
import org.vesilink.support.Markup;
import org.vesilink.support.Progress;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** The scenario's kept figures and its notes. Each change is an edit of the scenario, and so can be undone. */
public final class KeptViewModel {
    /** Whether the Figures tab shows the list, in place of one of the paper's figures. */
    public final BooleanProperty listed;

    public final ObservableValue<List<KeptFigure>> figures;
    final Thumbnails thumbnails;
    final ObjectProperty<ExportFormat> format;
    final Session session;
    private final Workbench bench;
    private final Prompts prompts;
    private final DocumentViewModel document;

    /** The name of the figure that was last opened, by what it shows. Keeping that view again offers this name. */
    private Map<Question, String> latest = Map.of();

    public KeptViewModel(Workbench bench, Prompts prompts, DocumentViewModel document) {
        this.bench = bench;
        this.prompts = prompts;
        this.document = document;
        session = bench.session();
        listed = bench.display().keptListed;
        format = bench.display().settings.of(ExportFormat.PDF);
        figures =
                session.scenarioProperty().map(scenario -> scenario.manuscript().figures());
        thumbnails = new Thumbnails(bench);
        ObservableValue<Boolean> inFront = bench.display().showing(Page.PAPER);
        Watch.now(
                () -> thumbnails.want(listed.get() && inFront.getValue() ? figures.getValue() : List.of()),
                listed,
                inFront,
                figures);
    }

    private Manuscript manuscript() {
        return session.scenario().manuscript();
    }

    private void edit(UnaryOperator<Manuscript> change) {
        session.edit(scenario -> scenario.withManuscript(change.apply(scenario.manuscript())));
    }

    /** Asks for a name, and keeps the figure under it. */
    void keep(Snapshot snapshot, PageSetup page) {
        if (session.borrowed().get()) {
            throw new InputException(
                    "A lesson's scenario is gone when you leave it. Export this figure, or leave the lesson first.");
        }
        String title = Markup.plain(snapshot.figure().title());
        String suggested = snapshot.question()
                .map(latest::get)
                .filter(name -> manuscript().indexOf(name) >= 0)
                .orElse(manuscript().freeName(title.isBlank() ? "Figure" : title));
        prompts.askForName(
                        suggested,
                        manuscript().figures().stream().map(KeptFigure::name).toList())
                .ifPresent(chosen -> {
                    KeptFigure figure = KeptFigures.of(chosen, snapshot, page);
                    thumbnails.offer(figure, snapshot);
                    session.edit(scenario -> KeptFigures.keep(scenario, figure));
                    bench.display()
                            .announce("Kept as " + InputException.quote(figure.name())
                                    + ", under Figures. Save the scenario to keep it in its file.");
                });
    }

    Optional<KeptFigure> at(int index) {
        return figures.getValue().stream().skip(index).findFirst();
    }

    /** Brings its settings under the sliders, and shows its view. */
    void open(int index) {
        at(index)
                .ifPresent(figure -> prompts.attempt("This figure cannot be opened", () -> {
                    KeptFigures.Opened opened = KeptFigures.open(figure);
                    if (document.open(opened)) {
                        latest = Map.of(opened.recipe().question(), figure.name());
                        bench.display()
                                .status
                                .set("Restored the settings and the view of " + InputException.quote(figure.name())
                                        + ". It changes only if you keep it again.");
                    }
                }));
    }

    FieldViewModel nameField(int index) {
        return field(index, KeptFigure::name, KeptFigure::named);
    }

    FieldViewModel captionField(int index) {
        return field(index, KeptFigure::caption, KeptFigure::withCaption);
    }

    private FieldViewModel field(
            int index, Function<KeptFigure, String> show, BiFunction<KeptFigure, String, KeptFigure> apply) {
        return FieldViewModel.of(
                session,
                scenario -> scenario.manuscript().figures().stream()
                        .skip(index)
                        .findFirst()
                        .map(show)
                        .orElse(""),
                (scenario, typed) -> at(index)
                        .map(figure -> scenario.withManuscript(
                                scenario.manuscript().replace(index, apply.apply(figure, typed))))
                        .orElse(scenario));
    }

    void move(int index, int step) {
        edit(manuscript -> manuscript.swap(index, index + step));
    }

    void remove(int index) {
        String name = at(index).orElseThrow().name();
        edit(manuscript -> manuscript.remove(index));
        bench.display().status.set("Removed " + InputException.quote(name) + ". Undo brings it back.");
    }

    void setNotes(String text) {
        edit(manuscript -> manuscript.withNotes(text));
    }

    /** Asks for a folder, and computes and writes every figure in the background. */
    public void exportAll() {
        Manuscript manuscript = manuscript();
        ExportFormat kind = format.get();
        String failure = "Not all figures were exported";
        prompts.chooseFolder().ifPresent(folder -> {
            List<String> warnings = new ArrayList<>();
            bench.display().status.set("Exporting the kept figures…");
            bench.service()
                    .write(
                            () -> KeptFigures.writeAll(manuscript, folder, kind, (figure, opened, file) -> {
                                Consumer<String> warn = warning ->
                                        warnings.add(InputException.quote(figure.name()) + ": " + Wording.of(warning));
                                Snapshot snapshot = opened.draw(Progress.NONE, warn);
                                FigureFiles.save(snapshot, kind, opened.recipe().page(), file);
                                FigureFiles.warnings(
                                                snapshot, kind, opened.recipe().page())
                                        .forEach(warn);
                            }),
                            failures -> {
                                int count = manuscript.figures().size();
                                bench.display()
                                        .announce("Exported " + (count - failures.size()) + " of " + count
                                                + " figures into " + folder + ".");
                                bench.display()
                                        .status
                                        .set((bench.display().status.get() + " " + String.join(" ", warnings)).strip());
                                if (!failures.isEmpty()) {
                                    complain(failure, String.join("\n", failures));
                                }
                            },
                            reason -> complain(failure, reason));
        });
    }

    /** A failure keeps the window open, even if it was waiting to close. */
    private void complain(String heading, String reason) {
        bench.display().closing.set(false);
        prompts.complain(heading, reason);
    }
}
