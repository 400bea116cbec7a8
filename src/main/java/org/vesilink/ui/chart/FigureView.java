package org.vesilink.ui.chart;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.figure.paint.Box;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** A figure's panels under the legend that they share. Where all would be too small, it shows a few and lets the user choose them. */
public final class FigureView extends VBox {
    /** In type sizes. */
    private static final double NARROW = 66;

    private final FigureViewModel model;
    private final Display display;
    private final FigureActions actions;
    private final Map<Topic, Node> extras;
    private final LegendView legend;
    private final LegendView below;
    private final LegendView beside;
    private final CursorLayer cursor;
    private final RichText heading = new RichText("", "chart-heading", "figure-heading");
    private final FlowPane chooser = Widgets.styled(new FlowPane(), "chart-chooser");
    private final Label placeholder = Widgets.paragraph("", "muted", "placeholder");
    private final Map<Integer, PanelView> views = new TreeMap<>();
    private final Pane grid = new Pane() {
        @Override
        protected void layoutChildren() {
            arrange();
        }
    };
    private BiConsumer<Panel, FigureViewModel.Probe> choose = (panel, at) -> {};
    private Arrangement arrangement = new Arrangement(List.of());

    public FigureView(FigureViewModel model, Display display, FigureActions actions) {
        this(model, display, actions, Map.of());
    }

