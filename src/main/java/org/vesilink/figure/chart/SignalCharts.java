package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.coding.Bits;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.study.BatchTraces;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Curve;

/** A transmission against time. */
public final class SignalCharts {
    static final String THRESHOLD = "Proton threshold C_{ξ}";
    static final Pen THRESHOLD_PEN = Pen.guide(Ink.TEXT, Pen.Dash.DASHED);
    private static final String ONES = "1-bits";
    private static final String LED = "LED on";
    static final Key ONES_KEY = Key.area(ONES, Pen.solid(Ink.SHADE));

    static final Key SHARP_PEAKS = Key.note(Transmission.SHARP_PEAKS);
    private static final Key PREAMBLE = Key.area("Preamble", Pen.solid(Ink.CREAM));
    private static final Key WINDOW =
            Key.line("Counting window", Pen.solid(Ink.SERIES_2).weighted(3));

    private SignalCharts() {}

    /** C_in(t) of all schemes, under a lane of LED bars for each. */
    public static Panel protons(Transmission sent) {
        return protons(sent, sent.traces());
    }

    /** C_in(t) of one scheme, with the times at which it crosses the threshold. */
    public static Panel protons(Transmission sent, Trace trace) {
        Pen pen = Pen.guide(Pen.of(trace.scheme()).ink(), Pen.Dash.DOTTED).weighted(0.4);
        double[] crossings = threshold(sent).stream()
                .flatMap(level ->
                        // MEM only touches the threshold between equal bits, so a hair below it counts.
                        Arrays.stream(trace.outline().crossings(level * (1 - 1e-5))))
                .toArray();
        return protons(sent, List.of(trace))
                .withTitle(Tag.of(trace.scheme()).label())
                .plus(
                        List.of(new Mark.Rules(Series.of(trace.scheme()).and("Crossings"), pen, "", crossings)),
                        crossings.length == 0
                                ? List.of()
                                : List.of(Key.line("Crossings", Pen.guide(Ink.MUTED, Pen.Dash.DOTTED))));
    }

    /** C_in(t) of some of the schemes. */
    public static Panel protons(Transmission sent, List<Trace> traces) {
        OptionalDouble threshold = threshold(sent);
        double most = Math.max(
                threshold.orElse(0),
                peak(highest(sent), trace -> trace.outline().y()));
        Axis y = Micromolar.axis(most / (0.95 - Mark.Lane.HEIGHT * (traces.size() + 0.3)))
                .withLanes(
                        traces.size() > 1
                                ? traces.stream()
                                        .map(trace -> Tag.of(trace.scheme()).label())
                                        .toList()
                                : List.of());
        Panel panel = panel(
                Topic.PROTONS,
                sent,
                traces,
                y,
                trace -> new Curve(
                        trace.outline().x(), Micromolar.of(trace.outline().y())));
        List<Mark> lanes = IntStream.range(0, traces.size())
                .<Mark>mapToObj(row -> {
                    Scheme scheme = traces.get(row).scheme();
                    double[] edges = traces.get(row).flashes().stream()
                            .flatMapToDouble(flash -> DoubleStream.of(flash.from(), flash.to()))
                            .toArray();
                    return new Mark.Lane(
                            Series.of(scheme).and(LED), Pen.of(scheme).ink(), row, edges);
                })
                .toList();
        panel = panel.plus(lanes, List.of(Key.line(LED, Pen.solid(Ink.MUTED).weighted(3))));
        if (sent.scenario().parameters().isIdeal() && !traces.isEmpty()) {
            return panel.withNote("An ideal transmitter has no protons.");
        }
        return threshold.isEmpty()
                ? panel
                : panel.plus(
                        List.of(new Mark.Level(
                                Series.of(THRESHOLD), THRESHOLD_PEN, Micromolar.of(threshold.getAsDouble()))),
                        List.of(Key.line(THRESHOLD, THRESHOLD_PEN)));
    }

    private static OptionalDouble threshold(Transmission sent) {
        return sent.modulator().hasThreshold()
                ? sent.modulator().operatingPoint().threshold()
                : OptionalDouble.empty();
    }

    public static Panel received(Transmission sent) {
        return counted(Topic.RECEIVED, sent, Quantity.of("Received", "r", "molecules"), Trace::received);
    }

    /** The receiver's signals have a lane with its counting windows, unless those are just the bits. */
    private static Panel counted(Topic topic, Transmission sent, Quantity quantity, Function<Trace, double[]> series) {
        double[] edges = sent.scenario().receiver().edges();
        double from = edges[0];
        double to = edges[edges.length - 1];
        boolean own = (from != 0 || to != 1) && !sent.traces().isEmpty();
        Panel panel = panel(
                topic,
                sent,
                sent.traces(),
                Axis.upTo(
                        quantity.name(),
                        quantity.symbol(),
                        quantity.unit(),
                        (own ? 1.14 : 1.02) * peak(highest(sent), series)),
                trace -> new Curve(trace.time(), series.apply(trace)));
        // Windows that touch are drawn a little apart.
        return !own
                ? panel
                : panel.plus(
                        List.of(new Mark.Lane(
                                Series.of(WINDOW.tag()),
                                WINDOW.pen().ink(),
                                0,
                                IntStream.range(
                                                sent.scenario()
                                                        .chain()
                                                        .preamble()
                                                        .length(),
                                                sent.sent().length())
                                        .asDoubleStream()
                                        .flatMap(bit -> DoubleStream.of(bit + from, bit + Math.min(to, from + 0.96)))
                                        .map(bits -> bits * sent.modulator().bitDuration())
                                        .toArray())),
                        List.of(WINDOW));
    }

