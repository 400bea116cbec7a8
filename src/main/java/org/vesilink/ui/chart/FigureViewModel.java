package org.vesilink.ui.chart;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.figure.Zoom;
import org.vesilink.figure.chart.DataCharts;
import org.vesilink.figure.edit.FigureEditor;
import org.vesilink.figure.edit.Remarks;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.format.Table;
import org.vesilink.question.Answer;
import org.vesilink.question.Question;
import org.vesilink.question.Section;
import org.vesilink.question.Snapshot;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Part;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** A figure, and what the user has done to it: zoom, hidden series, the cursor, the panels chosen or enlarged. */
public final class FigureViewModel {

    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final ObjectProperty<List<Freshness>> freshness = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Probe>> probe = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty whyEmpty = new SimpleStringProperty("");
    private final StringProperty failure = new SimpleStringProperty("");
    private final StringProperty remark = new SimpleStringProperty("");
    private final ViewState view = new ViewState();
    private final List<Topic> preferred;
    private Figure source = Figure.NONE;
    private Scenario withData = Scenario.DEFAULT;

    private Optional<Question> question = Optional.empty();
    private Supplier<Optional<Table>> table = Optional::empty;
    private Map<ChartName, ChartEdits> charts = Map.of();
    /** An opened figure's view, which waits for its result. It holds until the user changes the view or the scenario. */
    private Optional<Restored> restored = Optional.empty();
    /** The source with the measured data; that with the edits; and that as zoomed and with the hidden series left out. */
    private Figure computed = Figure.NONE;

    private Figure whole = Figure.NONE;

    private Figure shown = Figure.NONE;

    /** One for each panel. */
    private List<Section> sections = List.of();

    private PanelSelection selection = PanelSelection.ALL;
    private UnaryOperator<Panel> adjustment = UnaryOperator.identity();

    /** The cursor, in shares of a panel's width and height from the lower left. */
    public record Probe(int panel, double x, double y) {}

    private record Restored(Question question, Viewport viewport, Scenario scenario) {}

    /** @param preferred the topics to show where only a few panels are; without any, the first ones are */
    public FigureViewModel(Topic... preferred) {
        this.preferred = List.of(preferred);
    }

    /** Draws the session's chart edits from now on, whatever scenario a result was computed from. */
    public FigureViewModel withEditsOf(Session session) {
        Watch.now(
                () -> {
                    restored = restored.filter(wanted -> wanted.scenario.equals(session.scenario()));
                    if (!charts.equals(session.scenario().charts())) {
                        charts = session.scenario().charts();
                        applyEdits();
                    }
                },
                session.scenarioProperty());
        return this;
    }

    /** Shows the answer to a question for as long as it is wanted. {@code inputs} are what the question is made from. */
    public FigureViewModel follow(
            Workbench bench, ObservableValue<Boolean> wanted, Supplier<Question> asked, ObservableValue<?>... inputs) {
        bench.results()
                .follow(
                        wanted,
                        source -> {
                            Question now = asked.get();
                            show(now, now.answer(bench.scenario(), source));
                        },
                        inputs);
        return withEditsOf(bench.session());
    }

    /** Brings back an exported figure's view, as soon as the answer to its question is shown. */
    public void restore(Question asked, Viewport viewport, Scenario scenario) {
        resetView();
        restored = Optional.of(new Restored(asked, viewport, scenario));
        applyEdits();
    }

    public void show(Question asked, Answer answer) {
        show(asked, answer, true);
    }

    /** An answer no longer applies once its question or the scenario has changed. */
    public void show(Question asked, Answer answer, boolean applies) {
        Part<?> main = answer.main();
        // A figure of earlier inputs keeps the question that it answers.
        if (main.ofPresent() || question.isEmpty()) {
            question = Optional.of(asked);
        }
        sections = answer.sectionsOfPanels();
        table = answer::tableToKeep;
        Freshness behind = main.work() == Freshness.UPDATING ? Freshness.UPDATING : Freshness.OUTDATED;
        Stream<Part<?>> parts =
                sections.isEmpty() ? Stream.of(main) : sections.stream().map(Section::main);
        freshness.set(parts.map(part -> applies ? part.freshness() : behind).toList());
        failure.set(main.failure());
        whyEmpty.set(whyEmpty(main));
        show(answer.figure(), answer.scenario());
    }