    /** {@code extras} are controls for the headers of the panels with those topics. */
    public FigureView(FigureViewModel model, Display display, FigureActions actions, Map<Topic, Node> extras) {
        this.extras = extras;
        this.model = model;
        this.display = display;
        this.actions = actions;
        legend = new LegendView(model, display);
        grid.setPickOnBounds(false);
        grid.setMinSize(0, 0);
        grid.setPrefSize(0, 0);
        cursor = new CursorLayer(model, display);
        grid.getChildren().addAll(placeholder, cursor);
        placeholder.textProperty().bind(model.whyEmptyProperty());
        chooser.managedProperty().bind(chooser.visibleProperty());
        below = Widgets.styled(new LegendView(model, display), "shared");
        beside = LegendView.column(model, display);
        HBox charts = new HBox(grid, beside);
        HBox.setHgrow(grid, Priority.ALWAYS);
        VBox.setVgrow(charts, Priority.ALWAYS);
        charts.setMinSize(0, 0);
        charts.setPrefSize(0, 0);
        charts.setPickOnBounds(false);
        Label remark = Widgets.paragraph("", "muted");
        remark.textProperty().bind(model.remarkProperty());
        Stream.of(heading, below, beside).forEach(part -> part.managedProperty().bind(part.visibleProperty()));
        getStyleClass().add("figure");
        getChildren()
                .addAll(
                        chooser,
                        heading,
                        Widgets.styled(legend, "shared"),
                        charts,
                        below,
                        Widgets.shownWhen(remark, remark.textProperty().isNotEmpty()));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && model.enlarged() >= 0) {
                model.toggleEnlarged(model.enlarged());
                event.consume();
            }
        });
        Watch.later(model::resetView, display.lessonCharts, display.settings.resetsProperty());
        // The size changes during layout, when no children may be added.
        Watch.later(() -> Platform.runLater(this::update), widthProperty(), heightProperty());
        Watch.later(() -> cursor.draw(views), model.probeProperty());
        Watch.now(this::update, model.revisionProperty(), display.lookProperty(), display.redraws);
    }

    /** Is told of a click on a chart, with the place in the axes' units. */
    public void onChoose(BiConsumer<Double, Double> listener) {
        choose = (panel, at) ->
                listener.accept(panel.x().valueAt(at.x()), panel.y().valueAt(at.y()));
    }

    /** The same, for a figure of several charts. */
    public void onChoosePanel(BiConsumer<Panel, Point2D> listener) {
        choose = (panel, at) -> listener.accept(
                panel, new Point2D(panel.x().valueAt(at.x()), panel.y().valueAt(at.y())));
    }

    /** The panels as the charts now hold them. */
    public List<Panel> drawn() {
        return views.values().stream()
                .filter(Node::isVisible)
                .flatMap(view -> view.panel().stream())
                .toList();
    }

    private Arrangement arrangement(List<Integer> indices, double width, double height) {
        return Arrangement.of(
                model.figure(),
                indices,
                width / display.look().em(),
                height / display.look().em());
    }

    private void update() {
        List<Panel> panels = model.figure().panels();
        // The legend is counted as one line, or two in a narrow tab, so that the choice does not depend on what it
        // leads to.
        double height = getHeight() - (getWidth() < NARROW * display.em() ? 3.8 : 2) * display.em();
        boolean cramped = getWidth() > 0
                && !arrangement(IntStream.range(0, panels.size()).boxed().toList(), getWidth(), height)
                        .isReadable();
        boolean few = panels.size() > 1 && (cramped || (display.presenting.get() && panels.size() > 2));
        model.limit(display.lessonCharts.get(), few);
        List<Integer> shown = model.onScreen();
        showChooser(panels, model.isChoosing());
        placeholder.setVisible(panels.isEmpty());
        Arrangement wanted = arrangement(shown, getWidth() > 0 ? getWidth() : 1000, getWidth() > 0 ? height : 600);
        List<Key> shared = model.sharedLegend();
        // Keys that do not fit into their chart's header join those above all charts.
        List<Key> above = Stream.concat(
                        shared.stream(), wanted.places().stream().flatMap(place -> {
                            Panel panel = panels.get(place.index());
                            List<Key> own = model.ownLegend(place.index(), shared);
                            double needed = PanelView.headerWidth(panel, own, display)
                                    + (extras.containsKey(panel.topic()) ? 6 * display.em() : 0);
                            return needed > place.box().width() * display.look().em() ? own.stream() : Stream.empty();
                        }))
                .distinct()
                .toList();
        legend.show(above);
        below.showIfAny(model.legendAt(LegendPlace.BELOW));
        beside.showIfAny(model.legendAt(LegendPlace.RIGHT));
        heading.set(model.figure().heading());
        heading.setVisible(!model.figure().heading().isEmpty());
        wanted.places()
                .forEach(place -> views.computeIfAbsent(place.index(), this::newView)
                        .show(panels.get(place.index()), place.xTitle(), above));
        views.forEach((index, view) -> view.setVisible(shown.contains(index)));
        if (!wanted.equals(arrangement)) {
            arrangement = wanted;
            grid.requestLayout();
            model.probe(Optional.empty());
        }
        cursor.draw(views);
    }

    private PanelView newView(int index) {
        PanelView view = new PanelView(model, index, display, actions, (panel, at) -> choose.accept(panel, at));
        grid.getChildren()
                .add(
                        1
                                + (int) views.keySet().stream()
                                        .filter(other -> other < index)
                                        .count(),
                        view);
        Optional.ofNullable(extras.get(model.figure().panels().get(index).topic()))
                .ifPresent(view::addControl);
        return view;
    }

    private void showChooser(List<Panel> panels, boolean wanted) {
        chooser.setVisible(wanted);
        int count = wanted ? panels.size() : 0;
        chooser.getChildren()
                .remove(
                        Math.min(count, chooser.getChildren().size()),
                        chooser.getChildren().size());
        for (int i = 0; i < count; i++) {
            int index = i;
            if (i == chooser.getChildren().size()) {
                ToggleButton chip = Widgets.identified(new ToggleButton(), "choose-" + (i + 1));
                chip.setMnemonicParsing(false);
                chip.setOnAction(event -> model.toggleChosen(index));
                chooser.getChildren().add(chip);
            }
            ToggleButton chip = (ToggleButton) chooser.getChildren().get(i);
            Panel panel = panels.get(i);
            chip.setText(Markup.plain(panel.title().isEmpty() ? panel.topic().title() : panel.title()));
            chip.setSelected(model.onScreen().contains(i));
        }
    }

    /** The arrangement was made for about this room, and is stretched to fit it exactly. */
    private void arrange() {
        placeholder.resizeRelocate(0, 0, grid.getWidth(), grid.getHeight());
        double across = grid.getWidth()
                / arrangement.places().stream()
                        .mapToDouble(place -> place.box().right())
                        .max()
                        .orElse(1);
        double down = grid.getHeight()
                / arrangement.places().stream()
                        .mapToDouble(place -> place.box().bottom())
                        .max()
                        .orElse(1);
        for (Arrangement.Place place : arrangement.places()) {
            Box box = place.box();
            Objects.requireNonNull(views.get(place.index()))
                    .resizeRelocate(
                            Math.floor(across * box.left()),
                            Math.floor(down * box.top()),
                            Math.floor(across * box.width()),
                            Math.floor(down * box.height()));
        }
    }
}
