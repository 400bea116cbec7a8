package org.vesilink.ui.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Tag;
import org.vesilink.figure.edit.AxisEditor;
import org.vesilink.figure.edit.Remarks;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.question.Snapshot;
import org.vesilink.scenario.AxisEdits;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.FigureSetup;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.SeriesStyle;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** Edits the charts of the figure that is being exported. Each change is an edit of the scenario. */
public final class ChartEditorViewModel {

    /** The chart that the fields are for. */
    final ObjectProperty<ChartName> chart;

    final FieldViewModel title;
    final AxisFields x;
    final AxisFields y;
    final ObjectProperty<LegendPlace> legend;
    final BooleanProperty labels;
    /** Changes with the figure, and with the chosen chart. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    final ChartHistory history;

    private final Session session;
    private final Map<String, SeriesRow> rows = new HashMap<>();
    private final List<FieldViewModel> fields = new ArrayList<>();
    private final List<Runnable> refreshers = new ArrayList<>();
    private final StringProperty error = new SimpleStringProperty("");
    private Optional<Snapshot> snapshot = Optional.empty();

    /** The limits are typed in the unit that the axis is drawn in. */
    record AxisFields(FieldViewModel label, FieldViewModel from, FieldViewModel to, BooleanProperty log) {}

    /** One legend key, by its default name. */
    record SeriesRow(String name, BooleanProperty shown, FieldViewModel newName, ObjectProperty<SeriesStyle> style) {}

    ChartEditorViewModel(Workbench bench) {
        session = bench.session();
        history = new ChartHistory(session);
        chart = bench.display().settings.of(ChartName.BER);
        title = field(
                edits -> edits.title().orElse(usualTitle()),
                (edits, typed) -> edits.withTitle(unless(usualTitle(), typed)));
        x = axisFields(true);
        y = axisFields(false);
        legend = choice(SimpleObjectProperty<LegendPlace>::new, ChartEdits::legend, ChartEdits::withLegend);
        labels = this.<Boolean, BooleanProperty>choice(
                SimpleBooleanProperty::new, ChartEdits::labels, ChartEdits::withLabels);
        Watch.later(this::refresh, chart);
    }

    void begin(Snapshot value) {
        snapshot = Optional.of(value);
        history.clear();
        List<ChartName> charts = charts();
        // One panel of a larger figure is edited under its own name.
        chart.set(charts.get(value.viewport().panels().size() == 1 ? charts.size() - 1 : 0));
        refresh();
    }

    private void refresh() {
        // Reset all takes the choice back to a chart that this figure may not have.
        if (!charts().isEmpty() && !charts().contains(chart.get())) {
            chart.set(charts().get(0));
        }
        fields.forEach(FieldViewModel::revert);
        refreshers.forEach(Runnable::run);
        error.set("");
        revision.set(revision.get() + 1);
    }

    List<ChartName> charts() {
        return snapshot.map(Snapshot::charts).orElse(List.of());
    }

    /** What the choice of charts calls one. */
    String describe(ChartName name) {
        List<Panel> panels = panelsOf(name);
        boolean whole = snapshot.flatMap(shot -> shot.editor().name()).equals(Optional.of(name));
        return panels.isEmpty() || (whole && panels.size() > 1)
                ? "The whole figure"
                : panels.get(0).topic().title();
    }

    private List<Panel> panelsOf(ChartName name) {
        return snapshot.map(shot -> shot.computed()
                        .only(shot.editor().panelsOf(name))
                        .forPrint()
                        .panels())
                .orElse(List.of());
    }

    private Optional<AxisEditor> axis(boolean horizontal) {
        return panelsOf(chart.get()).stream().findFirst().map(panel -> new AxisEditor(panel, horizontal));
    }

    /** A page shows a panel's own title only where there are several. */
    private String usualTitle() {
        List<Panel> panels = panelsOf(chart.get());
        boolean several = snapshot.filter(shot -> shot.computed().panels().size() > 1
                        && shot.viewport().panels().size() != 1)
                .isPresent();
        return several && panels.size() == 1 ? panels.get(0).title() : "";
    }