    /** r(t) with its slope as an inset, side by side for transmissions that differ in their buffer. */
    public static Figure receivedAtBuffers(List<Transmission> all) {
        List<Trace> traces =
                all.stream().flatMap(sent -> sent.traces().stream()).toList();
        // The axis leaves the inset's corner free of curves.
        double underInset = traces.stream()
                .mapToDouble(trace -> trace.received()[(int) (0.68 * trace.time().length)])
                .max()
                .orElse(0);
        double top = Math.max(peak(traces, Trace::received), underInset / 0.49);
        double fastest = peak(traces, Trace::receivedRate);
        // The inset shows a rising edge that has a 1-bit before it, where the schemes differ most.
        String digits = all.get(0).sent().digits();
        int edge = digits.indexOf("01", Math.max(0, digits.indexOf('1'))) + 1;
        List<Panel> panels = new ArrayList<>();
        for (Transmission sent : all) {
            Panel total = received(sent);
            Panel slope = arrival(sent);
            double bit = sent.modulator().bitDuration();
            Axis aroundEdge = slope.x().between(Math.max(0, edge - 1) * bit, Math.min(digits.length(), edge + 2) * bit);
            Panel inset = slope.withAxes(aroundEdge, slope.y().between(0, 1.08 * fastest))
                    .withNote("");
            panels.add(total.withAxes(total.x(), total.y().between(0, top))
                    .withInset(inset)
                    .withTitle("C_{0} = " + sent.scenario().parameters().show(Parameter.BUFFER_MOLARITY)));
        }
        return Figure.row("Received", panels);
    }

    public static Panel arrival(Transmission sent) {
        Panel panel = counted(Topic.ARRIVAL, sent, Quantity.of("Arrival rate", "dr/dt", "1/s"), Trace::receivedRate);
        boolean bursts = sent.scenario().parameters().is(Parameter.TRANSMITTER, Keyword.BURST);
        return bursts ? panel.plus(List.of(), List.of(SHARP_PEAKS)) : panel;
    }

    private static List<Trace> highest(Transmission sent) {
        return Stream.concat(sent.traces().stream(), sent.batch().stream().map(BatchTraces::high))
                .toList();
    }

    static double peak(List<Trace> traces, Function<Trace, double[]> series) {
        double peak = 0;
        for (Trace trace : traces) {
            for (double value : series.apply(trace)) {
                peak = value > peak ? value : peak;
            }
        }
        return peak;
    }

    private static Panel panel(
            Topic topic, Transmission sent, List<Trace> traces, Axis y, Function<Trace, Curve> series) {
        Axis time = Axis.linear(Quantity.TIME, 0, sent.duration());
        if (traces.isEmpty()) {
            return Panel.empty(
                    topic,
                    time,
                    y,
                    "None of the chosen schemes can run: "
                            + sent.modulator()
                                    .obstacle(sent.scenario().schemes().get(0))
                                    .orElseThrow() + ".");
        }
        List<Mark> marks =
                new ArrayList<>(List.of(ones(sent.sent(), sent.modulator().bitDuration())));
        List<Key> legend = new ArrayList<>();
        for (Trace trace : traces) {
            Curve curve = series.apply(trace);
            if (curve.x().length > 0) {
                marks.add(new Mark.Line(Series.of(trace.scheme()), Pen.of(trace.scheme()), curve.x(), curve.y()));
            }
            legend.add(Key.of(trace.scheme()));
        }
        for (BatchTraces batch : sent.batch()) {
            if (traces.contains(batch.mean())) {
                Scheme scheme = batch.mean().scheme();
                Curve low = series.apply(batch.low());
                marks.addAll(
                        1,
                        BatchCharts.band(
                                Series.of(scheme),
                                scheme,
                                low.x(),
                                low.y(),
                                series.apply(batch.high()).y()));
            }
        }
        if (!sent.batch().isEmpty()) {
            legend.add(BatchCharts.BAND_KEY);
        }
        legend.add(ONES_KEY);
        int known = sent.scenario().chain().preamble().length();
        if (known > 0) {
            marks.add(
                    1,
                    new Mark.Bands(
                            Series.of(PREAMBLE.tag()),
                            PREAMBLE.pen().ink(),
                            0,
                            known * sent.modulator().bitDuration()));
            legend.add(PREAMBLE);
        }
        return new Panel(topic, time, y, marks, legend);
    }

    /** Shades each run of 1-bits. */
    static Mark ones(Bits bits, double bitDuration) {
        return new Mark.Bands(
                Series.of(ONES),
                Ink.SHADE,
                IntStream.rangeClosed(0, bits.length())
                        .filter(i -> (i > 0 && bits.isOne(i - 1)) != (i < bits.length() && bits.isOne(i)))
                        .mapToDouble(i -> i * bitDuration)
                        .toArray());
    }
}
