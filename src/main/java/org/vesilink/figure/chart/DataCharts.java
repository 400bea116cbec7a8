package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Markup;

/** Measured points, overlaid on a chart. */
public final class DataCharts {
    /** With more points than this, only every n-th is drawn. */
    private static final int MOST_DRAWN = 2000;

    private static final String BELOW_AXIS = "Measured as 0 (below the axis)";

    private static final Key LEFT_OUT = Key.glyph("Left out", Ink.MUTED, Glyph.STRUCK);

    private static final List<Glyph> GLYPHS =
            List.of(Glyph.CROSS, Glyph.PLUS, Glyph.OPEN_TRIANGLE, Glyph.OPEN_DIAMOND, Glyph.OPEN_SQUARE);

    /** With more points than this, they are drawn small. */
    private static final int MANY = 60;

    private DataCharts() {}

    /**
     * A set's points in the units of a chart.
     *
     * @param low the ends of the error bars, with {@code high}; empty if there are none
     */
    record Points(double[] x, double[] y, double[] low, double[] high) {
        /** Values in the data's own unit, with the set's errors. */
        static Points asMeasured(Dataset data, double[] values) {
            double[] low = new double[data.errors().size()];
            double[] high = new double[low.length];
            Arrays.setAll(low, i -> values[i] - data.errors().get(i));
            Arrays.setAll(high, i -> values[i] + data.errors().get(i));
            return new Points(data.points().x(), values, low, high);
        }

        /** Converted to a chart's units. A pH or a negative scale swaps the ends of a bar. */
        Points converted(double[] newX, DoubleUnaryOperator convert) {
            double[] newLow = new double[low.length];
            double[] newHigh = new double[low.length];
            for (int i = 0; i < low.length; i++) {
                newLow[i] = Math.min(convert.applyAsDouble(low[i]), convert.applyAsDouble(high[i]));
                newHigh[i] = Math.max(convert.applyAsDouble(low[i]), convert.applyAsDouble(high[i]));
            }
            return new Points(newX, Arrays.stream(y).map(convert).toArray(), newLow, newHigh);
        }
    }

    /** A set's place in the scenario, which gives it its colour. */
    static int indexOf(Dataset data, Scenario scenario) {
        return Math.max(0, scenario.data().stream().map(Dataset::name).toList().indexOf(data.name()));
    }

    /** A figure with the scenario's data on the panels that they belong to. */
    public static Figure over(Figure figure, Scenario scenario) {
        return figure.map((index, panel) -> over(panel, scenario));
    }

    /** A set that was measured under other conditions than the scenario's is named, and not drawn. */
    public static Panel over(Panel panel, Scenario scenario) {
        Panel result = panel;
        for (Dataset data : scenario.data()) {
            if (belongsOn(data.shows(), panel.topic()) && panel.note().isEmpty()) {
                result = data.conditions().agreeWith(scenario)
                        ? plus(result, data, indexOf(data, scenario), inUnitsOf(panel, data))
                        : result.plus(
                                List.of(),
                                List.of(Key.note(Markup.literal(data.name()) + ": other conditions, not drawn")));
            }
        }
        return result;
    }

    private static Points inUnitsOf(Panel panel, Dataset data) {
        double size = data.unitSize() / data.calibration().scale();
        DoubleUnaryOperator convert = measured -> (measured - data.calibration().offset()) * size;
        if (data.shows() == Observed.PH) {
            convert = convert.andThen(Unit.PH::toSi);
        }
        if (panel.topic() == Topic.PROTONS) {
            convert = convert.andThen(Micromolar::of);
        }
        double[] x = data.calibrated().x();
        return Points.asMeasured(data, data.points().y())
                .converted(data.shows() == Observed.ACTIVATION ? Micromolar.of(x) : x, convert);
    }

    /** What was released has no chart but the one beside the model. */
    private static boolean belongsOn(Observed shows, Topic topic) {
        return switch (shows) {
            case PROTONS, PH -> topic == Topic.PROTONS;
            case RELEASED -> false;
            case RECEIVED -> topic == Topic.RECEIVED;
            case RECEIVED_RATE -> topic == Topic.ARRIVAL;
            case ACTIVATION -> topic == Topic.HILL;
            case BER -> topic == Topic.BER;
        };
    }

    /** The axes grow to hold the points. */
    static Panel plus(Panel panel, Dataset data, int index, Points points) {
        double[] x = points.x;
        double[] y = points.y;
        int stride = (x.length + MOST_DRAWN - 1) / MOST_DRAWN;
        List<Integer> drawn = new ArrayList<>();
        List<Integer> belowAxis = new ArrayList<>();
        int withoutPlace = 0;
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i] + y[i]) || (panel.x().log() && x[i] <= 0)) {
                withoutPlace++;
            } else if (i % stride == 0 && !data.leftOut().contains(i)) {
                (panel.y().log() && y[i] <= 0 ? belowAxis : drawn).add(i);
            }
        }
        Key key = Key.glyph(
                new Tag(Tag.Kind.DATA, Markup.literal(data.name())),
                Ink.data(index),
                x.length > MANY ? Glyph.SPECK : GLYPHS.get(index % GLYPHS.size()));
        Series series = Series.of(key.tag());
        double lanes = Mark.Lane.HEIGHT * panel.marks(Mark.Lane.class).count();
        Axis across = extendedTo(extendedTo(panel.x(), pick(x, drawn), 0), pick(x, belowAxis), 0);
        Axis up = extendedTo(panel.y(), pick(y, drawn), Math.min(0.8, lanes + 0.04));
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Dots(
                series,
                key.pen().ink(),
                key.glyph(),
                pick(x, drawn),
                pick(y, drawn),
                pick(points.low, drawn),
                pick(points.high, drawn))));
        List<Key> keys = new ArrayList<>(List.of(key));
        if (!data.leftOut().isEmpty()) {
            List<Integer> ignored = data.leftOut().stream().sorted().toList();
            marks.add(new Mark.Dots(
                    series.and(LEFT_OUT.tag()), Ink.MUTED, LEFT_OUT.glyph(), pick(x, ignored), pick(y, ignored)));
            keys.add(LEFT_OUT);
        }
        if (!belowAxis.isEmpty()) {
            double[] edge = new double[belowAxis.size()];
            Arrays.fill(edge, up.valueAt(0.03));
            marks.add(new Mark.Dots(series.and(BELOW_AXIS), key.pen().ink(), Glyph.BOUND, pick(x, belowAxis), edge));
            keys.add(Key.glyph(BELOW_AXIS, Ink.TEXT, Glyph.BOUND));
        }
        if (withoutPlace > 0) {
            keys.add(Key.note(
                    key.label() + ": " + withoutPlace + " of " + x.length + " points have no place on these axes"));
        }
        if (stride > 1) {
            keys.add(Key.note(key.label() + ": 1 point in " + stride + " is drawn"));
        }
        return panel.withAxes(across, up).plus(marks, keys);
    }

    private static double[] pick(double[] values, List<Integer> indices) {
        return values.length == 0
                ? values
                : indices.stream().mapToDouble(i -> values[i]).toArray();
    }

    private static Axis extendedTo(Axis axis, double[] values, double headroom) {
        if (values.length == 0) {
            return axis;
        }
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        Axis lowered = axis.between(Math.min(axis.min(), range.getMin()), axis.max());
        double topWithHeadroom = lowered.valueAt(lowered.fraction(range.getMax()) / (1 - headroom));
        return lowered.between(lowered.min(), Math.max(axis.max(), topWithHeadroom));
    }
}
