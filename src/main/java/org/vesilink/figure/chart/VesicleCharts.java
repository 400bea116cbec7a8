package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Modulator;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Hill;
import org.vesilink.transmitter.OperatingPoint;
import org.vesilink.transmitter.Vesicle;

/** The vesicle's two fixed curves, each with the operating interval and the threshold. */
public final class VesicleCharts {
    private static final String INTERVAL = "Operating interval";
    private static final String COMPARISON = "Other n";
    private static final double[] FAMILY = {1, 2, 3, 4, Double.POSITIVE_INFINITY};
    private static final int POINTS = 301;

    private VesicleCharts() {}

    /** The Hill curve in use, over faint ones for n = 1, 2, 3, 4 and ∞. */
    public static Panel hill(Modulator modulator) {
        Hill own = modulator.vesicle().hill();
        Pen faint = new Pen(Ink.MUTED, Pen.Dash.SOLID, 0.6, 0.45);
        List<Mark> curves = new ArrayList<>();
        for (double n : FAMILY) {
            curves.add(curve(modulator, n, Series.of(COMPARISON).and(new Tag(Tag.Kind.VALUE, label(n))), faint));
        }
        Pen pen = Pen.solid(Ink.SERIES_3).weighted(1.25);
        curves.add(curve(modulator, own.coefficient(), Series.of(label(own.coefficient())), pen));
        return hillPanel(
                modulator, curves, List.of(Key.line(label(own.coefficient()), pen), Key.line(COMPARISON, faint)));
    }

    /** The paper's five Hill curves, with the hard threshold picked out. */
    public static Panel hillFamily(Modulator modulator) {
        List<Pen> pens = List.of(
                Pen.solid(Ink.SERIES_1).dashed(Pen.Dash.DOTTED),
                Pen.solid(Ink.SERIES_2).dashed(Pen.Dash.DASHED),
                Pen.solid(Ink.SERIES_3).weighted(1.3),
                Pen.solid(Ink.SERIES_4).dashed(Pen.Dash.DASH_DOT),
                Pen.solid(Ink.ALERT).weighted(0.8));
        return hillPanel(
                modulator,
                IntStream.range(0, FAMILY.length)
                        .mapToObj(i -> curve(modulator, FAMILY[i], Series.of(label(FAMILY[i])), pens.get(i)))
                        .toList(),
                IntStream.range(0, FAMILY.length)
                        .mapToObj(i -> Key.line(label(FAMILY[i]), pens.get(i)))
                        .toList());
    }

    private static String label(double n) {
        return "n = " + Numbers.format(n, 4);
    }

    private static Mark curve(Modulator modulator, double n, Series series, Pen pen) {
        double half = modulator.vesicle().hill().halfActivation();
        Hill hill = new Hill(n, half);
        double widest = protonAxis(modulator).max();
        // Extra points around K resolve the rise however steep it is.
        DoubleStream rise =
                Arrays.stream(Numbers.spaced(-6, 6, 48, false)).map(z -> half * Math.exp(z / Math.min(n, 1e9)));
        double[] levels = DoubleStream.concat(
                        Arrays.stream(levels(modulator)), rise.filter(level -> Micromolar.of(level) < widest))
                .sorted()
                .toArray();
        return new Mark.Line(
                series,
                pen,
                Micromolar.of(levels),
                Arrays.stream(levels).map(hill::activation).toArray());
    }

    private static Panel hillPanel(Modulator modulator, List<Mark> curves, List<Key> legend) {
        return marked(
                new Panel(
                        Topic.HILL,
                        protonAxis(modulator),
                        Axis.linear(new Quantity("Activation", "H", "", 0, 1), -0.02, 1.19),
                        curves,
                        legend),
                modulator);
    }

    public static Panel buffer(Modulator modulator) {
        Vesicle vesicle = modulator.vesicle();
        Axis x = protonAxis(modulator);
        if (vesicle.bufferMolarity() == 0) {
            return Panel.empty(
                    Topic.BUFFER,
                    x,
                    Axis.log("Attenuation", "θ", "", 1, 1e6),
                    "No buffer: θ = 0 at every level, so the protons follow the LED at once.");
        }
        double[] levels = DoubleStream.concat(
                        Arrays.stream(levels(modulator)),
                        Arrays.stream(levels(modulator)).map(level -> level / 30))
                .sorted()
                .distinct()
                .toArray();
        double[] theta = Arrays.stream(levels).map(vesicle::attenuation).toArray();
        Axis y = Axis.log(
                "Attenuation",
                "θ",
                "",
                Math.pow(10, Math.floor(Math.log10(Math.max(1e-300, theta[theta.length - 1])))),
                Math.pow(10, Math.ceil(Math.log10(Math.max(1e-299, theta[0]))) + 0.7));
        String name = "C_{0} = " + modulator.parameters().show(Parameter.BUFFER_MOLARITY);
        Pen pen = Pen.solid(Ink.SERIES_3).weighted(1.25);
        return marked(
                new Panel(
                        Topic.BUFFER,
                        x,
                        y,
                        List.of(new Mark.Line(Series.of(name), pen, Micromolar.of(levels), theta)),
                        List.of(Key.line(name, pen))),
                modulator);
    }

    private static Axis protonAxis(Modulator modulator) {
        OperatingPoint point = modulator.operatingPoint();
        return Micromolar.axis(Math.max(
                2 * modulator.vesicle().hill().halfActivation(), 1.1 * Math.max(point.equilibrium(), point.ambient())));
    }

    private static double[] levels(Modulator modulator) {
        return Numbers.spaced(0, Unit.MICROMOLAR.toSi(protonAxis(modulator).max()), POINTS, false);
    }

    private static Panel marked(Panel panel, Modulator modulator) {
        OperatingPoint point = modulator.operatingPoint();
        double ambient = Micromolar.of(point.ambient());
        double equilibrium = Micromolar.of(point.equilibrium());
        Pen edge = Pen.guide(Ink.MUTED, Pen.Dash.DOTTED);
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Bands(Series.of(INTERVAL), Ink.WASH, ambient, Math.max(ambient, equilibrium)),
                new Mark.Rules(Series.of("C_{out}"), edge, "C_{out}", ambient)));
        point.threshold()
                .ifPresent(level -> marks.add(new Mark.Rules(
                        Series.of(SignalCharts.THRESHOLD), SignalCharts.THRESHOLD_PEN, "C_{ξ}", Micromolar.of(level))));
        marks.add(new Mark.Rules(Series.of("C_{eq}"), edge, "C_{eq}", equilibrium));
        return panel.plus(marks, List.of(Key.area(INTERVAL, Pen.solid(Ink.WASH))));
    }
}
