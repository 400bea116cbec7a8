package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Series;
import org.vesilink.figure.Topic;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.PredictedBer;
import org.vesilink.fitting.PredictedTrace;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.support.Markup;

/** Measured traces beside the model, their residuals, and the error rates that a fit predicts. */
public final class FitCharts {

    private static final String BAND = "95% band of the fit";

    /** A dotted curve would look like points. */
    private static final List<Pen.Dash> DASHES =
            List.of(Pen.Dash.SOLID, Pen.Dash.DASHED, Pen.Dash.DRAWN_OUT, Pen.Dash.LONG_SHORT);

    private FitCharts() {}

    /** Sets of data against time with the model, and below them the residuals. Sets of one signal and unit share their two panels. */
    public static List<Panel> beside(Scenario scenario, Scheme scheme, List<PredictedTrace> traces) {
        List<Dataset> sets = traces.stream().map(PredictedTrace::data).toList();
        Map<List<Object>, List<PredictedTrace>> alike = new LinkedHashMap<>();
        for (PredictedTrace trace : traces) {
            alike.computeIfAbsent(List.of(trace.data().shows(), trace.data().unit()), key -> new ArrayList<>())
                    .add(trace);
        }
        double first =
                sets.stream().mapToDouble(data -> data.points().x()[0]).min().orElseThrow();
        double last = sets.stream()
                .flatMapToDouble(data -> Arrays.stream(data.points().x()))
                .max()
                .orElseThrow();
        Axis time =
                Axis.linear(new Quantity("Time", "t", "s", Math.min(0, first), Double.POSITIVE_INFINITY), first, last);
        List<Panel> panels = new ArrayList<>();
        for (List<PredictedTrace> group : alike.values()) {
            panels.add(modelPanel(scenario, scheme, group, time, sets.size() == 1));
            panels.add(residualPanel(scenario, group, time));
        }
        return panels;
    }

    /** One set's curve looks like its scheme. Among several, each has the colour of its points and dashes of its own. */
    private static Panel modelPanel(
            Scenario scenario, Scheme usual, List<PredictedTrace> traces, Axis time, boolean alone) {
        List<Dataset> group = traces.stream().map(PredictedTrace::data).toList();
        List<Mark> marks = new ArrayList<>();
        List<Key> legend = new ArrayList<>();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (PredictedTrace trace : traces) {
            Dataset data = trace.data();
            double[] curve = trace.model().y();
            int index = DataCharts.indexOf(data, scenario);
            Key key = alone
                    ? Key.of(data.conditions().schemeOr(usual, scenario))
                    : Key.line(
                            "Model of " + Markup.literal(data.name()),
                            Pen.solid(Ink.data(index)).dashed(DASHES.get(index % DASHES.size())));
            marks.add(new Mark.Line(
                    Series.of(key.tag()), key.pen().weighted(1.4), trace.model().x(), curve));
            legend.add(key);
            DoubleStream.concat(
                            Arrays.stream(curve), Arrays.stream(data.points().y()))
                    .forEach(range);
        }
        double[] led = ledEdges(scenario, usual, group.get(0));
        if (group.stream().allMatch(data -> Arrays.equals(led, ledEdges(scenario, usual, data)))) {
            marks.add(0, new Mark.Bands(Series.of("LED on"), Ink.SHADE, led));
            legend.add(Key.area("LED on", Pen.solid(Ink.SHADE)));
        }
        Dataset first = group.get(0);
        Axis values = Axis.linear(inUnitOf(first, first.shows().label()), range.getMin(), range.getMax())
                .padded(0.05, 0.05);
        Panel panel = new Panel(Topic.FIT, time, values, marks, legend);
        for (Dataset data : group) {
            panel = DataCharts.plus(
                    panel,
                    data,
                    DataCharts.indexOf(data, scenario),
                    DataCharts.Points.asMeasured(data, data.points().y()));
        }
        return panel;
    }

    private static Panel residualPanel(Scenario scenario, List<PredictedTrace> group, Axis time) {
        List<double[]> residuals = group.stream().map(PredictedTrace::residuals).toList();
        double widest = 1.1
                * Math.max(
                        1e-12,
                        residuals.stream()
                                .flatMapToDouble(Arrays::stream)
                                .map(Math::abs)
                                .max()
                                .orElseThrow());
        Mark zeroLine = new Mark.Level(Series.NONE, Pen.guide(Ink.TEXT, Pen.Dash.SOLID), 0);
        Axis values = Axis.linear(inUnitOf(group.get(0).data(), "Residual"), -widest, widest);
        Panel panel = new Panel(Topic.RESIDUALS, time, values, List.of(zeroLine), List.of());
        for (int i = 0; i < group.size(); i++) {
            Dataset data = group.get(i).data();
            panel = DataCharts.plus(
                    panel,
                    data,
                    DataCharts.indexOf(data, scenario),
                    DataCharts.Points.asMeasured(data, residuals.get(i)));
        }
        return panel;
    }

    /** A file's points before they are added, without the model. */
    public static Panel pointsAlone(Optional<Dataset> read) {
        if (read.isEmpty()) {
            return Panel.empty(
                            Topic.FIT,
                            Axis.linear(Quantity.TIME, 0, 1),
                            Axis.linear("Measured", "", "", 0, 1),
                            "No trace yet.")
                    .withTitle("Trace");
        }
        Dataset data = read.get();
        DoubleSummaryStatistics x = Arrays.stream(data.points().x()).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(data.points().y()).summaryStatistics();
        Quantity across = new Quantity(
                data.shows().isSignal() ? "Time" : "x",
                "",
                data.shows().xUnit().symbol(),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
        Axis values = Axis.linear(inUnitOf(data, data.shows().label()), y.getMin(), y.getMax())
                .padded(0.05, 0.05);
        Panel bare = new Panel(
                Topic.FIT,
                Axis.linear(across, x.getMin(), x.getMax()).padded(0.02, 0.02),
                values,
                List.of(),
                List.of());
        return DataCharts.plus(
                bare.withTitle("Trace"),
                data,
                1,
                DataCharts.Points.asMeasured(data, data.points().y()));
    }

    private static Quantity inUnitOf(Dataset data, String name) {
        String unit = data.unit().equalsIgnoreCase("pH") ? "" : Markup.literal(data.unit());
        return new Quantity(name, "", unit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** When the LED goes on and off, in the time of the measurement. */
    private static double[] ledEdges(Scenario scenario, Scheme usual, Dataset data) {
        Scenario own = data.conditions().applyTo(scenario);
        double delay = data.calibration().delay();
        return new Modulator(own.parameters())
                .flashes(data.conditions().schemeOr(usual, scenario), own.sent()).stream()
                        .flatMapToDouble(flash -> DoubleStream.of(flash.from() + delay, flash.to() + delay))
                        .toArray();
    }

    public static Figure fit(Fit fit, List<PredictedTrace> sets, PredictedBer predicted) {
        return new Figure(
                "Fit", List.of(beside(fit.scenario(), fit.request().scheme(), sets), List.of(predictedBer(predicted))));
    }

    private static BerPoint withoutInterval(BerPoint point) {
        return new BerPoint(
                point.scheme(), point.bufferMolarity(), point.rate(), point.ber(), Optional.empty(), point.exhausted());
    }

    /** The BER curves, with the fit's uncertainty as a band behind each. */
    private static Panel predictedBer(PredictedBer predicted) {
        Panel curves = BerCharts.ber(
                predicted.points().stream().map(FitCharts::withoutInterval).toList(), List.of());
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