    private static String whyEmpty(Part<?> main) {
        if (!main.failure().isEmpty()) {
            return "There is nothing to draw. " + main.failure();
        }
        return main.work() == Freshness.UPDATING
                ? "Computing…"
                : "There is nothing to draw: the work was cancelled before its first result.";
    }

    /** Shows a figure that answers no question, with a scenario's measured data on it. */
    public void show(Figure figure, Scenario basis) {
        if (figure.panels().size() != source.panels().size() || !figure.title().equals(source.title())) {
            selection = selection.cleared();
            probe.set(Optional.empty());
        }
        Scenario carried = basis.data().isEmpty() ? Scenario.DEFAULT : basis;
        if (!figure.equals(source) || !carried.equals(withData) || restored.isPresent()) {
            source = figure;
            withData = carried;
            overlay();
        }
    }

    public Freshness freshness(int panel) {
        return freshness.get().isEmpty()
                ? Freshness.CURRENT
                : freshness.get().get(Math.min(panel, freshness.get().size() - 1));
    }

    /** Changes every panel from now on, before any zoom. A lesson holds the axes still with it. */
    public void adjustPanels(UnaryOperator<Panel> change) {
        adjustment = change;
        overlay();
    }

    private void overlay() {
        computed = source.map((index, panel) -> DataCharts.over(adjustment.apply(panel), withData));
        applyEdits();
    }

    private Figure edited(Figure figure, Remarks remarks) {
        return new FigureEditor(figure, question.flatMap(Question::chart)).edited(charts, remarks);
    }

    private void applyEdits() {
        Remarks remarks = new Remarks();
        whole = edited(computed, remarks);
        remark.set(remarks.ofAxes().stream().findFirst().map(Wording::of).orElse(""));
        view.setFigure(computed, whole);
        restored.filter(wanted -> question.equals(Optional.of(wanted.question)) && wanted.viewport.fits(whole))
                .ifPresent(wanted -> {
                    view.restore(wanted.viewport);
                    selection = selection.showing(wanted.viewport.panels());
                });
        applyZoomAndHiding();
    }

    private void applyZoomAndHiding() {
        Viewport viewport = view.viewport();
        shown = viewport.zoomed(
                viewport.hidden().isEmpty() ? whole : edited(viewport.withoutHidden(computed), new Remarks()));
        announceChange();
    }

    private void viewChangedByUser() {
        restored = Optional.empty();
        applyZoomAndHiding();
    }

    private void announceChange() {
        revision.set(revision.get() + 1);
    }

    /** Changes a panel's view along each axis. */
    public void zoom(int panel, UnaryOperator<Zoom> x, UnaryOperator<Zoom> y) {
        view.setZoom(panel, x.apply(view.zoom(panel, true)), y.apply(view.zoom(panel, false)));
        viewChangedByUser();
    }

    /** Sets a panel's view, in the axes' units. */
    void view(int index, double left, double right, double bottom, double top) {
        Panel panel = whole.panels().get(index);
        zoom(
                index,
                x -> new Zoom(panel.x().fraction(left), panel.x().fraction(right)),
                y -> new Zoom(panel.y().fraction(bottom), panel.y().fraction(top)));
    }

    public void resetZoom(int panel) {
        zoom(panel, x -> Zoom.WHOLE, y -> Zoom.WHOLE);
    }

    /** Takes back every zoom, hidden series, choice and enlargement. */
    public void resetView() {
        view.clear();
        selection = selection.cleared();
        viewChangedByUser();
    }

    public boolean isZoomed(int panel) {
        return !view.zoom(panel, true).equals(Zoom.WHOLE) || isZoomedInHeight(panel);
    }

    boolean isZoomedInHeight(int panel) {
        return !view.zoom(panel, false).equals(Zoom.WHOLE);
    }

    boolean isAgainstTime(int panel) {
        return source.panels().get(panel).topic().isAgainstTime();
    }

    public void toggle(Key key) {
        view.toggle(key);
        viewChangedByUser();
    }

    public boolean isHidden(Key key) {
        return view.isHidden(key);
    }

    /** The index of the panel that fills the tab, or −1. */
    public int enlarged() {
        return selection.enlarged().orElse(-1);
    }

    public void toggleEnlarged(int panel) {
        select(selection.withEnlargedToggled(panel));
    }

