package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Modulator;
import org.vesilink.study.TimingStudy;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.OperatingPoint;

/** The loading and deloading times, and how they arise. */
public final class TimingCharts {
    private static final String LOWER = "Lower bound";
    private static final String UPPER = "Upper bound";
    private static final String LIMIT = "T = T_{b}";
    private static final String LIGHT = "LED on";
    private static final String DARK = "LED off";
    private static final Pen LIGHT_PEN = Pen.solid(Ink.SERIES_3);
    private static final Pen DARK_PEN = Pen.solid(Ink.SERIES_1).dashed(Pen.Dash.DASH_DOT);

    /** Like the sliders' marks, it guides the user of the window and is left out of exports. */
    private static final Key PASSING = new Key(
            Tag.sliderPosition("Lower can pass upper: a long 0-bit sinks below C_{out}"),
            LIGHT_PEN,
            Key.Swatch.NONE,
            Glyph.DOT);

    private TimingCharts() {}

    /** T_l and T_d against T_b. */
    public static Figure timing(TimingStudy study) {
        double[] durations = study.bitDurations();
        DoubleSummaryStatistics times = study.rows().stream()
                .flatMap(row -> Stream.concat(row.loading().stream(), row.deloading().stream()))
                .flatMapToDouble(bounds -> DoubleStream.of(bounds.min(), bounds.max()))
                .filter(time -> time > 0)
                .summaryStatistics();
        Axis x = Axis.log("Bit duration", "T_{b}", "s", durations[0], durations[durations.length - 1])
                .padded(0.015, 0.015);
        double low = times.getCount() == 0 ? 1e-3 : times.getMin() / 2;
        double high = times.getCount() == 0 ? 10 : Math.max(4 * times.getMax(), 2 * durations[0]);
        return Figure.row(
                "Loading and deloading times",
                List.of(
                        timing(
                                Topic.LOADING,
                                study,
                                x,
                                Axis.log("Loading time", "T_{l}", "s", low, high),
                                TimingStudy.Row::loading),
                        timing(
                                Topic.DELOADING,
                                study,
                                x,
                                Axis.log("Deloading time", "T_{d}", "s", low, high),
                                TimingStudy.Row::deloading)));
    }

    /** Marks the bit duration in use. */
    public static Figure withCurrentDuration(Figure timing, double bitDuration) {
        Pen pen = Pen.guide(Ink.TEXT, Pen.Dash.LONG);
        Tag name = Tag.sliderPosition("Present T_{b}");
        return timing.map((index, panel) -> panel.note().isEmpty()
                ? panel.plus(
                        List.of(new Mark.Rules(Series.of(name), pen, "", bitDuration)),
                        List.of(new Key(name, pen, Key.Swatch.LINE, Glyph.DOT)))
                : panel);
    }

