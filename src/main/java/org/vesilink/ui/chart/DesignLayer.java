package org.vesilink.ui.chart;

import java.util.List;
import javafx.scene.canvas.Canvas;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Tag;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.PlotPainter;
import org.vesilink.ui.common.CanvasSurface;

/**
 * The compared designs' curves, on a canvas of their own over the chart's. Most of them do not move with a slider, and ChartFX would draw them
 * again for every frame.
 */
final class DesignLayer extends Canvas {
    private List<Object> drawn = List.of();

    DesignLayer() {
        setManaged(false);
        setMouseTransparent(true);
    }

    static boolean holds(Mark mark) {
        return mark instanceof Mark.Line && mark.series().has(Tag.Kind.DESIGN);
    }

    void draw(Panel panel, Box plot, Look look) {
        List<Mark> lines = panel.marks().stream().filter(DesignLayer::holds).toList();
        List<Object> wanted = List.of(lines, panel.x(), panel.y(), plot, look);
        setVisible(!lines.isEmpty());
        if (!lines.isEmpty() && !wanted.equals(drawn)) {
            drawn = wanted;
            setWidth(plot.width());
            setHeight(plot.height());
            new PlotPainter(CanvasSurface.blank(this), look, panel.withMarks(lines, List.of()), plot).lines();
        }
    }
}
