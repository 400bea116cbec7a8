package org.vesilink.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Readout;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.FramePainter;
import org.vesilink.figure.paint.Surface;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Watch;

/** One chart with its title, legend keys, buttons, cursor and menu. */
final class PanelView extends VBox {

    private final FigureViewModel model;
    private final Display display;
    private final int index;
    private final PanelChart chart;
    private final RichText title = RichText.line("", "chart-heading");
    private final LegendView legend;
    private final Canvas overlay = new Canvas();
    private final Label veil = Widgets.label("", "stale");
    private final StackPane area;
    private final Button reset;
    private final Button enlarge;
    private final PauseTransition waiting = new PauseTransition(Widgets.PATIENCE);
    private Optional<Panel> panel = Optional.empty();

    PanelView(
            FigureViewModel model,
            int index,
            Display display,
            FigureActions actions,
            BiConsumer<Panel, FigureViewModel.Probe> choose) {
        this.model = model;
        this.display = display;
        this.index = index;
        chart = new PanelChart(display);
        legend = new LegendView(model, display);
        overlay.setManaged(false);
        overlay.setMouseTransparent(true);
        veil.setMouseTransparent(true);
        veil.setVisible(false);
        area = new StackPane(chart, overlay, veil) {
            @Override
            public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... details) {
                return attribute == AccessibleAttribute.TEXT
                        ? spoken()
                        : super.queryAccessibleAttribute(attribute, details);
            }
        };
        area.getStyleClass().add("plot");
        area.setFocusTraversable(true);
        // The axes' canvases reach beyond the chart, and must not take the clicks of what lies there.
        area.setPickOnBounds(false);
        setPickOnBounds(false);
        area.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        area.setMinSize(0, 0);
        area.setPrefSize(0, 0);
        VBox.setVgrow(area, Priority.ALWAYS);
        HBox.setHgrow(legend, Priority.ALWAYS);
        legend.setPrefWrapLength(0);
        legend.setMinWidth(0);
        reset = Widgets.iconButton(Feather.ZOOM_OUT, "Reset the zoom", () -> model.resetZoom(index));
        reset.managedProperty().bind(reset.visibleProperty());
        enlarge = Widgets.iconButton(
                Feather.MAXIMIZE_2,
                "Enlarge or restore this chart",
                () -> model.enlarged.set(model.enlarged.get() == index ? -1 : index));
        Button explain =
                ChartMenus.explainButton(() -> panel.stream().map(Panel::topic).toList());
        getChildren()
                .addAll(
                        Widgets.styled(
                                new HBox(title, legend, reset, explain, Widgets.styled(enlarge, "enlarge")),
                                "chart-header"),
                        area);
        getStyleClass().add("chart-card");
        Widgets.pointable(
                this, display, () -> panel.map(shown -> shown.topic().key()).orElse(""));

        new ChartGestures(
                model, index, area, () -> chart.plotIn(area), at -> panel.ifPresent(shown -> choose.accept(shown, at)));
        ChartMenus.attach(area, model, index, actions);
        chart.afterRedraw(this::drawOverlay);
        waiting.setOnFinished(event -> veil(true));
        Watch.later(this::drawOverlay, model.probeProperty());
        Watch.now(this::showFreshness, model.freshnessProperty());
    }

    void addControl(Node control) {
        ((HBox) legend.getParent()).getChildren().add(2, control);
    }

    void show(Panel value, boolean withXTitle, List<Key> shared) {
        if (waiting.getStatus() == Animation.Status.RUNNING && !panel.equals(Optional.of(value))) {
            waiting.playFromStart();
        }
        panel = Optional.of(value);
        setId("chart-" + value.topic().key());
        title.set(value.title());
        legend.show(model.ownLegend(index, shared));
        reset.setVisible(model.isZoomed(index));
        ((FontIcon) enlarge.getGraphic())
                .setIconCode(model.enlarged.get() == index ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2);
        StackPane.setMargin(
                chart,
                value.cells().flatMap(Mark.Cells::scale).isPresent()
                        ? new Insets(0, 6.5 * display.look().em(), 0, 0)
                        : null);
        chart.show(value, withXTitle);
    }

    private void showFreshness() {
        Freshness freshness = model.freshness(index);
        veil.setText(freshness == Freshness.UPDATING ? "Updating…" : "Out of date");
        if (freshness == Freshness.CURRENT) {
            waiting.stop();
            veil(false);
        } else if (!veil.isVisible()) {
            waiting.play();
        }
    }

    private void veil(boolean on) {
        veil.setVisible(on);
        chart.getCanvas().setOpacity(on ? Widgets.DIMMED : 1);
    }

    private Optional<Readout.Reading> reading() {
        return panel.flatMap(shown -> model.probeFor(index)
                .map(at ->
                        Readout.at(shown, shown.x().valueAt(at.x()), shown.y().valueAt(at.y()))));
    }

    private String spoken() {
        return reading()
                .map(Readout.Reading::spoken)
                .orElseGet(() -> panel.map(Readout::describe).orElse(""));
    }

    /** The overlay holds the cursor and a map's colour bar. Without them it is hidden, and costs nothing to draw. */
    private void drawOverlay() {
        Optional<Readout.Reading> reading = reading();
        overlay.setVisible(reading.isPresent() || panel.flatMap(Panel::cells).isPresent());
        if (overlay.isVisible()) {
            overlay.setWidth(area.getWidth());
            overlay.setHeight(area.getHeight());
            CanvasSurface surface = CanvasSurface.blank(overlay);
            Box plot = chart.plotIn(area);
            model.probeFor(index)
                    .filter(at -> panel.flatMap(Panel::cells).isPresent())
                    .map(at -> plot.bottom() - plot.height() * at.y())
                    .ifPresent(y -> surface.line(
                            plot.left(),
                            y,
                            plot.right(),
                            y,
                            new Surface.Stroke(display.look().colour(Ink.MUTED), 1)));
            new FramePainter(surface, display.look()).colourBar(panel.orElseThrow(), plot);
            reading.ifPresent(values -> new ProbePainter(
                            surface, display.look(), plot, new Box(0, 0, area.getWidth(), area.getHeight()))
                    .paint(
                            values,
                            plot.left()
                                    + plot.width()
                                            * model.probeFor(index)
                                                    .orElseThrow()
                                                    .x()));
            area.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        }
    }

    /** The panel that this chart draws. */
    Optional<Panel> panel() {
        return panel;
    }
}
