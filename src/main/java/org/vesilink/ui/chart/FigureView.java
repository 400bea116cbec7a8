package org.vesilink.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** A figure's panels in their columns, under the legend that they share. */
public final class FigureView extends VBox {
    /** Of two columns, the first holds the main chart unless the panels are equals. */
    private static final double MAIN_SHARE = 0.6;

    /** In type sizes: narrower than this, the panels' headers have no room for legend keys. */
    private static final double CROWDED_BELOW = 75;

    private final BooleanProperty crowded = new SimpleBooleanProperty();
    private final FigureViewModel model;
    private final Display display;
    private final FigureActions actions;
    private final LegendView legend;
    private final List<PanelView> views = new ArrayList<>();
    private final Pane grid = new Pane() {
        @Override
        protected void layoutChildren() {
            arrange(getWidth(), getHeight());
        }
    };
    private final Map<Topic, Node> extras;
    private BiConsumer<Panel, FigureViewModel.Probe> choose = (panel, at) -> {};
    private List<List<Double>> weights = List.of();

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
        VBox.setVgrow(grid, Priority.ALWAYS);
        getStyleClass().add("figure");
        getChildren().addAll(Widgets.styled(legend, "shared"), grid);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && model.enlarged.get() >= 0) {
                model.enlarged.set(-1);
                event.consume();
            }
        });
        Watch.later(grid::requestLayout, model.enlarged);
        Watch.later(model::resetView, display.pointer, display.resets);
        // The width changes during layout, when no children may be added.
        Watch.later(
                () -> Platform.runLater(() ->
                        crowded.set(getWidth() < CROWDED_BELOW * display.look().em())),
                widthProperty(),
                display.lookProperty());
        Watch.now(
                this::update, crowded, display.resets, model.figureProperty(), model.enlarged, display.lookProperty());
    }

    /** Hears of a click on a chart, with the place in the axes' units. */
    public void onChoose(BiConsumer<Double, Double> listener) {
        choose = (panel, at) ->
                listener.accept(panel.x().valueAt(at.x()), panel.y().valueAt(at.y()));
    }

    /** The panels as the charts now hold them. */
    public List<Panel> drawn() {
        return views.stream()
                .filter(Node::isVisible)
                .flatMap(view -> view.panel().stream())
                .toList();
    }

    private void update() {
        List<Key> shared = model.sharedLegend(crowded.get());
        legend.show(shared);
        int index = 0;
        for (List<Panel> column : model.figure().columns()) {
            for (int row = 0; row < column.size(); row++, index++) {
                if (index == views.size()) {
                    views.add(new PanelView(model, index, display, actions, (panel, at) -> choose.accept(panel, at)));
                    grid.getChildren().add(views.get(index));
                    Optional.ofNullable(extras.get(column.get(row).topic())).ifPresent(views.get(index)::addControl);
                }
                boolean visible = model.enlarged.get() < 0 || model.enlarged.get() == index;
                views.get(index).setVisible(visible);
                if (visible) {
                    views.get(index)
                            .show(
                                    column.get(row),
                                    model.enlarged.get() == index || Figure.hasXTitle(column, row),
                                    shared);
                }
            }
        }
        views.subList(index, views.size()).forEach(spare -> spare.setVisible(false));
        List<List<Double>> wanted = model.figure().columns().stream()
                .map(column -> column.stream().map(Panel::weight).toList())
                .toList();
        if (!wanted.equals(weights)) {
            weights = wanted;
            grid.requestLayout();
        }
    }

    private void arrange(double width, double height) {
        if (model.enlarged.get() >= 0) {
            views.get(model.enlarged.get()).resizeRelocate(0, 0, width, height);
            return;
        }
        List<List<Panel>> columns = model.figure().columns();
        boolean mainFirst = columns.size() == 2
                && columns.get(1).size() > 1
                && columns.get(0).get(0).topic() != columns.get(1).get(0).topic();
        int index = 0;
        double left = 0;
        for (int c = 0; c < columns.size(); c++) {
            List<Panel> column = columns.get(c);
            double columnWidth =
                    Math.floor(width * (mainFirst ? (c == 0 ? MAIN_SHARE : 1 - MAIN_SHARE) : 1.0 / columns.size()));
            double[] fixed = IntStream.range(0, column.size())
                    .mapToDouble(row -> (Figure.hasXTitle(column, row) ? 6.3 : 5)
                            * display.look().em())
                    .toArray();
            double share = (height - Arrays.stream(fixed).sum())
                    / column.stream().mapToDouble(Panel::weight).sum();
            double top = 0;
            for (int row = 0; row < column.size(); row++) {
                double panelHeight =
                        Math.floor(fixed[row] + share * column.get(row).weight());
                views.get(index++).resizeRelocate(left, top, columnWidth, panelHeight);
                top += panelHeight;
            }
            left += columnWidth;
        }
    }
}
