package org.vesilink.ui.chart;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.dataset.events.ChartBits;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Panel;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.PlotPainter;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** One panel as a ChartFX chart. ChartFX lays out and draws the axes; the marks are drawn as they are in files. */
final class PanelChart extends XYChart {
    private final Display display;
    private final ChartAxis x;
    private final ChartAxis y;
    private Optional<Panel> panel = Optional.empty();
    private Runnable afterRedraw = () -> {};

    PanelChart(Display display) {
        this(display, new ChartAxis(true, display), new ChartAxis(false, display));
    }

    private PanelChart(Display display, ChartAxis x, ChartAxis y) {
        super(x, y);
        this.display = display;
        this.x = x;
        this.y = y;
        getRenderers().clear();
        // ChartFX's panes would swallow the pointer's events, which ChartGestures handles.
        setMouseTransparent(true);
        // Only the axes and the canvas stay: ChartFX's title, legend, tool bar and grid would be styled and laid out
        // for nothing.
        getChildren().setAll(getAxesAndCanvasPane());
        // A cached canvas is rendered twice for each change.
        Stream.of(getCanvas(), x.getCanvas(), y.getCanvas()).forEach(each -> each.setCache(false));
        Watch.later(
                () -> {
                    x.redo();
                    y.redo();
                },
                display.lookProperty());
    }

    /** The window's style sheet has the few rules that are needed. ChartFX's own would slow the start. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }

    void afterRedraw(Runnable action) {
        afterRedraw = action;
    }

    void show(Panel value, boolean withXTitle) {
        x.show(value.x(), withXTitle);
        y.show(value.y(), true);
        if (!panel.equals(Optional.of(value))) {
            panel = Optional.of(value);
            fireInvalidated(ChartBits.ChartCanvas);
        }
    }

    /** The plot area in the coordinates of another node. */
    Box plotIn(Node other) {
        Point2D corner = other.sceneToLocal(getCanvas().localToScene(0, 0));
        return new Box(
                corner.getX(),
                corner.getY(),
                corner.getX() + getCanvas().getWidth(),
                corner.getY() + getCanvas().getHeight());
    }

    @Override
    protected void redrawCanvas() {
        Box box = new Box(0, 0, getCanvas().getWidth(), getCanvas().getHeight());
        if (box.width() > 1 && box.height() > 1) {
            panel.ifPresent(shown -> PlotPainter.paint(CanvasSurface.blank(getCanvas()), display.look(), shown, box));
            afterRedraw.run();
        }
    }
}
