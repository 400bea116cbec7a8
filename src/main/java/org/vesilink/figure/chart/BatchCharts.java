package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.link.Population;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.study.Reception;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Factors;

/** What a spread adds to the charts: percentile bands, and each transmitter's BER. */
public final class BatchCharts {
    /** Fills are opaque, so a scheme's own colour would hide the bands under it, and claim their area. */
    private static final Pen FILL = new Pen(Ink.MUTED, Pen.Dash.SOLID, 1, 0.2);

    static final Key BAND_KEY = new Key(Tag.BAND, FILL, Key.Swatch.BAND, Glyph.DOT);

    static final Key HATCHED_KEY =
            new Key(Tag.BAND, FILL, Key.Swatch.HATCH, Glyph.DOT, Optional.of(Tag.role("compared design")));

    /** The first transmitters of a population are spread as evenly as all of them. */
    private static final int DRAWN = 128;

    private BatchCharts() {}

    /** A grey fill, and edges in the scheme's colour and dashes, which tell overlapping bands apart in greyscale too. */
    static List<Mark> band(Series curve, Scheme scheme, double[] x, double[] low, double[] high) {
        Series series = curve.and(Tag.BAND);
        Pen own = Pen.of(scheme);
        Pen edge = new Pen(own.ink(), own.dash(), 0.5, 1);
        return List.of(
                new Mark.Ribbon(series, FILL, x, low, high),
                new Mark.Line(series, edge, x, low),
                new Mark.Line(series, edge, x, high));
    }

    /** The first factor that has a spread. */
    public static Parameter usualFactor(Parameters parameters) {
        int first = IntStream.range(0, Parameter.SPREADS.size())
                .filter(i -> parameters.number(Parameter.SPREADS.get(i)) > 0)
                .findFirst()
                .orElse(0);
        return Parameter.FACTORS.get(first);
    }

    public static Panel whoFails(Reception reception, Parameter factor, double targetBer) {
        List<Mark> marks = new ArrayList<>();
        List<Key> legend = new ArrayList<>();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        DoubleStream.Builder shown = DoubleStream.builder().add(targetBer / 3);
        for (Reception.Entry entry : reception.entries()) {
            entry.performance().population().ifPresent(all -> {
                double[] x = all.transmitters().stream()
                        .limit(DRAWN)
                        .mapToDouble(each -> each.get(factor))
                        .toArray();
                double[] y = Arrays.copyOf(all.bers(), x.length);
                Arrays.stream(x).forEach(range);
                Arrays.stream(y).forEach(shown);
                Scheme scheme = entry.scheme();
                Glyph glyph = Glyph.of(scheme);
                marks.add(new Mark.Dots(Series.of(scheme), Pen.of(scheme).ink(), glyph, x, y));
                legend.add(new Key(
                        Tag.of(scheme),
                        Pen.solid(Pen.of(scheme).ink()),
                        Key.Swatch.GLYPH,
                        glyph,
                        Optional.of(Tag.role(all.yieldText(targetBer)))));
            });
        }
        Key target = new Key(
                Tag.role("Target"),
                Pen.guide(Ink.TEXT, Pen.Dash.LONG),
                Key.Swatch.LINE,
                Glyph.DOT,
                Optional.of(Tag.role(Numbers.pretty(targetBer, 3))));
        marks.add(new Mark.Level(Series.of(target.tag()), target.pen(), targetBer));
        legend.add(target);
        Axis x = Axis.linear(
                        factor.label(), factor.symbol(), "", Math.min(1, range.getMin()), Math.max(1, range.getMax()))
                .padded(0.03, 0.03);
        return new Panel(Topic.YIELD, x, BerCharts.berAxis(shown.build()), marks, legend);
    }

    /** The transmitter that {@link #whoFails} draws nearest to a place. */
    public static Optional<Factors> nearest(Reception reception, Parameter factor, Panel chart, double x, double y) {
        Optional<Factors> nearest = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (Population all : reception.entries().stream()
                .flatMap(entry -> entry.performance().population().stream())
                .toList()) {
            for (int i = 0; i < DRAWN; i++) {
                Factors factors = all.transmitters().get(i);
                double distance = Math.hypot(
                        chart.x().fraction(factors.get(factor)) - chart.x().fraction(x),
                        chart.y().fraction(all.bers()[i]) - chart.y().fraction(y));
                if (distance < least) {
                    least = distance;
                    nearest = Optional.of(factors);
                }
            }
        }
        return nearest;
    }
}
