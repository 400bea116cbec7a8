package org.vesilink.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.io.Example;
import org.vesilink.io.KeptFigures;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.export.Recipe;
import org.vesilink.io.methods.Methods;
import org.vesilink.io.methods.MethodsFormat;
import org.vesilink.io.sbml.SbmlExport;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** New, Open and Save. Unsaved changes are never dropped without asking. */
public final class DocumentViewModel {

    private static final List<String> ENDINGS = List.of("json", "svg", "png", "pdf", "tex");

    private final Session session;
    private final Display display;
    private final Prompts prompts;
    private final ObjectProperty<List<Path>> recent = new SimpleObjectProperty<>(List.of());
    private final StringProperty title = new SimpleStringProperty("");
    private Optional<Path> file = Optional.empty();
    /** What New, the file or the opened figure holds; empty if the file is gone. */
    private Optional<Scenario> saved;

    private Optional<Recipe> recipe = Optional.empty();
    private Consumer<Recipe> figureOpened = opened -> {};

    public DocumentViewModel(Workbench bench, Prompts prompts) {
        session = bench.session();
        display = bench.display();
        this.prompts = prompts;
        saved = Optional.of(Scenario.DEFAULT);
        Watch.now(this::retitle, session.scenarioProperty());
    }

    /** Takes up a file that the session's scenario came from, with or without changes since. */
    public void resume(Optional<Path> origin, List<Path> recentFiles) {
        recent.set(recentFiles);
        origin.ifPresent(path -> {
            try {
                adopt(path, ScenarioFiles.open(path));
            } catch (InputException e) {
                saved = Optional.empty();
                display.status.set(e.getMessage() + " Its last settings are shown.");
            }
        });
        retitle();
    }

    private void adopt(Path path, ScenarioFiles.Opened opened) {
        Path absolute = path.toAbsolutePath().normalize();
        file = opened.figure() ? Optional.empty() : Optional.of(absolute);
        saved = Optional.of(opened.scenario());
        recipe = opened.recipe();
        recent.set(Settings.newestFirst(List.of(absolute), recent.get()));
        retitle();
    }

    /** Is told what an opened figure shows, after its scenario is loaded. */
    public void onFigureOpened(Consumer<Recipe> listener) {
        figureOpened = listener;
    }

    /** What the file that was last opened shows, if it is a figure that says so. */
    public Optional<Recipe> recipe() {
        return recipe;
    }

    public void startNew() {
        startFrom(Scenario.DEFAULT);
    }

    /** Opens an example, on the view that it is about. */
    public void open(Example example) {
        if (startFrom(example.scenario())) {
            display.open(example.view());
        }
    }

    /** Begins an untitled scenario, unless the user keeps the present one. */
    public boolean startFrom(Scenario scenario) {
        boolean dropped = mayDrop(false);
        if (dropped) {
            file = Optional.empty();
            saved = Optional.of(scenario);
            load(scenario);
        }
        return dropped;
    }

    public void open() {
        prompts.chooseToOpen("Scenarios and exported figures", ENDINGS).ifPresent(this::open);
    }

    /** A file that cannot be read changes nothing, and costs no question. */
    public void open(Path path) {
        prompts.attempt("This file cannot be opened", () -> {
            ScenarioFiles.open(path);
            if (mayDrop(false)) {
                // Read again, as the answer may have been to save over this very file.
                ScenarioFiles.Opened opened = ScenarioFiles.open(path);
                adopt(path, opened);
                load(opened.scenario());
                opened.recipe().ifPresent(figureOpened);
                String restored = (opened.recipe().isPresent()
                                ? "Restored the settings and the view of "
                                : "Restored the settings behind ")
                        + path.getFileName() + ". ";
                display.status.set(((opened.figure() ? restored : "") + String.join(" ", opened.warnings())).strip());
            }
        });
    }

