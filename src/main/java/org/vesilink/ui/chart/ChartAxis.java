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
import org.vesilink.figure.paint.AxisTitle;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Ticks;
import org.vesilink.support.Markup;
import org.vesilink.support.Memo;
import org.vesilink.support.Numbers;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.common.Typography;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** A ChartFX axis over an {@link Axis}'s true range, with the ticks that exported figures have and a title that can hold subscripts. */
final class ChartAxis extends DefaultNumericAxis {
    /** In type sizes: stacked charts line up as long as their labels fit in this. */
    private static final double LEAST_GUTTER = 5.2;

    private static final double LANE_NAME_WIDTH = 3.8;
    private static final double TITLED_HEIGHT = 3.2;

    private final boolean horizontal;
    private final Display display;
    private Axis axis = Axis.linear("", "", "", 0, 1);
    private final Memo<Ticks> known = new Memo<>();
    private Ticks ticks = new Ticks(List.of(), List.of(), List.of());
    private boolean titled = true;

    ChartAxis(boolean horizontal, Display display) {
        super("", 0, 1, 1);
        this.horizontal = horizontal;
        this.display = display;
        setAutoRanging(false);
        setOverlapPolicy(AxisLabelOverlapPolicy.DO_NOTHING);
        getTickLabelStyle().fontProperty().bind(display.lookProperty().map(look -> Typography.font(0.96 * look.em())));
        Watch.later(this::redo, display.lookProperty());
    }

    void show(Axis value, boolean withTitle) {
        if (value.equals(axis) && withTitle == titled && getMin() == axis.min() && getMax() == axis.max()) {
            return;
        }
        axis = value;
        titled = withTitle;
        // A logarithmic axis refuses a bound of 0, so the kind changes on the safe side of the range.
        setLogAxis(isLogAxis() && value.log());
        set(value.min(), value.max());
        setLogAxis(value.log());
        redo();
    }

    /** The ticks for the present range and length. */
    Ticks ticks() {
        double length = getLength() / display.look().em();
        return known.get(List.of(axis, length), () -> Ticks.of(axis, length, horizontal));
    }

    private void redo() {
        invalidateRange();
        getBitState().setDirty(ChartBits.AxisTickLabelText);
        forceRedraw();
    }

    /** A 0 on a logarithmic axis goes far below the chart, where ChartFX would give it no place at all. */
    @Override
    public double getDisplayPosition(double value) {
        return super.getDisplayPosition(isLogAxis() ? Math.max(value, Double.MIN_VALUE) : value);
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
        ticks = ticks();
        ticks.major().forEach(tick -> values.add(inside(tick)));
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList values) {
        ticks.minor().forEach(tick -> values.add(inside(tick)));
    }

    /** Rounding can leave a tick just outside the range, and ChartFX would drop it. */
    private double inside(double value) {
        return Numbers.clamp(value, axis.min(), axis.max());
    }

    @Override
    public String getTickMarkLabel(double value) {
        return IntStream.range(0, ticks.major().size())
                .filter(i -> inside(ticks.major().get(i)) == value)
                .mapToObj(i -> withinGutter(Markup.plain(ticks.labels().get(i))))
                .findFirst()
                .orElse("");
    }

    /** A lane's name is cut to fit, as a wider axis would shift this chart's time against the charts below it. */
    private String withinGutter(String label) {
        double em = display.look().em();
        String text = label;
        for (int length = label.length() - 1;
                !axis.lanes().isEmpty() && length > 1 && Typography.width(text, em) > LANE_NAME_WIDTH * em;
                length--) {
            text = Markup.shortened(label, length);
        }
        return text;
    }

    @Override
    protected double computePrefWidth(double height) {
        // ChartFX measures the tick labels as it works out its own preference.
        double own = super.computePrefWidth(height);
        return horizontal
                ? own
                : Math.ceil(Math.max(LEAST_GUTTER * display.look().em(), widestLabel() + furtherLines()));
    }

    @Override
    protected double computePrefHeight(double width) {
        double own = super.computePrefHeight(width);
        return horizontal
                ? Math.ceil((titled ? TITLED_HEIGHT : 1.85) * display.look().em() + furtherLines())
                : own;
    }

    /** The room for the further lines of a user's long title. */
    private double furtherLines() {
        return titled && axis.label().isPresent() && getLength() > 0
                ? (title(getLength(), AxisTitle.MOST_LINES).lines().size() - 1)
                        * AxisTitle.LEADING
                        * display.look().em()
                : 0;
    }

    private AxisTitle title(double length, int mostLines) {
        double em = display.look().em();
        double room = horizontal ? length : length + em - lanes(length);
        return AxisTitle.of(new CanvasSurface(getCanvas().getGraphicsContext2D()), axis, em, room, mostLines);
    }

    /** The title keeps below the lanes' names. */
    private double lanes(double length) {
        return axis.lanes().size() * Mark.Lane.HEIGHT * length;
    }

    private double widestLabel() {
        double titleWidth = axis.lanes().isEmpty() ? 2.3 : 1.4;
        return maxLabelWidth
                + (axis.title().isEmpty() ? 1 : titleWidth) * display.look().em();
    }

    @Override
    protected void drawAxisLabel(
            GraphicsContext graphics, double width, double height, TextStyle style, double tickLength) {
        Look look = display.look();
        CanvasSurface surface = new CanvasSurface(graphics);
        if (titled) {
            double em = look.em();
            double spare = horizontal ? height - TITLED_HEIGHT * em : width - widestLabel();
            int lines = (int) Numbers.clamp(1.05 + spare / (AxisTitle.LEADING * em), 1, AxisTitle.MOST_LINES);
            AxisTitle title = title(horizontal ? width : height, lines);
            title.paint(
                    surface,
                    horizontal ? width / 2 : 1.05 * em,
                    horizontal ? height - 0.45 * em - title.extra() : (height + lanes(height)) / 2,
                    look.colour(Ink.MUTED),
                    !horizontal);
        }
    }
}