    /** The unit of an axis's limits, for their captions. */
    String unit(boolean horizontal) {
        return axis(horizontal).map(editor -> editor.axis().unit()).orElse("");
    }

    private static Optional<String> unless(String usual, String typed) {
        return Optional.of(typed.strip()).filter(text -> !text.equals(usual));
    }

    private AxisFields axisFields(boolean horizontal) {
        Function<ChartEdits, AxisEdits> get = edits -> horizontal ? edits.x() : edits.y();
        BiFunction<ChartEdits, AxisEdits, ChartEdits> set =
                (edits, axis) -> horizontal ? edits.withAxes(axis, edits.y()) : edits.withAxes(edits.x(), axis);
        Supplier<String> usualLabel =
                () -> axis(horizontal).map(editor -> editor.axis().title()).orElse("");
        BooleanSupplier usuallyLog =
                () -> axis(horizontal).filter(editor -> editor.axis().log()).isPresent();
        return new AxisFields(
                field(
                        edits -> get.apply(edits).label().orElseGet(usualLabel),
                        (edits, typed) ->
                                set.apply(edits, get.apply(edits).withLabel(unless(usualLabel.get(), typed)))),
                limitField(horizontal, true, get, set),
                limitField(horizontal, false, get, set),
                this.<Boolean, BooleanProperty>choice(
                        SimpleBooleanProperty::new,
                        edits -> get.apply(edits).log().orElseGet(usuallyLog::getAsBoolean),
                        (edits, log) -> set.apply(
                                edits,
                                get.apply(edits)
                                        .withLog(
                                                log == usuallyLog.getAsBoolean()
                                                        ? Optional.empty()
                                                        : Optional.of(log)))));
    }

    private FieldViewModel limitField(
            boolean horizontal,
            boolean lower,
            Function<ChartEdits, AxisEdits> get,
            BiFunction<ChartEdits, AxisEdits, ChartEdits> set) {
        Supplier<Unit> unit = () -> axis(horizontal).map(AxisEditor::unit).orElse(Unit.NONE);
        BooleanSupplier isFrom =
                () -> lower != axis(horizontal).filter(AxisEditor::isReversed).isPresent();
        return field(
                edits -> (isFrom.getAsBoolean()
                                ? get.apply(edits).from()
                                : get.apply(edits).to())
                        .map(si -> Numbers.format(unit.get().fromSi(si), 6))
                        .orElse(""),
                (edits, typed) -> {
                    Optional<Double> si = typed.isBlank() || Keyed.fold(typed).equals("auto")
                            ? Optional.empty()
                            : Optional.of(
                                    unit.get().toSi(Quantities.parseAny(lower ? "From" : "To", typed, Unit.NONE)));
                    AxisEdits axis = get.apply(edits);
                    return set.apply(edits, isFrom.getAsBoolean() ? axis.withFrom(si) : axis.withTo(si));
                });
    }

    List<SeriesRow> series() {
        return Figure.row("", panelsOf(chart.get())).legend().stream()
                .map(Key::label)
                .distinct()
                .map(name -> rows.computeIfAbsent(name, this::newRow))
                .toList();
    }

    private SeriesRow newRow(String name) {
        return new SeriesRow(
                name,
                this.<Boolean, BooleanProperty>choice(
                        SimpleBooleanProperty::new,
                        edits -> hiding(edits, name).isEmpty(),
                        (edits, shown) -> withShown(edits, name, shown)),
                field(
                        edits -> edits.newName(name).orElse(name),
                        (edits, typed) ->
                                edits.withName(name, unless(name, typed).filter(text -> !text.isEmpty()))),
                choice(
                        SimpleObjectProperty<SeriesStyle>::new,
                        edits -> edits.styleOf(name),
                        (edits, style) -> edits.withStyle(name, style)));
    }

