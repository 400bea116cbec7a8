package org.vesilink.ui.chart;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javafx.geometry.Bounds;
import javafx.scene.canvas.Canvas;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.CursorPainter;
import org.vesilink.figure.paint.Plot;
import org.vesilink.figure.paint.Surface;
import org.vesilink.support.Memo;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.session.Display;

/**
 * The cursor of all of a figure's charts, on one canvas over them. ChartFX's crosshair and tooltip read one point of one chart, and
 * cannot leave it.
 */
final class CursorLayer extends Canvas {
    private final FigureViewModel model;
    private final Display display;
    private final Memo<CursorPainter> painter = new Memo<>();

    CursorLayer(FigureViewModel model, Display display) {
        this.model = model;
        this.display = display;
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        setViewOrder(-1);
        getStyleClass().add("chart-cursor");
    }

    /** Without a cursor the canvas is hidden, and costs nothing to draw. The views are known by their panels' indices. */
    void draw(Map<Integer, PanelView> views) {
        Optional<FigureViewModel.Probe> probe = model.probeProperty().get();
        Map<Integer, Plot> plots = new TreeMap<>();
        if (probe.isPresent()) {
            views.forEach((index, view) -> view.plotIn(getParent()).ifPresent(plot -> plots.put(index, plot)));
        }
        Optional<Plot> pointed = probe.map(at -> plots.get(at.panel()));
        setVisible(pointed.isPresent());
        if (pointed.isEmpty()) {
            return;
        }
        Bounds size = getParent().getLayoutBounds();
        setWidth(size.getWidth());
        setHeight(size.getHeight());
        Surface surface = CanvasSurface.blank(this);
        List<Plot> all = List.copyOf(plots.values());
        List<Plot> linked = plots.entrySet().stream()
                .filter(plot -> model.probeFor(plot.getKey()).isPresent())
                .map(Map.Entry::getValue)
                .toList();
        Box room = new Box(0, 0, getWidth(), getHeight());
        Box box = pointed.get().box();
        painter.get(List.of(all, room, display.look()), () -> new CursorPainter(surface, display.look(), all, room))
                .paint(
                        pointed.get(),
                        linked,
                        box.left() + probe.get().x() * box.width(),
                        box.bottom() - probe.get().y() * box.height());
    }
}
