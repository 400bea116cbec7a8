package org.vesilink.ui.chart;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.Zoom;
import org.vesilink.figure.edit.AxisEditor;
import org.vesilink.figure.edit.Viewport;

/** The zoom and the hidden series of one figure on screen. */
final class ViewState {

    private final Set<Tag> hidden = new HashSet<>();
    private final Map<AxisKey, Zoom> zooms = new HashMap<>();
    private Figure computed = new Figure("", List.of());
    private Figure edited = computed;

    /**
     * Axes with equal keys move together.
     *
     * @param panel −1 for an x axis that all panels on its quantity share
     * @param limits the axis's ends if the user has set them. New limits therefore begin without a zoom
     */
    record AxisKey(String figure, Quantity quantity, boolean horizontal, int panel, List<Double> limits) {}

    /** Takes the figure, before and after the scenario's edits. */
    void setFigure(Figure beforeEdits, Figure afterEdits) {
        computed = beforeEdits;
        edited = afterEdits;
    }

    AxisKey key(int index, boolean horizontal) {
        Panel panel = edited.panels().get(index);
        Axis axis = new AxisEditor(panel, horizontal).axis();
        Axis own = new AxisEditor(computed.panels().get(index), horizontal).axis();
        boolean limited = axis.min() != own.min() || axis.max() != own.max() || axis.log() != own.log();
        return new AxisKey(
                computed.title(),
                axis.quantity(),
                horizontal,
                horizontal && panel.topic() != Topic.BOUNDS ? -1 : index,
                limited ? List.of(axis.min(), axis.max()) : List.of());
    }

    Zoom zoom(int panel, boolean horizontal) {
        return zooms.isEmpty() ? Zoom.WHOLE : zooms.getOrDefault(key(panel, horizontal), Zoom.WHOLE);
    }

    void setZoom(int index, Zoom x, Zoom y) {
        Panel panel = edited.panels().get(index);
        zooms.put(key(index, true), x.within(panel.x()));
        zooms.put(key(index, false), y.within(panel.y()));
    }

    void toggle(Key key) {
        if (!hidden.remove(key.defaultTag())) {
            hidden.add(key.defaultTag());
        }
    }

    boolean isHidden(Key key) {
        return key.hides() && hidden.contains(key.defaultTag());
    }

    void clear() {
        zooms.clear();
        hidden.clear();
    }

    void restore(Viewport viewport) {
        clear();
        hidden.addAll(viewport.hidden());
        viewport.zooms().forEach(zoom -> setZoom(zoom.panel(), zoom.x(), zoom.y()));
    }

    /** Of all panels. Only a key that is there to be clicked again may hide anything. */
    Viewport viewport() {
        List<Viewport.PanelZoom> zoomed = IntStream.range(0, edited.panels().size())
                .mapToObj(panel -> new Viewport.PanelZoom(panel, zoom(panel, true), zoom(panel, false)))
                .filter(zoom -> !zoom.x().equals(Zoom.WHOLE) || !zoom.y().equals(Zoom.WHOLE))
                .toList();
        List<Tag> tags = hidden.isEmpty()
                ? List.of()
                : edited.legend().stream()
                        .filter(this::isHidden)
                        .map(Key::defaultTag)
                        .distinct()
                        .toList();
        return new Viewport(List.of(), zoomed, tags);
    }
}
