package org.vesilink.ui.chart;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.vesilink.figure.Zoom;
import org.vesilink.figure.paint.Box;
import org.vesilink.support.Numbers;
import org.vesilink.ui.session.Watch;

/** Turns the pointer and the keyboard on one chart into zoom, pan and cursor moves. */
final class ChartGestures {
    private static final double STEP = 1.25;
    private static final double NUDGE = 0.02;

    private final FigureViewModel model;
    private final int index;
    private final Supplier<Box> plot;
    private Point2D grabbed = Point2D.ZERO;

    /** {@code choose} hears of a click, or of Space, at the cursor. */
    ChartGestures(
            FigureViewModel model, int index, Node area, Supplier<Box> plot, Consumer<FigureViewModel.Probe> choose) {
        this.model = model;
        this.index = index;
        this.plot = plot;
        area.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> model.probe(probe(event)));
        area.addEventHandler(MouseEvent.MOUSE_MOVED, event -> model.probe(probe(event)));
        area.addEventHandler(MouseEvent.MOUSE_EXITED, event -> model.probe(Optional.empty()));
        area.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            grabbed = share(event.getX(), event.getY());
            area.requestFocus();
            // Otherwise the tab pane would take the focus back.
            event.consume();
        });
        area.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                if (event.getClickCount() == 2) {
                    model.resetZoom(index);
                } else {
                    probe(event).ifPresent(choose);
                }
            }
        });
        area.addEventHandler(ScrollEvent.SCROLL, this::scroll);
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

    private Point2D share(double x, double y) {
        Box box = plot.get();
        return new Point2D((x - box.left()) / box.width(), (box.bottom() - y) / box.height());
    }

    private Optional<FigureViewModel.Probe> probe(MouseEvent event) {
        Point2D at = share(event.getX(), event.getY());
        return plot.get().contains(event.getX(), event.getY())
                ? Optional.of(new FigureViewModel.Probe(index, at.getX(), at.getY()))
                : Optional.empty();
    }

    private void drag(MouseEvent event) {
        if (event.isPrimaryButtonDown() && !event.isStillSincePress()) {
            Point2D now = share(event.getX(), event.getY());
            Point2D moved = grabbed.subtract(now);
            grabbed = now;
            model.probe(Optional.empty());
            // A time chart stays level under a sideways drag, until it has been zoomed in height.
            model.zoom(
                    index,
                    x -> x.moved(moved.getX()),
                    y -> isAgainstTime() && y.equals(Zoom.WHOLE) ? y : y.moved(moved.getY()));
        }
    }

    private boolean isAgainstTime() {
        return model.figure().panels().get(index).x().symbol().equals("t");
    }

    /** Over an axis, the wheel zooms that axis alone. */
    private void scroll(ScrollEvent event) {
        Point2D at = share(event.getX(), event.getY());
        double turned = event.getDeltaY() != 0 ? event.getDeltaY() : event.getDeltaX();
        scale(
                Math.pow(STEP, -Numbers.clamp(turned / 40, -3, 3)),
                at,
                at.getX() >= 0,
                at.getY() >= 0 && (at.getX() < 0 || event.isShiftDown() || !isAgainstTime()));
        event.consume();
    }

    private void scale(double factor, Point2D about, boolean across, boolean up) {
        model.zoom(
                index,
                x -> across ? x.scaled(factor, Numbers.clamp(about.getX(), 0, 1)) : x,
                y -> up ? y.scaled(factor, Numbers.clamp(about.getY(), 0, 1)) : y);
    }

    private boolean press(KeyEvent event, Consumer<FigureViewModel.Probe> choose) {
        FigureViewModel.Probe at = model.probeFor(index).orElse(new FigureViewModel.Probe(index, 0.5, 0.5));
        Point2D centre = new Point2D(at.x(), at.y());
        switch (event.getCode()) {
            case LEFT -> move(at, -1, 0, event.isShiftDown());
            case RIGHT -> move(at, 1, 0, event.isShiftDown());
            case DOWN -> move(at, 0, -1, event.isShiftDown());
            case UP -> move(at, 0, 1, event.isShiftDown());
            case PLUS, ADD, EQUALS -> scale(1 / STEP, centre, true, !isAgainstTime());
            case MINUS, SUBTRACT -> scale(STEP, centre, true, !isAgainstTime());
            case DIGIT0, NUMPAD0, HOME -> model.resetZoom(index);
            case ENTER -> model.enlarged.set(model.enlarged.get() == index ? -1 : index);
            case SPACE -> choose.accept(at);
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
