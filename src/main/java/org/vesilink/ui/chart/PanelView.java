package org.vesilink.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.figure.Glossary;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Readout;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.KeyPainter;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Plot;
import org.vesilink.question.source.Freshness;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.TermTips;
import org.vesilink.ui.common.Typography;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** One chart with its title, legend keys, buttons, cursor and menu. */
final class PanelView extends VBox {

    private final FigureViewModel model;
    private final Display display;
    private final int index;
    private final PanelChart chart;
    private final RichText title = RichText.line("", "chart-heading");
    private final LegendView legend;
    private final LegendView inside;
    private final CursorPlugin cursor;
    private final Label veil = Widgets.label("", "stale");
    private final StackPane area;
    private final Region xTitle = axisTitle(Pos.BOTTOM_CENTER);
    private final Region yTitle = axisTitle(Pos.CENTER_LEFT);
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
        Consumer<FigureViewModel.Probe> chosen = at -> panel.ifPresent(shown -> choose.accept(shown, at));
        cursor = new CursorPlugin(chart, model, index, display, chosen);
        chart.getPlugins().add(cursor);
        // The zoomer builds a tool bar of its own, which would slow the start, also where the window opens under a
        // resting pointer.
        for (EventType<? extends InputEvent> touch : List.of(MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_PRESSED)) {
            chart.getPlotArea().addEventFilter(touch, event -> {
                if (chart.getPlugins().size() == 1) {
                    chart.getPlugins().add(new ZoomPlugin(model, index));
                }
            });
        }
        veil.setMouseTransparent(true);
        veil.setVisible(false);
        inside = Widgets.styled(LegendView.column(model, display), "inside");
        area = new StackPane(chart, xTitle, yTitle, inside, veil) {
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
                Feather.MAXIMIZE_2, "Enlarge or restore this chart", () -> model.toggleEnlarged(index));
        Button explain = ChartMenus.explainButton(
                () -> panel.stream().map(Panel::topic).toList(),
                () -> panel.map(Glossary::on).orElse(List.of()));
        // Each has a key in the chart, which is then one stop for Tab.
        Stream.of(reset, explain, enlarge).forEach(button -> button.setFocusTraversable(false));
        getChildren()
                .addAll(
                        Widgets.styled(
                                new HBox(title, legend, reset, explain, Widgets.styled(enlarge, "enlarge")),
                                "chart-header"),
                        area);
        getStyleClass().add("chart-card");

        new ChartKeys(model, index, area, chart, chosen, explain::fire);
        ChartMenus.attach(area, model, index, actions);

        waiting.setOnFinished(event -> veil(true));
        Watch.later(() -> area.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT), model.probeProperty());
        Watch.now(this::showFreshness, model.freshnessProperty());
    }

    /** The width that a header needs to hold the panel's title, these keys and its buttons on one line. */
    static double headerWidth(Panel panel, List<Key> keys, Display display) {
        Look look = display.look();
        return 1.12 * Typography.width(Markup.plain(panel.title()), display.em())
                + 6.5 * display.em()
                + keys.stream()
                        .mapToDouble(key -> KeyPainter.swatchWidth(key, look)
                                + Typography.width(Markup.plain(key.label()), look.em())
                                + 1.3 * look.em())
                        .sum();
    }

    /** A strip over an axis's title, which is only painted. It lets the glossary explain that title. */
    private static Region axisTitle(Pos side) {
        Region strip = new Region();
        StackPane.setAlignment(strip, side);
        return strip;
    }

    /** Where the chart's plot lies in a node around it; empty while it is hidden or blank. */
    Optional<Plot> plotIn(Node outer) {
        Bounds plot = outer.sceneToLocal(
                chart.getCanvas().localToScene(chart.getCanvas().getLayoutBounds()));
        return panel.filter(shown -> isVisible() && !shown.isBlank() && plot.getWidth() > 1 && plot.getHeight() > 1)
                .map(shown -> new Plot(shown, new Box(plot.getMinX(), plot.getMinY(), plot.getMaxX(), plot.getMaxY())));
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
        xTitle.setMaxHeight(withXTitle ? 1.5 * display.look().em() : 0);
        yTitle.setMaxWidth(1.5 * display.look().em());
        TermTips.standsFor(xTitle, value.x().title());
        TermTips.standsFor(yTitle, value.y().title());
        legend.show(model.ownLegend(index, shared));
        showLegendInside(value.layout().legend(), withXTitle);
        reset.setVisible(model.isZoomed(index));
        ((FontIcon) enlarge.getGraphic())
                .setIconCode(model.enlarged() == index ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2);
        StackPane.setMargin(
                chart,
                value.cells().flatMap(Mark.Cells::scale).isPresent()
                        ? new Insets(0, 6.5 * display.look().em(), 0, 0)
                        : null);
        chart.show(value, withXTitle);
    }

    /** The margins keep it off the axes, whose sizes are in {@link ChartAxis}. */
    private void showLegendInside(LegendPlace place, boolean withXTitle) {
        inside.showIfAny(place.isCorner() ? model.legendInside(index) : List.of());
        if (place.isCorner()) {
            double em = display.look().em();
            Pos top = place.isLeft() ? Pos.TOP_LEFT : Pos.TOP_RIGHT;
            Pos bottom = place.isLeft() ? Pos.BOTTOM_LEFT : Pos.BOTTOM_RIGHT;
            StackPane.setAlignment(inside, place.isTop() ? top : bottom);
            StackPane.setMargin(inside, new Insets(em, 2 * em, (withXTitle ? 4 : 2.6) * em, 6.4 * em));
        }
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

    private String spoken() {
        return cursor.reading()
                .map(Readout.Reading::spoken)
                .orElseGet(() -> panel.map(Readout::describe).orElse(""));
    }

    /** The panel that this chart draws. */
    Optional<Panel> panel() {
        return panel;
    }
}
