package org.vesilink.figure.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Zoom;

/**
 * The part of a figure that is in view. Panels are known by their index.
 *
 * @param panels those that are shown; none stands for all
 * @param hidden the series that were clicked away in the legend, by their default tags
 */
public record Viewport(List<Integer> panels, List<PanelZoom> zooms, List<Tag> hidden) {

    public static final Viewport WHOLE = new Viewport(List.of(), List.of(), List.of());

    /** One panel's zoom along each axis. */
    public record PanelZoom(int panel, Zoom x, Zoom y) {}

    /** Whether a figure has all the panels that are named here. */
    public boolean fits(Figure figure) {
        int count = figure.panels().size();
        return Stream.concat(panels.stream(), zooms.stream().map(PanelZoom::panel))
                .allMatch(index -> index < count);
    }

    public Viewport withPanels(List<Integer> value) {
        return new Viewport(value, zooms, hidden);
    }

    public boolean shows(int panel) {
        return panels.isEmpty() || panels.contains(panel);
    }

    public Figure withoutHidden(Figure figure) {
        Set<Tag> tags = Set.copyOf(hidden);
        return figure.map((index, panel) -> panel.without(tags));
    }

    public Figure zoomed(Figure figure) {
        return figure.map((index, panel) -> zooms.stream()
                .filter(zoom -> zoom.panel == index)
                .findFirst()
                .map(zoom -> panel.withAxes(zoom.x.apply(panel.x()), zoom.y.apply(panel.y())))
                .orElse(panel));
    }
}
