package org.vesilink.ui.chart;

import io.fair_acc.chartfx.axes.AxisLabelOverlapPolicy;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.ui.css.TextStyle;
import io.fair_acc.dataset.events.ChartBits;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.paint.FramePainter;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Ticks;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.session.Display;

/**
 * A ChartFX axis with the ticks that exported figures have, and a title that can hold subscripts. It always runs from 0
 * to 1: {@link Axis#fraction} places a value, as it does in a file, and keeps a 0 from blanking a logarithmic chart.
 */
final class ChartAxis extends DefaultNumericAxis {
    /** In type sizes: stacked charts line up as long as their labels fit in this. */
    private static final double LEAST_GUTTER = 5.2;

    private final boolean horizontal;
    private final Display display;
    private Axis axis = Axis.linear("", "", "", 0, 1);
    private Ticks ticks = new Ticks(List.of(), List.of(), List.of());
    private boolean titled = true;

    ChartAxis(boolean horizontal, Display display) {
        super("", 0, 1, 1);
        this.horizontal = horizontal;
        this.display = display;
        setAutoRanging(false);
        setOverlapPolicy(AxisLabelOverlapPolicy.DO_NOTHING);
    }

    void show(Axis value, boolean withTitle) {
        if (value.equals(axis) && withTitle == titled) {
            return;
        }
        axis = value;
        titled = withTitle;

        redo();
    }

    void redo() {
        invalidateRange();
        getBitState().setDirty(ChartBits.AxisTickLabelText);
        forceRedraw();
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList positions) {
        ticks = Ticks.of(axis, getLength() / display.look().em(), horizontal);
        ticks.major().forEach(tick -> positions.add(place(tick)));
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList positions) {
        ticks.minor().forEach(tick -> positions.add(place(tick)));
    }

    private double place(double value) {
        return Numbers.clamp(axis.fraction(value), 0, 1);
    }

    @Override
    public String getTickMarkLabel(double position) {
        return IntStream.range(0, ticks.major().size())
                .filter(i -> place(ticks.major().get(i)) == position)
                .mapToObj(i -> Markup.plain(ticks.labels().get(i)))
                .findFirst()
                .orElse("");
    }

    @Override
    protected double computePrefWidth(double height) {
        // ChartFX measures the tick labels as it works out its own preference.
        double own = super.computePrefWidth(height);
        return horizontal
                ? own
                : Math.ceil(Math.max(LEAST_GUTTER * display.look().em(), widestLabel()));
    }

    @Override
    protected double computePrefHeight(double width) {
        double own = super.computePrefHeight(width);
        return horizontal ? Math.ceil((titled ? 3.2 : 1.85) * display.look().em()) : own;
    }

    private double widestLabel() {
        return maxLabelWidth
                + (axis.title().isEmpty() ? 1 : axis.lanes().isEmpty() ? 2.3 : 1.4)
                        * display.look().em();
    }

    @Override
    protected void drawAxisLabel(
            GraphicsContext graphics, double width, double height, TextStyle style, double tickLength) {
        Look look = display.look();
        CanvasSurface surface = new CanvasSurface(graphics);
        if (titled) {
            // The title keeps below the lanes' names.
            double lanes = axis.lanes().size() * Mark.Lane.HEIGHT * height;
            String title =
                    new FramePainter(surface, look).fitting(axis, horizontal ? width : height + look.em() - lanes);
            surface.text(
                    title,
                    horizontal ? width / 2 : 1.05 * look.em(),
                    horizontal ? height - 0.45 * look.em() : (height + lanes) / 2,
                    look.em(),
                    look.colour(Ink.MUTED),
                    Mark.Align.MIDDLE,
                    !horizontal);
        }
    }
}