    void toggleChosen(int panel) {
        select(selection.withChosenToggled(panel, onScreen()));
    }

    private void select(PanelSelection value) {
        restored = Optional.empty();
        selection = value;
        announceChange();
    }

    /** Keeps to the topics that a lesson is about, if the figure has any; or else to a few panels if so asked. */
    void limit(List<Topic> lessonTopics, boolean toFew) {
        selection = selection.limited(lessonTopics, toFew);
    }

    boolean isChoosing() {
        return selection.isChoosing(source.panels());
    }

    /** The indices of the panels on screen. */
    List<Integer> onScreen() {
        return selection.onScreen(source.panels(), preferred);
    }

    /** The keys, hidden ones too, that stand above all panels: those that several have, or a lone panel's. */
    List<Key> sharedLegend() {
        Figure all = whole.only(onScreen());
        if (all.panels().size() == 1) {
            return all.legendAt(LegendPlace.AUTO);
        }
        Map<Key, Long> panelsWith = all.panels().stream()
                .filter(panel -> panel.layout().legend() == LegendPlace.AUTO)
                .flatMap(panel -> panel.legend().stream().distinct())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        List<Key> shared = all.legend().stream()
                .filter(key -> panelsWith.getOrDefault(key, 0L) > 1)
                .toList();
        // A lone key is not worth a row of its own.
        return shared.size() > 1 ? shared : List.of();
    }

    /** The keys that the user has put below all panels, or beside them. */
    List<Key> legendAt(LegendPlace place) {
        return whole.only(onScreen()).legendAt(place);
    }

    /** The keys that the user has put into a corner of this panel. */
    List<Key> legendInside(int panel) {
        List<Integer> visible = onScreen();
        return visible.contains(panel) ? whole.only(visible).legendInside(visible.indexOf(panel)) : List.of();
    }

    List<Key> ownLegend(int panel, List<Key> shared) {
        if (whole.panels().get(panel).layout().legend() != LegendPlace.AUTO) {
            return List.of();
        }
        return whole.panels().get(panel).legend().stream()
                .filter(key -> !shared.contains(key))
                .toList();
    }

    public void probe(Optional<Probe> value) {
        probe.set(value.filter(at -> !whole.panels().get(at.panel).isBlank()));
    }

    /** The cursor as this panel shows it: panels on the same x axis share it. */
    public Optional<Probe> probeFor(int panel) {
        return probe.get()
                .filter(at -> panel < source.panels().size()
                        && !whole.panels().get(panel).isBlank()
                        && view.key(at.panel, true).equals(view.key(panel, true)));
    }

    /** What to export: one panel, or for −1 all that are on screen. It is refused unless one scenario gives all of it. */
    public Snapshot snapshot(int panel) {
        List<Integer> wanted = panel >= 0 ? List.of(panel) : onScreen();
        if (wanted.stream().map(this::freshness).anyMatch(Freshness.UPDATING::equals)) {
            throw new InputException("This chart is still being computed; export it when it is done.");
        }
        if (sections.isEmpty()) {
            throw new InputException("There is no chart to export yet.");
        }
        Scenario basis = Section.toExport(wanted.stream().map(sections::get).toList(), charts);
        Viewport viewport =
                view.viewport().withPanels(wanted.size() == computed.panels().size() ? List.of() : wanted);
        return new Snapshot(computed, basis, question, viewport, table.get());
    }

    public Figure figure() {
        return shown;
    }

    /** Changes whenever the figure, or the view of it, does. */
    ReadOnlyIntegerProperty revisionProperty() {
        return revision;
    }

    /** Why an edit of this figure has no effect; otherwise empty. */
    ReadOnlyStringProperty remarkProperty() {
        return remark;
    }

    ReadOnlyStringProperty whyEmptyProperty() {
        return whyEmpty;
    }

    /** Why the latest question has no answer; otherwise empty. */
    public ReadOnlyStringProperty failureProperty() {
        return failure;
    }

    public ObservableValue<Freshness> firstFreshness() {
        return freshness.map(all -> freshness(0));
    }

    /** That of each panel. */
    ReadOnlyObjectProperty<List<Freshness>> freshnessProperty() {
        return freshness;
    }

    ReadOnlyObjectProperty<Optional<Probe>> probeProperty() {
        return probe;
    }
}
