package org.vesilink.ui.chain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Pen;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Surface;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Workbench;

/** One bit with a rule's stretches of light, whose edges can be dragged. The field beside it does the same by keyboard. */
final class PulseStrip extends Canvas {
    private static final double MARGIN = 5;

    private final SchemeEditorViewModel model;
    private final Display display;
    private final int rule;
    private int held = -1;

    PulseStrip(SchemeEditorViewModel model, int rule, Workbench bench) {
        this.model = model;
        this.rule = rule;
        display = bench.display();
        setId("pulse-" + (rule + 1));
        setCursor(Cursor.H_RESIZE);
        Widgets.tip(this, () -> "One bit, from its start to its end. Drag an edge of the light.");
        setOnMousePressed(event -> {
            double[] edges = model.edges(rule);
            // Of two edges in one place, the pointer takes the one on its own side.
            held = IntStream.range(0, edges.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.abs(edges[i] + 1e-6 * i - share(event.getX()))))
                    .orElse(-1);
            bench.session().beginGesture();
            event.consume();
        });
        setOnMouseDragged(event -> {
            if (held >= 0) {
                model.drag(rule, held, share(event.getX()));
            }
            event.consume();
        });
        setOnMouseReleased(event -> bench.session().endGesture());
    }

    private double share(double x) {
        return (x - MARGIN) / (getWidth() - 2 * MARGIN);
    }

    void draw() {
        Look look = display.look();
        setWidth(17 * display.em());
        setHeight(Math.rint(1.7 * display.em()));
        Surface surface = CanvasSurface.blank(this);
        Box bit = new Box(MARGIN, 3, getWidth() - MARGIN, getHeight() - 3);
        surface.rectangle(bit, look.colour(Ink.GRID));
        for (int quarter = 0; quarter <= 4; quarter++) {
            double tick = bit.left() + quarter * bit.width() / 4;
            surface.rectangle(new Box(tick - 0.5, 0, tick + 0.5, bit.top()), look.colour(Ink.MUTED));
        }
        double[] x = Arrays.stream(model.edges(rule))
                .map(share -> bit.left() + share * bit.width())
                .toArray();
        int light =
                look.colour(model.scheme().map(scheme -> Pen.of(scheme).ink()).orElse(Ink.MUTED));
        for (int i = 0; i < x.length; i += 2) {
            if (x[i + 1] > x[i]) {
                surface.rectangle(new Box(x[i], bit.top(), x[i + 1], bit.bottom()), light);
            }
        }
        Arrays.stream(x)
                .filter(Double::isFinite)
                .forEach(edge ->
                        surface.rectangle(new Box(edge - 1.5, 0, edge + 1.5, getHeight()), look.colour(Ink.TEXT)));
    }
}
