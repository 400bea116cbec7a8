package org.vesilink.ui.chart;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.vesilink.figure.paint.Box;
import org.vesilink.support.Numbers;
import org.vesilink.ui.session.Watch;

/** What a chart's plugins have no gesture for: the keyboard and the wheel. */
final class ChartKeys {
    private static final double STEP = 1.25;
    private static final double NUDGE = 0.02;

    private final FigureViewModel model;
    private final int index;
    private final Runnable explain;

    /** {@code choose} is told of Space, at the cursor. */
    ChartKeys(
            FigureViewModel model,
            int index,
            Node area,
            PanelChart chart,
            Consumer<FigureViewModel.Probe> choose,
            Runnable explain) {
        this.explain = explain;
        this.model = model;
        this.index = index;
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> area.requestFocus());
        // Otherwise the tab pane would take the focus back.
        area.addEventHandler(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
        area.addEventFilter(ScrollEvent.SCROLL, event -> turnWheel(event, chart));
        area.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!event.isShortcutDown() && !event.isAltDown() && press(event, choose)) {
                event.consume();
            }
        });
        Watch.later(
                () -> {
                    if (!area.isFocused() && !area.isHover()) {
                        model.probe(Optional.empty());
                    }
                },
                area.focusedProperty());
    }

    /** Over an axis, only that axis zooms. In the plot both do, but a time chart keeps its height unless Shift is down. */
    private void turnWheel(ScrollEvent event, PanelChart chart) {
        Point2D at = chart.getCanvas().sceneToLocal(event.getSceneX(), event.getSceneY());
        Box plot = chart.plot();
        // With Shift, Linux and macOS report the wheel as horizontal.
        double notches = event.isShiftDown() && event.getDeltaY() == 0
                ? event.getDeltaX() / Math.max(1, event.getMultiplierX())
                : event.getDeltaY() / Math.max(1, event.getMultiplierY());
        boolean overY = at.getX() < 0;
        boolean overX = !overY && at.getY() > plot.height();
        scale(
                Math.pow(STEP, -Numbers.clamp(notches, -1, 1)),
                new FigureViewModel.Probe(index, at.getX() / plot.width(), 1 - at.getY() / plot.height()),
                !overY,
                overY || (!overX && (event.isShiftDown() || !model.isAgainstTime(index))));
        event.consume();
    }

    private void scale(double factor, FigureViewModel.Probe about, boolean across, boolean up) {
        model.zoom(
                index,
                x -> across ? x.scaled(factor, Numbers.clamp(about.x(), 0, 1)) : x,
                y -> up ? y.scaled(factor, Numbers.clamp(about.y(), 0, 1)) : y);
    }

    private boolean press(KeyEvent event, Consumer<FigureViewModel.Probe> choose) {
        FigureViewModel.Probe at = model.probeFor(index).orElse(new FigureViewModel.Probe(index, 0.5, 0.5));
        switch (event.getCode()) {
            case LEFT -> move(at, -1, 0, event.isShiftDown());
            case RIGHT -> move(at, 1, 0, event.isShiftDown());
            case DOWN -> move(at, 0, -1, event.isShiftDown());
            case UP -> move(at, 0, 1, event.isShiftDown());
            case PLUS, ADD, EQUALS -> scale(1 / STEP, at, true, !model.isAgainstTime(index));
            case MINUS, SUBTRACT -> scale(STEP, at, true, !model.isAgainstTime(index));
            case DIGIT0, NUMPAD0, HOME -> model.resetZoom(index);
            case ENTER -> model.toggleEnlarged(index);
            case SPACE -> choose.accept(at);
            case I -> explain.run();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void move(FigureViewModel.Probe at, int right, int up, boolean pan) {
        if (pan) {
            model.zoom(index, x -> x.moved(5 * NUDGE * right), y -> y.moved(5 * NUDGE * up));
        } else {
            model.probe(Optional.of(new FigureViewModel.Probe(
                    index, Numbers.clamp(at.x() + NUDGE * right, 0, 1), Numbers.clamp(at.y() + NUDGE * up, 0, 1))));
        }
    }
}
