package org.vesilink.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.controlsfx.control.CheckComboBox;
import org.controlsfx.control.IndexedCheckModel;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.ChangingChoice;
import org.vesilink.ui.common.LazyPane;
import org.vesilink.ui.common.SchemeChoice;
import org.vesilink.ui.common.SettingsPane;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The measured data and the fit's settings and result, over the charts. */
public final class DataView extends StackPane {
    static final double WIDEST_CHOICE = 240;

    private final DataViewModel model;
    private final Session session;

    public DataView(DataViewModel model, Workbench bench, FigureActions actions, Runnable loadExample) {
        this.model = model;
        session = bench.session();
        ImportViewModel importer = model.importer;
        BooleanBinding importing = importer.file.isNotEqualTo(Optional.empty());
        BooleanBinding showingData = Bindings.createBooleanBinding(
                        () -> !session.scenario().data().isEmpty(), session.scenarioProperty())
                .and(importing.not());
        ChoiceBox<String> sets = ChangingChoice.of(
                "Data",
                () -> session.scenario().data().stream().map(Dataset::name).toList(),
                name -> name,
                model.chosen,
                session.scenarioProperty());
        sets.setId("data-set");
        sets.setMaxWidth(WIDEST_CHOICE);
        Button remove = Widgets.identified(
                Widgets.iconButton(Feather.TRASH_2, "Remove these data", model::remove), "remove-data");
        Node top = Widgets.row(
                Widgets.identified(Widgets.button("Import…", importer::choose), "import-data"),
                Widgets.identified(Widgets.button("Paste", this::paste), "paste-data"),
                Widgets.shownWhen(
                        Widgets.identified(Widgets.button("Load an example", loadExample), "data-example"),
                        showingData.or(importing).not()),
                Widgets.shownWhen(Widgets.row(Widgets.label("Set", "muted"), sets, remove), showingData));
        BooleanBinding fittable = Bindings.createBooleanBinding(
                        () -> model.data(session.scenario())
                                .filter(data -> data.shows().isSignal())
                                .isPresent(),
                        session.scenarioProperty(),
                        model.chosen)
                .and(showingData);
        ScrollPane scroll = SettingsPane.of(
                new VBox(
                        new LazyPane(() -> new ImportView(importer), importing), new LazyPane(this::fitting, fittable)),
                this);
        VBox controls = Widgets.styled(
                new VBox(top, Widgets.errors(List.of(importer.reading.failureProperty())), scroll), "controls");
        StackPane chartsOrPreview = new StackPane(
                Widgets.shownWhen(new FigureView(model.figure, bench.display(), actions), importing.not()),
                new LazyPane(() -> preview(bench.display(), actions), importing));
        getChildren().add(Widgets.page(controls, chartsOrPreview));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.V && !(event.getTarget() instanceof TextField)) {
                paste();
            }
        });
    }

    private Node preview(Display display, FigureActions actions) {
        SplitPane preview = new SplitPane(
                new FileGridView(model.importer), new FigureView(model.importer.figure, display, actions));
        preview.setDividerPositions(0.58);
        // It takes what the settings leave, and must not squeeze them.
        preview.setPrefHeight(0);
        preview.setMinHeight(0);
        return preview;
    }

    private void paste() {
        model.importer.paste(
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
    }

    private Node fitting() {
        FlowPane row = Widgets.toolRow(Widgets.row(Widgets.label("Vary", "muted"), parameters()));
        Calibration.Term.ALL.forEach(term -> {
            CheckBox free = Widgets.identified(Widgets.check(term.label(), model.isFree(term)), "free-" + term.key());
            Widgets.tip(
                    free,
                    () ->
                            "The data are compared with scale × signal(t − delay) + offset. Tick a term to fit it too, for each set.");
            row.getChildren().add(free);
        });
        row.getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.label("LED", "muted"),
                                SchemeChoice.of(
                                        "The scheme that drove the LED", session, model.scheme, "", name -> name)),
                        Widgets.shownWhen(
                                Widgets.identified(
                                        Widgets.check("All traces together", model.together), "fit-together"),
                                session.scenarioProperty()
                                        .map(scenario -> scenario.timeTraces().size() > 1)),
                        Widgets.identified(Widgets.button("Fit", model::run, Styles.ACCENT), "run-fit"));
        return Widgets.styled(
                new VBox(
                        new ConditionsView(model, session),
                        row,
                        Widgets.errors(List.of(model.fitting.failureProperty(), model.figure.failureProperty())),
                        Widgets.shownWhen(new FitResultView(model, session), model.fit.isNotEqualTo(Optional.empty()))),
                "settings");
    }

    private Node parameters() {
        CheckComboBox<Parameter> box = Widgets.identified(
                new CheckComboBox<>(FXCollections.observableArrayList(
                        Parameter.MODEL.stream().filter(Parameter::takesNumbers).toList())),
                "vary");
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Parameter parameter) {
                return parameter == null ? "" : parameter.label();
            }

            @Override
            public Parameter fromString(String label) {
                return Parameter.byKey(label);
            }
        });
        box.setAccessibleText("The parameters to vary");
        box.setPrefWidth(WIDEST_CHOICE);
        IndexedCheckModel<Parameter> ticks = box.getCheckModel();
        Watch.now(
                () -> {
                    List<Parameter> wanted = model.varied.get();
                    box.getItems().stream()
                            .filter(each -> ticks.isChecked(each) != wanted.contains(each))
                            .toList()
                            .forEach(ticks::toggleCheckState);
                },
                model.varied);
        ticks.getCheckedItems().addListener((ListChangeListener<Parameter>) change -> Platform.runLater(() -> {
            // Another order alone is no change to the scenario.
            if (!Set.copyOf(ticks.getCheckedItems()).equals(Set.copyOf(model.varied.get()))) {
                model.varied.set(List.copyOf(ticks.getCheckedItems()));
            }
        }));
        return box;
    }
}
