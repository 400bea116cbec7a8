package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vesilink.detection.CountHistogram;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Topic;
import org.vesilink.study.Reception;

/** The distributions of the counts that an error rate comes from. */
public final class CountCharts {
    private static final Key ZEROS = Key.line("0-bits", Pen.solid(Ink.MUTED).weighted(0.7));
    private static final Key ONES = Key.line("1-bits", Pen.solid(Ink.TEXT).weighted(1.3));

    private CountCharts() {}

    /** One panel for each scheme, on one count axis: the first sequence's 0-bits and 1-bits, and the count threshold. */
    public static List<Panel> of(Reception reception) {
        double highest = reception.entries().stream()
                .flatMapToDouble(entry -> Arrays.stream(entry.example().means()))
                .max()
                .orElse(1);
        Axis x = Axis.upTo("Molecules counted in a bit", "", "", highest + 3.5 * Math.sqrt(highest) + 2);
        if (reception.entries().isEmpty()) {
            return List.of(Panel.empty(
                    Topic.COUNTS, x, Axis.upTo("Share", "", "%", 100), "None of the chosen schemes can run."));
        }
        return reception.entries().stream()
                .map(entry -> counts(
                        entry, x.between(-0.5, x.max()), reception.entries().size() == 1))
                .map(panel -> reception.isOfBatch() ? panel.withTitle(panel.title() + ", nominal vesicles") : panel)
                .toList();
    }

    /** Several schemes share one neutral key for their 1-bits. A lone one's key has its colour. */
    private static Panel counts(Reception.Entry entry, Axis x, boolean alone) {
        CountHistogram histogram = entry.histogram();
        Series scheme = Series.of(entry.scheme());
        Mark.Line zeros = staircase(scheme.and(ZEROS.tag()), ZEROS.pen(), histogram.first(), histogram.zeros());
        Mark.Line ones = staircase(
                scheme.and(ONES.tag()),
                Pen.solid(Pen.of(entry.scheme()).ink()).weighted(1.3),
                histogram.first(),
                histogram.ones());
        double peak = DoubleStream.concat(Arrays.stream(zeros.y()), Arrays.stream(ones.y()))
                .max()
                .orElse(1);
        List<Mark> marks = new ArrayList<>(List.of(zeros, ones));
        Key onesKey = alone ? Key.line(ONES.label(), ones.pen()) : ONES;
        Key key = DetectionCharts.THRESHOLD;
        List<Integer> thresholds = entry.thresholds();
        IntStream.range(0, thresholds.size())
                .forEach(i -> marks.add(new Mark.Rules(
                        Series.of(key.tag()),
                        key.pen(),
                        (thresholds.size() == 1 ? "k" : "k_{" + i + "}") + " = " + thresholds.get(i),
                        thresholds.get(i) - 0.5)));
        return new Panel(
                        Topic.COUNTS,
                        x,
                        Axis.upTo("Share", "", "%", 1.25 * peak),
                        marks,
                        thresholds.isEmpty() ? List.of(ZEROS, onesKey) : List.of(ZEROS, onesKey, key))
                .withTitle(scheme.name() + " counts");
    }

    /** A distribution in per cent, with a step for each count. */
    private static Mark.Line staircase(Series series, Pen pen, int first, double[] weights) {
        double total = Math.max(Double.MIN_NORMAL, Arrays.stream(weights).sum());
        return new Mark.Line(
                series,
                pen,
                IntStream.range(0, 2 * weights.length)
                        .mapToDouble(i -> first + (i >> 1) + (i & 1) - 0.5)
                        .toArray(),
                IntStream.range(0, 2 * weights.length)
                        .mapToDouble(i -> 100 * weights[i / 2] / total)
                        .toArray());
    }
}
