package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.PredictedBer;
import org.vesilink.fitting.Prediction;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.support.Curve;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** Measured data: over the other charts, and beside the model. */
public final class DataCharts {
    /** With more points than this, only every n-th is drawn. */
    private static final int MOST_DRAWN = 2000;

    private static final int CURVE_POINTS = 600;

    private static final String BAND = "95% band of the fit";

    private static final String BELOW_AXIS = "Measured as 0 (below the axis)";

    private DataCharts() {}

    /** A figure with the scenario's data on the panels that they belong to. */
    public static Figure over(Figure figure, Scenario scenario) {
        return figure.map((index, panel) -> over(panel, scenario.data()));
    }

    public static Panel over(Panel panel, List<Dataset> all) {
        Panel result = panel;
        for (Dataset data : all) {
            if (belongsOn(data.shows(), panel.topic()) && panel.note().isEmpty()) {
                Curve points = data.calibrated();
                double[] y = data.shows() == Observed.PH
                        ? Arrays.stream(points.y()).map(Unit.PH::toSi).toArray()
                        : points.y();
                result = plus(
                        result,
                        data,
                        all.indexOf(data),
                        data.shows() == Observed.ACTIVATION ? Micromolar.of(points.x()) : points.x(),
                        panel.topic() == Topic.PROTONS ? Micromolar.of(y) : y);
            }
        }
        return result;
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
    private static Panel plus(Panel panel, Dataset data, int index, double[] x, double[] y) {
        int stride = (x.length + MOST_DRAWN - 1) / MOST_DRAWN;
        List<Integer> drawn = new ArrayList<>();
        List<Integer> belowAxis = new ArrayList<>();
        int withoutPlace = 0;
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i] + y[i]) || (panel.x().log() && x[i] <= 0)) {
                withoutPlace++;
            } else if (i % stride == 0) {
                (panel.y().log() && y[i] <= 0 ? belowAxis : drawn).add(i);
            }
        }
        Key key = Key.glyph(
                new Tag(Tag.Kind.DATA, Markup.literal(data.name())),
                Ink.series(index),
                x.length > 60 ? Glyph.SPECK : Glyph.CROSS);
        Series series = Series.of(key.tag());
        double lanes = Mark.Lane.HEIGHT * panel.marks(Mark.Lane.class).count();
        Axis across = extendedTo(extendedTo(panel.x(), pick(x, drawn), 0), pick(x, belowAxis), 0);
        Axis up = extendedTo(panel.y(), pick(y, drawn), Math.min(0.8, lanes + 0.04));
        List<Mark> marks = new ArrayList<>(
                List.of(new Mark.Dots(series, key.pen().ink(), key.glyph(), pick(x, drawn), pick(y, drawn))));
        List<Key> keys = new ArrayList<>(List.of(key));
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
        return indices.stream().mapToDouble(i -> values[i]).toArray();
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

    /** One of the scenario's sets of data against time, with the model, and below it the residuals. */
    public static List<Panel> beside(Scenario scenario, Scheme scheme, Dataset data) {
        double[] x = data.points().x();
        Axis time = Axis.linear(
                new Quantity("Time", "t", "s", Math.min(0, x[0]), Double.POSITIVE_INFINITY), x[0], x[x.length - 1]);
        double[] times = Numbers.spaced(time.min(), time.max(), CURVE_POINTS, false);
        double[] curve = Prediction.of(scenario, scheme, data, times);
        double[] model = Prediction.of(scenario, scheme, data, x);
        double[] residuals = IntStream.range(0, x.length)
                .mapToDouble(i -> data.points().y()[i] - model[i])
                .toArray();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        Arrays.stream(curve), Arrays.stream(data.points().y()))
                .summaryStatistics();
        double widest = 1.1
                * Math.max(1e-12, Arrays.stream(residuals).map(Math::abs).max().orElseThrow());
        Axis valueAxis = Axis.linear(inUnitOf(data, data.shows().label()), range.getMin(), range.getMax())
                .padded(0.05, 0.05);
        Mark modelLine = new Mark.Line(Series.of(scheme), Pen.of(scheme).weighted(1.4), times, curve);
        Panel modelPanel = new Panel(
                Topic.FIT,
                time,
                valueAxis,
                List.of(ledBands(scenario, scheme, data.calibration().delay()), modelLine),
                List.of(Key.of(scheme), Key.area("LED on", Pen.solid(Ink.SHADE))));
        Axis residualAxis = Axis.linear(inUnitOf(data, "Residual"), -widest, widest);
        Mark zeroLine = new Mark.Level(Series.NONE, Pen.guide(Ink.TEXT, Pen.Dash.SOLID), 0);
        Panel residualPanel = new Panel(Topic.RESIDUALS, time, residualAxis, List.of(zeroLine), List.of());
        int index = Math.max(0, scenario.data().indexOf(data));
        return List.of(
                plus(modelPanel, data, index, x, data.points().y()), plus(residualPanel, data, index, x, residuals));
    }

    private static Quantity inUnitOf(Dataset data, String name) {
        String unit = data.unit().equalsIgnoreCase("pH") ? "" : Markup.literal(data.unit());
        return new Quantity(name, "", unit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** When the LED is on, in the time of the measurement. */
    private static Mark ledBands(Scenario scenario, Scheme scheme, double delay) {
        Modulator modulator = new Modulator(scenario.parameters());
        double[] edges = modulator.flashes(scheme, scenario.sent()).stream()
                .flatMapToDouble(flash -> DoubleStream.of(flash.from() + delay, flash.to() + delay))
                .toArray();
        return new Mark.Bands(Series.of("LED on"), Ink.SHADE, edges);
    }

    public static Figure fit(Fit fit, PredictedBer predicted) {
        List<Panel> traceAndResiduals = beside(fit.scenario(), fit.request().scheme(), fit.data());
        return new Figure("Fit", List.of(traceAndResiduals, List.of(predictedBer(predicted))));
    }

    private static BerPoint withoutInterval(BerPoint point) {
        return new BerPoint(
                point.scheme(), point.bufferMolarity(), point.rate(), point.ber(), Optional.empty(), point.exhausted());
    }

    /** The BER curves, with the fit's uncertainty as a band behind each. */
    private static Panel predictedBer(PredictedBer predicted) {
        Panel curves = BerCharts.ber(
                predicted.points().stream().map(DataCharts::withoutInterval).toList(), List.of());
        List<Mark> marks = new ArrayList<>(curves.marks(Mark.Bands.class).toList());
        List<Mark> edges = new ArrayList<>();
        Map<Scheme, List<BerPoint>> byScheme = predicted.points().stream()
                .collect(Collectors.groupingBy(BerPoint::scheme, TreeMap::new, Collectors.toList()));
        byScheme.forEach((scheme, points) -> {
            Series band = Series.of(scheme).and(BAND);
            Ink ink = Pen.of(scheme).ink();
            Pen edge = Pen.solid(ink).weighted(0.4).faint();
            for (List<BerPoint> segment : Cliffs.split(points, BerPoint::ber, BerPoint::exhausted)) {
                double[] rates = segment.stream().mapToDouble(BerPoint::rate).toArray();
                double[] low = segment.stream()
                        .mapToDouble(point -> point.bounds().low())
                        .toArray();
                double[] high = segment.stream()
                        .mapToDouble(point -> point.bounds().high())
                        .toArray();
                marks.add(new Mark.Ribbon(band, new Pen(ink, Pen.Dash.SOLID, 1, 0.22), rates, low, high));
                edges.add(new Mark.Line(band, edge, rates, low));
                edges.add(new Mark.Line(band, edge, rates, high));
            }
        });
        marks.addAll(edges);
        curves.marks().stream().filter(mark -> !(mark instanceof Mark.Bands)).forEach(marks::add);
        return new Panel(Topic.OUTLOOK, curves.x(), curves.y(), marks, curves.legend())
                .withNote(predicted
                        .refusal()
                        .map(reason -> "No BER is computed. " + reason)
                        .orElse(curves.note()))
                .plus(List.of(), List.of(Key.area(BAND, Pen.solid(Ink.GRID))));
    }
}