    /** The colour that a series has without a style. */
    int usualColour(String name) {
        return Figure.row("", panelsOf(chart.get())).legend().stream()
                .filter(key -> key.label().equals(name))
                .mapToInt(key -> key.pen().ink().light())
                .findFirst()
                .orElse(0);
    }

    /** The entries of "hide" that match a legend key: its whole label, or one of its parts. */
    private List<String> hiding(ChartEdits edits, String name) {
        return panelsOf(chart.get()).stream()
                .flatMap(panel -> panel.legend().stream())
                .filter(key -> key.label().equals(name))
                .flatMap(key -> Stream.concat(
                        Stream.of(name, key.tag().label()),
                        key.detail().stream().map(Tag::label)))
                .filter(edits::hides)
                .toList();
    }

    private ChartEdits withShown(ChartEdits edits, String name, boolean shown) {
        ChartEdits result = edits;
        for (String entry : hiding(edits, name)) {
            result = result.withHidden(entry, false);
        }
        return result.withHidden(name, !shown);
    }

    private ChartEdits edits(Scenario scenario) {
        return scenario.figureSetup().chart(chart.get());
    }

    /** Refuses edits that this figure cannot show, unless it had that fault before. */
    private Scenario with(Scenario scenario, ChartEdits edits) {
        Scenario after = scenario.withFigureSetup(scenario.figureSetup().withChart(chart.get(), edits));
        snapshot.filter(shot ->
                        shot.withCharts(scenario.charts()).remarks().errors().isEmpty())
                .ifPresent(shot -> shot.withCharts(after.charts()).requireValid());
        return after;
    }

    private FieldViewModel field(Function<ChartEdits, String> show, BiFunction<ChartEdits, String, ChartEdits> apply) {
        FieldViewModel field = FieldViewModel.of(
                session,
                scenario -> show.apply(edits(scenario)),
                (scenario, typed) -> with(scenario, apply.apply(edits(scenario), typed)));
        Watch.later(() -> error.set(field.errorProperty().get()), field.errorProperty());
        fields.add(field);
        return field;
    }

    /** A property for a tick box or a list. A refused choice is taken back. */
    private <T, P extends Property<T>> P choice(
            BiFunction<Object, String, P> make,
            Function<ChartEdits, T> show,
            BiFunction<ChartEdits, T, ChartEdits> apply) {
        P property = make.apply(session, "");
        Runnable refresh = () -> property.setValue(show.apply(edits(session.scenario())));
        refreshers.add(refresh);
        Watch.now(refresh, session.scenarioProperty());
        Watch.later(
                () -> {
                    if (!property.getValue().equals(show.apply(edits(session.scenario())))) {
                        try {
                            session.edit(scenario -> with(scenario, apply.apply(edits(scenario), property.getValue())));
                            error.set("");
                        } catch (InputException refused) {
                            error.set(Wording.of(refused.getMessage()));
                            refresh.run();
                        }
                    }
                },
                property);
        return property;
    }

    /** Applies what is typed, and returns whether all of it was accepted. */
    boolean commit() {
        fields.forEach(FieldViewModel::commit);
        return fields.stream().allMatch(field -> field.errorProperty().get().isEmpty());
    }

    /** Takes back all edits of the chosen chart, as one step. */
    void clear() {
        session.replace(with(session.scenario(), ChartEdits.NONE));
    }

    /** The edited series that this figure does not have. */
    List<Remarks.UnusedName> unusedNames() {
        return snapshot.map(shot ->
                        shot.withCharts(session.scenario().charts()).remarks().unusedNames())
                .orElse(List.of());
    }

    void forgetUnusedNames() {
        FigureSetup setup = session.scenario().figureSetup();
        for (Remarks.UnusedName unused : unusedNames()) {
            ChartEdits edits = setup.chart(unused.chart());
            setup = setup.withChart(unused.chart(), edits.forgetting(unused.name()));
        }
        session.replace(session.scenario().withFigureSetup(setup));
    }

    ReadOnlyStringProperty errorProperty() {
        return error;
    }
}