    private static Panel timing(
            Topic topic, TimingStudy study, Axis x, Axis y, Function<TimingStudy.Row, List<LoadingBounds>> pick) {
        if (study.rows().isEmpty()) {
            return Panel.empty(topic, x, y, study.warnings().get(0));
        }
        if (pick.apply(study.rows().get(0)).get(0).max() == 0) {
            return Panel.empty(topic, x, y, "With a hard threshold the symporters stop at once, so T_{d} = 0.");
        }
        Pen limit = Pen.guide(Ink.MUTED, Pen.Dash.DASH_DOT);
        double[] durations = study.bitDurations();
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Line(Series.of(LIMIT), limit, durations, durations)));
        List<Key> legend = new ArrayList<>();
        List<Double> paper = TimingStudy.PAPER_BUFFERS;
        for (TimingStudy.Row row : study.rows()) {
            // The paper's three buffers keep their looks when a fourth joins them.
            int index = paper.contains(row.bufferMolarity()) ? paper.indexOf(row.bufferMolarity()) : paper.size();
            Tag buffer = Tag.buffer(row.bufferMolarity());
            Pen pen = Pen.solid(Ink.series(index));
            Glyph glyph = Glyph.buffer(row.bufferMolarity(), List.of(row.bufferMolarity()));
            marks.add(new Mark.Line(
                    Series.of(buffer).and(UPPER),
                    pen.dashed(Pen.Dash.DOTTED),
                    durations,
                    pick.apply(row).stream().mapToDouble(LoadingBounds::max).toArray()));
            marks.add(new Mark.Line(
                    Series.of(buffer).and(LOWER),
                    pen.dashed(Pen.Dash.DASHED),
                    durations,
                    pick.apply(row).stream().mapToDouble(LoadingBounds::min).toArray(),
                    Optional.of(glyph)));
            legend.add(Key.glyph(buffer, pen.ink(), glyph));
        }
        legend.addAll(List.of(
                Key.line(LOWER, Pen.solid(Ink.TEXT).dashed(Pen.Dash.DASHED)),
                Key.line(UPPER, Pen.solid(Ink.TEXT).dashed(Pen.Dash.DOTTED)),
                Key.line(LIMIT, limit)));
        if (study.rows().stream()
                .flatMap(row -> pick.apply(row).stream())
                .anyMatch(bounds -> bounds.min() > 1.005 * bounds.max())) {
            legend.add(PASSING);
        }
        return new Panel(topic, x, y, marks, legend);
    }

    /** The proton curves that define the upper bounds, and those that define the lower ones. */
    public static Figure bounds(Modulator modulator) {
        OperatingPoint point = modulator.operatingPoint();
        Axis y = Micromolar.axis(1.3 * Math.max(point.equilibrium(), point.ambient()));
        String title = "How the loading bounds arise";
        if (point.threshold().isEmpty()) {
            return new Figure(
                    title,
                    List.of(List.of(Panel.empty(
                            Topic.BOUNDS,
                            Axis.linear(Quantity.TIME, 0, 1),
                            y,
                            "No loading times: " + point.remark() + "."))));
        }
        double threshold = point.threshold().getAsDouble();
        LoadingBounds load = modulator.loading().orElseThrow();
        LoadingBounds deload = modulator.deloading().orElseThrow();
        double bit = modulator.bitDuration();
        Course upper = new Course(modulator, point.ambient());
        upper.run(true, load.max(), "T_{l,max}");
        upper.run(true, Math.max(0.5 * load.max(), 6 * deload.max()), "");
        upper.protons = point.equilibrium();
        upper.run(false, deload.max(), "T_{d,max}");
        upper.run(false, 0.5 * (load.max() + deload.max()), "");
        Course lower = new Course(modulator, threshold);
        lower.run(false, bit - load.min(), "");
        lower.run(true, load.min(), "T_{l,min}");
        lower.run(true, bit - deload.min(), "");
        lower.run(false, deload.min(), "T_{d,min}");
        return Figure.row(
                title,
                List.of(
                        upper.panel(y).withTitle("Upper bounds"),
                        lower.panel(y).withTitle("Lower bounds: a 0-bit, then a 1-bit")));
    }

    /** A proton curve that is drawn phase by phase. */
    private static final class Course {
        private final Modulator modulator;
        private final List<Mark> marks = new ArrayList<>();
        private double protons;
        private double time;

        Course(Modulator modulator, double protons) {
            this.modulator = modulator;
            this.protons = protons;
        }

        /** A phase with a tag is shaded. */
        void run(boolean lit, double duration, String tag) {
            double start = time;
            // The points crowd toward the switch, where an unbuffered vesicle does all its changing.
            double[] times = Arrays.stream(Numbers.spaced(0, 1, 120, false))
                    .map(share -> start + duration * share * share * share)
                    .toArray();
            double[] levels = new double[times.length];
            for (int i = 0; i < times.length; i++) {
                protons = modulator.solver().protonsAfter(protons, lit, times[i] - time);
                time = times[i];
                levels[i] = Micromolar.of(protons);
            }
            marks.add(new Mark.Line(Series.of(lit ? LIGHT : DARK), lit ? LIGHT_PEN : DARK_PEN, times, levels));
            if (!tag.isEmpty()) {
                marks.add(new Mark.Bands(Series.of(tag), Ink.TINT, start, time));
                marks.add(new Mark.Rules(Series.NONE, LIGHT_PEN.weighted(0), tag, (start + time) / 2));
            }
        }

        Panel panel(Axis y) {
            OperatingPoint point = modulator.operatingPoint();
            Pen edge = Pen.guide(Ink.MUTED, Pen.Dash.DOTTED);
            String edges = "C_{out} and C_{eq}";
            marks.addAll(List.of(
                    new Mark.Level(
                            Series.of(SignalCharts.THRESHOLD),
                            SignalCharts.THRESHOLD_PEN,
                            Micromolar.of(point.threshold().orElseThrow())),
                    new Mark.Level(Series.of(edges), edge, Micromolar.of(point.ambient())),
                    new Mark.Level(Series.of(edges), edge, Micromolar.of(point.equilibrium()))));
            return new Panel(
                    Topic.BOUNDS,
                    Axis.linear(Quantity.TIME, 0, time * 1.1),
                    y,
                    marks,
                    List.of(
                            Key.line(LIGHT, LIGHT_PEN),
                            Key.line(DARK, DARK_PEN),
                            Key.line(SignalCharts.THRESHOLD, SignalCharts.THRESHOLD_PEN),
                            Key.line(edges, edge)));
        }
    }
}
