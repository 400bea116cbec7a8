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
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.figure.Zoom;
import org.vesilink.study.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.ui.session.Freshness;

/** A figure, and what the user has done to it: zoom, hidden series, the cursor, an enlarged panel. */
public final class FigureViewModel {
    private static final Figure NOTHING = new Figure("", List.of());

    /** The index of the panel that fills the tab, or −1. */
    public final IntegerProperty enlarged = new SimpleIntegerProperty(-1);

    private final ObjectProperty<Figure> shown = new SimpleObjectProperty<>(NOTHING);
    private final ObjectProperty<List<Freshness>> freshness = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Probe>> probe = new SimpleObjectProperty<>(Optional.empty());
    private final Set<String> hidden = new HashSet<>();
    /** By quantity for x, so that panels on one time axis move together; by panel for y. */
    private final Map<String, Zoom> zooms = new HashMap<>();

    private Figure source = NOTHING;
    private Optional<Figure> pinned = Optional.empty();
    private List<Optional<Scenario>> scenarios = List.of();
    private String unfinished = "";

    /** The cursor, in shares of a panel's width and height from the lower left. */
    public record Probe(int panel, double x, double y) {}

    /** A figure as it stands on screen, and the scenario behind it. */
    public record Snapshot(Figure figure, Scenario scenario) {}

    /** Shows a figure that was computed from this scenario. */
    public void show(Figure figure, Scenario basis) {
        show(figure, index -> Optional.of(basis));
    }

    /** Shows a figure whose panels come from several results. A panel that has no result yet has no scenario. */
    public void show(Figure figure, IntFunction<Optional<Scenario>> basis) {
        if (figure.panels().size() != source.panels().size() || !figure.title().equals(source.title())) {
            enlarged.set(-1);
            probe.set(Optional.empty());
        }
        scenarios = IntStream.range(0, figure.panels().size()).mapToObj(basis).toList();
        if (!figure.equals(source)) {
            source = figure;
            refresh();
        }
    }

    /** Says why the first panel shows only a part of what its scenario gives; empty once it shows all. */
    public void setUnfinished(String reason) {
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

    /** Keeps the present curves as faint ones, or lets them go. */
    public void pin(Optional<Figure> figure) {
        pinned = figure;
        refresh();
    }

    private void refresh() {
        Figure all = source.map((index, panel) -> framed(index, overPinned(panel)));
        // Only a key that is there to be clicked again may hide anything.
        Set<String> labels =
                all.legend().stream().filter(this::isHidden).map(Key::label).collect(Collectors.toSet());
        shown.set(all.map((index, panel) -> panel.without(labels)));
    }

    private Panel overPinned(Panel panel) {
        List<Panel> alike = pinned.stream()
                .flatMap(figure -> figure.panels().stream())
                .filter(old -> old.topic() == panel.topic() && old.title().equals(panel.title()))
                .toList();
        return alike.isEmpty() ? panel : panel.over(alike.get(0));
    }

    private Panel framed(int index, Panel panel) {
        return panel.withAxes(
                zoom(xKey(index)).apply(panel.x()), zoom(yKey(index)).apply(panel.y()));
    }

    private Zoom zoom(String key) {
        return zooms.getOrDefault(key, Zoom.WHOLE);
    }

    private String xKey(int panel) {
        return source.title()
                + source.panels().get(panel).x().title()
                + (source.panels().get(panel).topic() == Topic.BOUNDS ? panel : "");
    }

    private String yKey(int panel) {
        return source.title() + panel + source.panels().get(panel).y().title();
    }

    /** Changes a panel's view along each axis. */
    public void zoom(int panel, UnaryOperator<Zoom> x, UnaryOperator<Zoom> y) {
        zooms.put(xKey(panel), x.apply(zoom(xKey(panel))));
        zooms.put(yKey(panel), y.apply(zoom(yKey(panel))));
        refresh();
    }

    public void resetZoom(int panel) {
        zoom(panel, x -> Zoom.WHOLE, y -> Zoom.WHOLE);
    }

    /** Takes back every zoom, hidden series and enlargement. */
    public void resetView() {
        zooms.clear();
        hidden.clear();
        enlarged.set(-1);
        refresh();
    }

    public boolean isZoomed(int panel) {
        return !zoom(xKey(panel)).equals(Zoom.WHOLE) || !zoom(yKey(panel)).equals(Zoom.WHOLE);
    }

    public void toggle(Key key) {
        if (!hidden.remove(key.label())) {
            hidden.add(key.label());
        }
        refresh();
    }

    public boolean isHidden(Key key) {
        return key.swatch() != Key.Swatch.NONE && hidden.contains(key.label());
    }

    /** The keys, hidden ones too, that stand above all panels: those that several have, or all if the panels are crowded. */
    public List<Key> sharedLegend(boolean crowded) {
        Figure all = source.map((index, panel) -> overPinned(panel));
        if (enlarged.get() >= 0) {
            return Figure.of(all.panels().get(enlarged.get())).legend();
        }
        if (crowded || all.panels().size() == 1) {
            return all.legend();
        }
        List<Key> shared = all.legend().stream()
                .filter(key -> all.panels().stream()
                                .filter(panel -> panel.legend().contains(key))
                                .count()
                        > 1)
                .toList();
        // A lone key is not worth a row of its own.
        return shared.size() > 1 ? shared : List.of();
    }

    public List<Key> ownLegend(int panel, List<Key> shared) {
        return overPinned(source.panels().get(panel)).legend().stream()
                .filter(key -> !shared.contains(key))
                .toList();
    }

    public void probe(Optional<Probe> value) {
        probe.set(value);
    }

    /** The cursor as this panel shows it: panels on the same x axis share it. */
    public Optional<Probe> probeFor(int panel) {
        return probe.get()
                .filter(at -> panel < source.panels().size() && xKey(at.panel).equals(xKey(panel)));
    }

    /** What to export: one panel, or for −1 all that are on screen. It is refused unless one scenario gives all of it. */
    public Snapshot snapshot(int panel) {
        int only = panel >= 0 ? panel : enlarged.get();
        List<Integer> chosen = IntStream.range(0, source.panels().size())
                .filter(i -> only < 0 || i == only)
                .boxed()
                .toList();
        List<Optional<Scenario>> bases =
                chosen.stream().map(scenarios::get).distinct().toList();
        if (chosen.stream().map(this::freshness).anyMatch(Freshness.UPDATING::equals)) {
            throw new InputException("This chart is still being computed; export it when it is done.");
        }
        if (bases.stream().allMatch(Optional::isEmpty)) {
            throw new InputException("There is no chart to export yet.");
        }
        if (bases.size() > 1) {
            throw new InputException(
                    "Some of these charts are out of date, so no one scenario gives them all. The line under the charts says why.");
        }
        if (chosen.contains(0) && !unfinished.isEmpty()) {
            throw new InputException(unfinished);
        }
        return new Snapshot(
                only < 0 ? figure() : Figure.of(figure().panels().get(only)),
                bases.get(0).orElseThrow());
    }

    public Figure figure() {
        return shown.get();
    }

    public ReadOnlyObjectProperty<Figure> figureProperty() {
        return shown;
    }

    public ReadOnlyObjectProperty<List<Freshness>> freshnessProperty() {
        return freshness;
    }

    public ReadOnlyObjectProperty<Optional<Probe>> probeProperty() {
        return probe;
    }
}