    /** Opens a kept figure, unless the user keeps the present settings. The file, its figures and its notes stay. */
    boolean open(KeptFigures.Opened figure) {
        Scenario present = session.own();
        boolean isSafe = saved.map(Scenario::exported).equals(Optional.of(present.exported()))
                || present.manuscript().figures().stream().anyMatch(kept -> KeptFigures.holds(kept, present));
        if (!isSafe && !mayDrop(false)) {
            return false;
        }
        session.giveBack();
        session.replace(figure.scenario().withManuscript(present.manuscript()));
        figureOpened.accept(figure.recipe());
        return true;
    }

    /** Exports what a paper must state of the scenario. */
    public void exportMethods(MethodsFormat format) {
        prompts.attempt("The methods were not exported", () -> {
            Methods methods = new Methods(session.scenario());
            prompts.choosePlace("methods." + format.key(), MethodsFormat.ENDINGS)
                    .ifPresent(path -> {
                        SafeFiles.write(path, MethodsFormat.of(path).text(methods));
                        display.status.set(("Exported " + path.getFileName() + ". "
                                        + Wording.of(String.join(" ", methods.warnings())))
                                .strip());
                    });
        });
    }

    /** Asks for a file, and adds its link to the comparison. */
    public void compare() {
        prompts.chooseToOpen("Scenarios and exported figures", ENDINGS)
                .ifPresent(path -> prompts.attempt("This file cannot be compared", () -> {
                    ScenarioFiles.Opened opened = ScenarioFiles.open(path);
                    List<String> warnings = new ArrayList<>(opened.warnings());
                    session.edit(scenario -> ScenarioFiles.compare(scenario, opened.scenario(), path, warnings::add));
                    display.status.set(String.join(" ", warnings));
                }));
    }

    private void load(Scenario scenario) {
        session.giveBack();
        session.restart(scenario);
        retitle();
    }

    public boolean save() {
        return file.isPresent() ? saveTo(file.get()) : saveAs();
    }

    public boolean saveAs() {
        return prompts.choosePlace(
                        file.map(path -> path.getFileName().toString()).orElse("scenario.json"), List.of("json"))
                .map(this::saveTo)
                .orElse(false);
    }

    private boolean saveTo(Path path) {
        return prompts.attempt("The scenario was not saved", () -> {
            ScenarioFiles.save(session.own(), path);
            adopt(path, new ScenarioFiles.Opened(session.own(), false, List.of(), Optional.empty()));
            display.status.set(
                    session.borrowed().get()
                            ? "Saved your own scenario, and not the lesson's, as " + path.getFileName() + "."
                            : "Saved " + path.getFileName() + ".");
        });
    }

    /** Exports the transmitter under one scheme, for simulators that read SBML. */
    public void exportSbml(Scheme scheme) {
        prompts.attempt("The model was not exported", () -> {
            SbmlExport export = new SbmlExport(session.scenario(), scheme);
            prompts.choosePlace(
                            "transmitter-" + scheme.key().replaceAll("[^\\w-]+", "-") + ".xml", List.of("xml", "sbml"))
                    .ifPresent(path -> {
                        SafeFiles.write(path, export.text());
                        display.status.set(
                                ("Exported " + path.getFileName() + ". " + String.join(" ", export.warnings()))
                                        .strip());
                    });
        });
    }

    /** Whether the scenario may be replaced or the window closed. It asks if there are unsaved changes. */
    public boolean mayDrop(boolean closing) {
        Prompts.Answer answer = isUnsaved() ? prompts.askToSave(name(), closing) : Prompts.Answer.DISCARD;
        return answer == Prompts.Answer.DISCARD || (answer == Prompts.Answer.SAVE && save());
    }

    public boolean isUnsaved() {
        return !saved.equals(Optional.of(session.own()));
    }

    private String name() {
        return file.map(path -> path.getFileName().toString()).orElse("Untitled");
    }

    private void retitle() {
        title.set((isUnsaved() ? "*" : "") + name() + " – VesiLink");
    }

    public Optional<Path> file() {
        return file;
    }

    public ReadOnlyStringProperty titleProperty() {
        return title;
    }

    public ReadOnlyObjectProperty<List<Path>> recentProperty() {
        return recent;
    }
}
