package org.vesilink.ui.chart;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.Zoom;
import org.vesilink.figure.chart.DataCharts;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Watch;

/** A figure, and what the user has done to it: zoom, hidden series, the cursor, the panels chosen or enlarged. */
public final class FigureViewModel {
    private static final Figure NOTHING = new Figure("", List.of());

    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final ObjectProperty<List<Freshness>> freshness = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Probe>> probe = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty whyEmpty = new SimpleStringProperty("");
    private final Set<Tag> hidden = new HashSet<>();
    private final Map<AxisKey, Zoom> zooms = new HashMap<>();
    private final List<Topic> preferred;
    private Figure source = NOTHING;
    private List<Dataset> data = List.of();

    /** The source with the measured data; and that as zoomed and with the hidden series left out. */
    private Figure whole = NOTHING;

    private Figure shown = NOTHING;

    private List<Optional<Scenario>> scenarios = List.of();
    private String unfinished = "";
    private int unfinishedPanel;
    private PanelSelection selection = PanelSelection.ALL;
    private UnaryOperator<Panel> adjustment = UnaryOperator.identity();

    /** The cursor, in shares of a panel's width and height from the lower left. */
    public record Probe(int panel, double x, double y) {}

    /** A figure as it stands on screen, and the scenario behind it. */
    public record Snapshot(Figure figure, Scenario scenario) {}

    /** Axes with equal keys move together. The panel is −1 for an x axis that all panels on its quantity share. */
    private record AxisKey(String figure, Quantity quantity, boolean horizontal, int panel) {}

    /** @param preferred the topics to show where only a few panels are; without any, the first ones are */
    public FigureViewModel(Topic... preferred) {
        this.preferred = List.of(preferred);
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
        List<Dataset> carried = scenarios.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(Scenario::data)
                .orElse(List.of());
        if (!figure.equals(source) || !carried.equals(data)) {
            source = figure;
            data = carried;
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
        whole = source.map((index, panel) -> DataCharts.over(adjustment.apply(panel), data));
        applyZoomAndHiding();
    }

    private void applyZoomAndHiding() {
        Set<Tag> tags = hiddenTags();
        shown = whole.map((index, panel) -> zoomed(index, panel).without(tags));
        announceChange();
    }

    /** Only a key that is there to be clicked again may hide anything. */
    private Set<Tag> hiddenTags() {
        if (hidden.isEmpty()) {
            return Set.of();
        }
        return whole.legend().stream().filter(this::isHidden).map(Key::tag).collect(Collectors.toSet());
    }

    private Panel zoomed(int index, Panel panel) {
        Axis x = zoom(key(index, true)).apply(panel.x());
        Axis y = zoom(key(index, false)).apply(panel.y());
        return panel.withAxes(x, y);
    }

    private void announceChange() {
        revision.set(revision.get() + 1);
    }

    private Zoom zoom(AxisKey key) {
        return zooms.getOrDefault(key, Zoom.WHOLE);
    }

    private AxisKey key(int index, boolean horizontal) {
        Panel panel = source.panels().get(index);
        return new AxisKey(
                source.title(),
                (horizontal ? panel.x() : panel.y()).quantity(),
                horizontal,
                horizontal && panel.topic() != Topic.BOUNDS ? -1 : index);
    }

    /** Changes a panel's view along each axis. */
    public void zoom(int panel, UnaryOperator<Zoom> x, UnaryOperator<Zoom> y) {
        zooms.put(
                key(panel, true),
                x.apply(zoom(key(panel, true))).within(whole.panels().get(panel).x()));
        zooms.put(
                key(panel, false),
                y.apply(zoom(key(panel, false)))
                        .within(whole.panels().get(panel).y()));
        applyZoomAndHiding();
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
        zooms.clear();
        hidden.clear();
        selection = selection.cleared();
        applyZoomAndHiding();
    }

    public boolean isZoomed(int panel) {
        return !zoom(key(panel, true)).equals(Zoom.WHOLE) || isZoomedInHeight(panel);
    }

    boolean isZoomedInHeight(int panel) {
        return !zoom(key(panel, false)).equals(Zoom.WHOLE);
    }

    boolean isAgainstTime(int panel) {
        return source.panels().get(panel).x().quantity().equals(Quantity.TIME);
    }

    public void toggle(Key key) {
        if (!hidden.remove(key.tag())) {
            hidden.add(key.tag());
        }
        applyZoomAndHiding();
    }

    public boolean isHidden(Key key) {
        return key.hides() && hidden.contains(key.tag());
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
            return all.legend();
        }
        Map<Key, Long> panelsWith = all.panels().stream()
                .flatMap(panel -> panel.legend().stream().distinct())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        List<Key> shared = all.legend().stream()
                .filter(key -> panelsWith.getOrDefault(key, 0L) > 1)
                .toList();
        // A lone key is not worth a row of its own.
        return shared.size() > 1 ? shared : List.of();
    }

    List<Key> ownLegend(int panel, List<Key> shared) {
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
                        && key(at.panel, true).equals(key(panel, true)));
    }

    /** What to export: one panel, or for −1 all that are on screen. It is refused unless one scenario gives all of it. */
    public Snapshot snapshot(int panel) {
        List<Integer> wanted = panel >= 0 ? List.of(panel) : onScreen();
        List<Optional<Scenario>> bases =
                wanted.stream().map(scenarios::get).distinct().toList();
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
        return new Snapshot(shown.only(wanted), bases.get(0).orElseThrow());
    }

    public Figure figure() {
        return shown;
    }

    /** Changes whenever the figure, or the view of it, does. */
    ReadOnlyIntegerProperty revisionProperty() {
        return revision;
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
