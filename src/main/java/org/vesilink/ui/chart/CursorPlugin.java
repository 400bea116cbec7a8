package org.vesilink.ui.chart;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Readout;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.FramePainter;
import org.vesilink.figure.paint.Plot;
import org.vesilink.figure.paint.Surface;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.session.Display;

/** Tells the figure where the pointer is in one chart and what it clicks, and draws a map's colour bar. */
final class CursorPlugin extends ChartPlugin {
    /** A click counts once it can no longer become a double click. */
    private static final Duration DOUBLE_CLICK = Duration.millis(520);

    private final PanelChart chart;
    private final FigureViewModel model;
    private final int index;
    private final Display display;
    private final Canvas overlay = new Canvas();
    private final PauseTransition clicked = new PauseTransition(DOUBLE_CLICK);

    CursorPlugin(
            PanelChart chart,
            FigureViewModel model,
            int index,
            Display display,
            Consumer<FigureViewModel.Probe> choose) {
        this.chart = chart;
        this.model = model;
        this.index = index;
        this.display = display;
        overlay.setManaged(false);
        // The plot area clips what plugins add to it, and the bar stands beside it.
        chart.getPlotForeground().getChildren().add(overlay);
        Node plot = chart.getPlotArea();
        plot.addEventFilter(MouseEvent.MOUSE_ENTERED, event -> model.probe(Optional.of(probe(event))));
        plot.addEventFilter(MouseEvent.MOUSE_MOVED, event -> model.probe(Optional.of(probe(event))));
        plot.addEventFilter(MouseEvent.MOUSE_EXITED, event -> model.probe(Optional.empty()));
        plot.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> model.probe(Optional.empty()));
        plot.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> clicked.stop());
        plot.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() != MouseButton.PRIMARY || !event.isStillSincePress()) {
                return;
            }
            FigureViewModel.Probe at = probe(event);
            if (event.getClickCount() > 1) {
                model.resetZoom(index);
            } else {
                clicked.setOnFinished(done -> choose.accept(at));
                clicked.playFromStart();
            }
        });
    }

    private FigureViewModel.Probe probe(MouseEvent event) {
        return new FigureViewModel.Probe(
                index,
                event.getX() / chart.plot().width(),
                1 - event.getY() / chart.plot().height());
    }

    Optional<Readout.Reading> reading() {
        Box box = chart.plot();
        Surface measures = new CanvasSurface(overlay.getGraphicsContext2D());
        return chart.panel()
                .flatMap(shown -> model.probeFor(index).map(at -> {
                    double x = at.x() * box.width();
                    double y = (1 - at.y()) * box.height();
                    return new Plot(shown, box)
                            .under(x, y, measures, display.look())
                            .read(x, y);
                }));
    }

    /** Without a colour bar the overlay is hidden, and costs nothing to draw. */
    @Override
    public void runPostLayout() {
        overlay.setVisible(chart.panel().flatMap(Panel::cells).isPresent());
        if (!overlay.isVisible()) {
            return;
        }
        Bounds room = chart.getPlotForeground()
                .sceneToLocal(chart.getParent().localToScene(chart.getParent().getLayoutBounds()));
        overlay.relocate(room.getMinX(), room.getMinY());
        overlay.setWidth(room.getWidth());
        overlay.setHeight(room.getHeight());
        CanvasSurface surface = CanvasSurface.blank(overlay);
        Box plot = new Box(
                -room.getMinX(),
                -room.getMinY(),
                chart.plot().width() - room.getMinX(),
                chart.plot().height() - room.getMinY());
        new FramePainter(surface, display.look()).colourBar(chart.panel().orElseThrow(), plot);
    }
}
