package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.TickMark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.figure.Panel;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.PlotPainter;
import org.vesilink.figure.paint.TextBoxes;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.Typography;

/** Finds what a viewer could not read: text that is cut short, clipped or overprinted, a control without a name, a plot that is too small. */
final class LayoutCheck {
    /** In the charts' type size. */
    private static final double LEAST_WIDTH = 13;

    private static final double LEAST_HEIGHT = 3.4;

    private LayoutCheck() {}

    static List<String> faults(Region root, Look look) {
        List<Node> shown = new ArrayList<>();
        collect(root, shown);
        List<String> faults = new ArrayList<>();
        Map<Box, String> texts = new LinkedHashMap<>();
        for (Node node : shown) {
            if (node instanceof Text text
                    && !text.getText().isBlank()
                    && !(node instanceof FontIcon)
                    && !within(node, io.fair_acc.chartfx.axes.Axis.class)
                    && !within(node, TextField.class)) {
                if (text.getText().endsWith("...")) {
                    faults.add("'" + text.getText() + "' is cut short");
                }
                // The runs of a flow share its lines.
                Node whole = text.getParent() instanceof TextFlow ? text.getParent() : text;
                visiblePart(whole).ifPresent(box -> texts.putIfAbsent(box, text.getText()));
            } else if (node instanceof XYChart chart) {
                checkChart(chart, look, faults);
            } else if (node instanceof FigureView figure && figure.drawn().isEmpty()) {
                faults.add("a figure is empty");
            } else if ((node instanceof ButtonBase
                            || node instanceof Slider
                            || node instanceof TextField
                            || node instanceof ChoiceBox)
                    && node.getAccessibleText() == null
                    && !(node instanceof Labeled labeled && !labeled.getText().isEmpty())
                    && !within(node, ComboBox.class)) {
                faults.add(node + " has no name");
            }
        }
        faults.addAll(TextBoxes.faults(texts, box(root, 0)));
        assertThat(texts).hasSizeGreaterThan(8);
        return faults;
    }

    private static void collect(Node node, List<Node> shown) {
        if (node.isVisible()) {
            shown.add(node);
            if (node instanceof Parent parent) {
                parent.getChildrenUnmodifiable().forEach(child -> collect(child, shown));
            }
        }
    }

    private static boolean within(Node node, Class<?> kind) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(kind::isInstance);
    }

    private static Box box(Node node, double inset) {
        Bounds bounds = node.localToScene(node.getLayoutBounds());
        return new Box(
                bounds.getMinX() + inset, bounds.getMinY() + inset, bounds.getMaxX() - inset, bounds.getMaxY() - inset);
    }

    /** What has been scrolled out of view, up or down, is not clipped. */
    private static Optional<Box> visiblePart(Node node) {
        Box own = box(node, 2);
        Box view = Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(each -> each instanceof ScrollPane || each instanceof VirtualFlow)
                .findFirst()
                .map(pane -> box(pane, 0))
                .orElse(own);
        return Optional.of(new Box(
                        own.left(),
                        Math.max(own.top(), view.top()),
                        own.right(),
                        Math.min(own.bottom(), view.bottom())))
                .filter(box -> box.height() > 0);
    }

    private static void checkChart(XYChart chart, Look look, List<String> faults) {
        Box plot = new Box(0, 0, chart.getCanvas().getWidth(), chart.getCanvas().getHeight());
        if (plot.width() < LEAST_WIDTH * look.em() || plot.height() < LEAST_HEIGHT * look.em()) {
            faults.add("a plot is only " + (int) plot.width() + " × " + (int) plot.height());
        }
        boolean blank = ((Panel) chart.getUserData()).isBlank();
        for (io.fair_acc.chartfx.axes.Axis axis : blank ? List.<io.fair_acc.chartfx.axes.Axis>of() : chart.getAxes()) {
            List<TickMark> ticks = axis.getTickMarks().stream()
                    .filter(tick -> !tick.getText().isEmpty())
                    .sorted(Comparator.comparingDouble(TickMark::getPosition))
                    .toList();
            ToDoubleFunction<TickMark> size =
                    tick -> axis.getSide().isHorizontal() ? tick.getWidth() : 0.66 * look.em();
            for (int i = 0; i < ticks.size(); i++) {
                if (!ticks.get(i).isVisible()
                        || (i > 0
                                && ticks.get(i).getPosition() - ticks.get(i - 1).getPosition()
                                        < (size.applyAsDouble(ticks.get(i)) + size.applyAsDouble(ticks.get(i - 1)))
                                                / 2)) {
                    faults.add("the tick '" + ticks.get(i).getText() + "' is hidden or overprinted");
                }
            }
        }
        Panel panel = (Panel) chart.getUserData();
        TextBoxes inside = new TextBoxes(Typography::width);
        PlotPainter.paint(inside, look, panel, plot);
        faults.addAll(inside.faults(plot));
    }
}
