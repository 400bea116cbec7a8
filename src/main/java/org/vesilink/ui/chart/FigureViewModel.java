package org.vesilink.ui.chart;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Topic;
import org.vesilink.figure.Zoom;
import org.vesilink.figure.chart.DataCharts;
import org.vesilink.figure.edit.FigureEditor;
import org.vesilink.figure.edit.Remarks;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.figure.question.Question;
import org.vesilink.figure.question.Snapshot;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;

/** A figure, and what the user has done to it: zoom, hidden series, the cursor, the panels chosen or enlarged. */
public final class FigureViewModel {
    private static final Figure NOTHING = new Figure("", List.of());

    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final ObjectProperty<List<Freshness>> freshness = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Probe>> probe = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty whyEmpty = new SimpleStringProperty("");
    private final StringProperty remark = new SimpleStringProperty("");
    private final ViewState view = new ViewState();
    private final List<Topic> preferred;
    private Figure source = NOTHING;
    private Scenario withData = Scenario.DEFAULT;

    private Optional<Question> question = Optional.empty();
    private Map<ChartName, ChartEdits> charts = Map.of();
    /** An opened figure's view, which waits for its result. It holds until the user changes the view or the scenario. */
    private Optional<Restored> restored = Optional.empty();
    /** The source with the measured data; that with the edits; and that as zoomed and with the hidden series left out. */
    private Figure computed = NOTHING;

    private Figure whole = NOTHING;

    private Figure shown = NOTHING;

    private List<Optional<Scenario>> scenarios = List.of();
    private String unfinished = "";
    private int unfinishedPanel;
    private PanelSelection selection = PanelSelection.ALL;
    private UnaryOperator<Panel> adjustment = UnaryOperator.identity();

    /** The cursor, in shares of a panel's width and height from the lower left. */
    public record Probe(int panel, double x, double y) {}

    private record Restored(Question question, Viewport viewport) {}

    /** @param preferred the topics to show where only a few panels are; without any, the first ones are */
    public FigureViewModel(Topic... preferred) {
        this.preferred = List.of(preferred);
    }

    /** Draws the session's chart edits from now on, whatever scenario a result was computed from. */
    public void followEdits(Session session) {
        Watch.now(
                () -> {
                    restored = Optional.empty();
                    if (!charts.equals(session.scenario().charts())) {
                        charts = session.scenario().charts();
                        applyEdits();
                    }
                },
                session.scenarioProperty());
    }

    /** Says what the figures that follow show, so that their exports can be drawn again. */
    public void setQuestion(Question value) {
        question = Optional.of(value);
    }

    /** Brings back an exported figure's view, as soon as the answer to its question is shown. */
    public void restore(Question asked, Viewport viewport) {
        resetView();
        restored = Optional.of(new Restored(asked, viewport));
        applyEdits();
    }

    /** Shows a figure that was computed from this scenario. */
    public void show(Figure figure, Scenario basis) {
        show(figure, index -> Optional.of(basis));
    }

    /** Shows a figure whose panels come from several results. A panel that has no result yet has no scenario. */
    public void show(Figure figure, IntFunction<Optional<Scenario>> basis) {
        if (figure.panels().size() != source.panels().size() || !figure.title().equals(source.title())) {
            selection = selection.cleared();
            probe.set(Optional.empty());
        }
        scenarios = IntStream.range(0, figure.panels().size()).mapToObj(basis).toList();
        Scenario carried = scenarios.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .filter(scenario -> !scenario.data().isEmpty())
                .orElse(Scenario.DEFAULT);
        if (!figure.equals(source) || !carried.equals(withData) || restored.isPresent()) {
            source = figure;
            withData = carried;
            overlay();
        }
    }

    /** Takes its freshness from the job that makes it, and the reason for having nothing to show. */
    public void follow(Job<?> job) {
        Watch.now(() -> setFreshness(job.freshness()), job.freshnessProperty());
        explainBy(job);
    }

    public void explainBy(Job<?> job) {
        Watch.now(
                () -> whyEmpty.set(
                        !job.failureProperty().get().isEmpty()
                                ? "There is nothing to draw. "
                                        + job.failureProperty().get()
                                : job.freshness() == Freshness.UPDATING
                                        ? "Computing…"
                                        : "There is nothing to draw: the work was cancelled before its first result."),
                job.freshnessProperty(),
                job.failureProperty());
    }

    /** Says why a panel shows only a part of what its scenario gives; empty once it shows all. */
    public void setUnfinished(int panel, String reason) {
        unfinishedPanel = panel;
        unfinished = reason;
    }

    /** One value for all panels, or one for each. */
    public void setFreshness(Freshness... values) {
        freshness.set(List.of(values));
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
        remark.set(Stream.concat(remarks.errors().stream(), remarks.warnings().stream())
                .findFirst()
                .orElse(""));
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
        return source.panels().get(panel).x().quantity().equals(Quantity.TIME);
    }

    public void toggle(Key key) {
        view.toggle(key);
        viewChangedByUser();
    }

    public boolean isHidden(Key key) {
        return view.isHidden(key);
    }

    /** The index of the panel that fills the tab, or −1. */
    int enlarged() {
        return selection.enlarged().orElse(-1);
    }

    void toggleEnlarged(int panel) {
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
        List<Optional<Scenario>> bases = wanted.stream()
                .map(index -> scenarios.get(index).map(basis -> basis.withCharts(charts)))
                .distinct()
                .toList();
        if (wanted.stream().map(this::freshness).anyMatch(Freshness.UPDATING::equals)) {
            throw new InputException("This chart is still being computed; export it when it is done.");
        }
        if (bases.stream().allMatch(Optional::isEmpty)) {
            throw new InputException("There is no chart to export yet.");
        }
        if (bases.size() > 1) {
            throw new InputException(
                    "Some of these charts are out of date, so no one scenario gives them all. The line under the charts says why.");
        }
        if (wanted.contains(unfinishedPanel) && !unfinished.isEmpty()) {
            throw new InputException(unfinished);
        }
        Viewport viewport =
                view.viewport().withPanels(wanted.size() == computed.panels().size() ? List.of() : wanted);
        return new Snapshot(computed, bases.get(0).orElseThrow(), question, viewport);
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

    ReadOnlyObjectProperty<List<Freshness>> freshnessProperty() {
        return freshness;
    }

    ReadOnlyObjectProperty<Optional<Probe>> probeProperty() {
        return probe;
    }
}
