package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vesilink.design.DesignResult;
import org.vesilink.design.Goal;
import org.vesilink.design.Measurement;
import org.vesilink.design.Metric;
import org.vesilink.design.Optimum;
import org.vesilink.design.OptimumCurves;
import org.vesilink.design.Sensitivity;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.paint.Ticks;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Numbers;

/** A sensitivity as a tornado, and an optimum beside the paper's best. */
public final class DesignCharts {
    /** Changes below this are the solver's noise. */
    private static final double NO_EFFECT = 1.0001;

    private static final String CEILING = "Ceiling: the information rate of that scheme and receiver";

    private DesignCharts() {}

    public static Panel tornado(Sensitivity result) {
        List<Sensitivity.Effect> effects = new ArrayList<>(result.effects().stream()
                .filter(effect -> effect.swing(result.present()) > NO_EFFECT)
                .toList());
        Collections.reverse(effects);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(result.present()),
                        effects.stream().flatMapToDouble(effect -> DoubleStream.of(effect.lowered(), effect.raised())))
                .filter(Double::isFinite)
                .summaryStatistics();
        String name = result.goal().label() + ", " + result.scheme().label();
        String unit = result.goal().metric().unit();
        boolean wide = range.getMin() > 0 && range.getMax() > 10 * range.getMin();
        Axis x = (wide
                        ? Axis.log(name, "", unit, range.getMin(), range.getMax())
                        : Axis.linear(name, "", unit, range.getMin(), range.getMax()))
                .padded(0.04, 0.04);
        if (effects.isEmpty()) {
            return Panel.empty(Topic.SENSITIVITY, x, Axis.of(List.of("")), "No parameter changes this metric here.");
        }
        Key lowered = Key.area(
                "Parameter ÷ " + Numbers.format(Sensitivity.FACTOR, 3),
                Pen.solid(Ink.SERIES_2).faint());
        Key raised = Key.area("Parameter × " + Numbers.format(Sensitivity.FACTOR, 3), Pen.solid(Ink.SERIES_3));
        List<Mark> marks = new ArrayList<>();
        for (int row = 0; row < effects.size(); row++) {
            // The two bars lie one above the other, as both may point the same way.
            marks.add(new Mark.Bar(
                    Series.of(lowered.tag()),
                    lowered.pen(),
                    result.present(),
                    effects.get(row).lowered(),
                    row,
                    row + 0.38,
                    true));
            marks.add(new Mark.Bar(
                    Series.of(raised.tag()),
                    raised.pen(),
                    result.present(),
                    effects.get(row).raised(),
                    row - 0.38,
                    row,
                    true));
        }
        Pen pen = Pen.guide(Ink.TEXT, Pen.Dash.SOLID);
        marks.add(new Mark.Rules(Series.of("Unchanged"), pen, "", result.present()));
        return new Panel(
                Topic.SENSITIVITY,
                x,
                Axis.of(effects.stream()
                        .map(effect -> effect.parameter().label())
                        .toList()),
                marks,
                List.of(lowered, raised, Key.line("Unchanged", pen)));
    }

    /** The BER of the tuned design and of the paper's best, at rates around the result's. */
    public static Panel optimum(Optimum optimum, OptimumCurves curves) {
        if (optimum.unfinished()) {
            // An exported chart has no title, so its axis says it too.
            Panel bars = freedoms(optimum).withTitle("Unfinished search: the best so far");
            return bars.withAxes(bars.x().withLabel(Optional.of(bars.x().title() + ", unfinished search")), bars.y());
        }
        if (!optimum.steps().isEmpty()) {
            return freedoms(optimum);
        }
        double rate = optimum.best().rate();
        double[] rates = curves.rates();
        Map<String, DesignResult> shown = new LinkedHashMap<>();
        shown.put(optimum.baselineName() + ": ", optimum.baseline());
        optimum.withoutPreload()
                .filter(plain -> !plain.equals(optimum.baseline()) && !plain.equals(optimum.best()))
                .ifPresent(plain -> shown.put("Without preloading: tuned ", plain));
        if (optimum.improved()) {
            shown.put("Tuned ", optimum.best());
        }
        List<Mark> marks = new ArrayList<>();
        List<Key> legend = new ArrayList<>();
        List<Measurement> all = new ArrayList<>();
        shown.forEach((opening, result) -> {
            Scheme scheme = result.design().scheme();
            Pen pen = Pen.of(scheme).weighted(lineWeight(optimum, result));
            List<Measurement> curve = curves.of(result);
            all.addAll(curve);
            marks.addAll(Cliffs.curve(Series.of(opening + Tag.of(scheme).label()), pen, rates, curve, false));
            legend.add(Key.line(opening + Tag.of(scheme).label(), pen));
        });
        legend.addAll(Cliffs.keys(all));
        Axis y = BerCharts.berAxis(all.stream().mapToDouble(Measurement::valueOrBound));
        Pen guide = Pen.guide(Ink.MUTED, Pen.Dash.LONG);
        String name = optimum.targetBer().isPresent() ? "Target" : "Tuned for this rate";
        marks.add(
                optimum.targetBer().isPresent()
                        ? new Mark.Level(
                                Series.of(name), guide, optimum.targetBer().getAsDouble())
                        : new Mark.Rules(Series.of(name), guide, "", rate));
        legend.add(Key.line(name, guide));
        return new Panel(Topic.OPTIMUM, BerCharts.rateAxis(rates[0], rates[rates.length - 1]), y, marks, legend);
    }

    /** A bar for each stage of the search: its rate or, without a target, its BER. */
    private static Panel freedoms(Optimum optimum) {
        List<Map.Entry<String, DesignResult>> stages =
                new ArrayList<>(optimum.stages().entrySet());
        Collections.reverse(stages);
        boolean rates = optimum.targetBer().isPresent();
        double[] values = stages.stream()
                .mapToDouble(stage -> barLength(stage.getValue(), rates))
                .toArray();
        double[] ceilings = stages.stream()
                .mapToDouble(stage -> optimum.ceiling(stage.getValue()).value())
                .toArray();
        double longest = DoubleStream.concat(Arrays.stream(values), Arrays.stream(ceilings))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        Axis x = rates
                ? Axis.upTo(
                        new Goal(Metric.MAX_RATE, optimum.targetBer().getAsDouble()).label(),
                        "",
                        "bit/s",
                        1.35 * longest)
                : BerCharts.berAxis(DoubleStream.concat(
                        Arrays.stream(values), Arrays.stream(values).map(ber -> ber / 3)));
        List<Mark> marks = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            DesignResult result = stages.get(row).getValue();
            boolean gains = row + 1 == values.length
                    || !result.equals(stages.get(row + 1).getValue());
            Pen pen = Pen.solid(row + 1 == values.length ? Ink.SERIES_1 : Ink.SERIES_2);
            marks.add(new Mark.Bar(
                    Series.of(rates ? "Rate" : "BER"),
                    gains ? pen : pen.faint(),
                    x.min(),
                    values[row],
                    row - 0.33,
                    row + 0.33,
                    true));
            marks.add(new Mark.Text(
                    Series.NONE,
                    barLabel(optimum, stages.get(row).getKey(), result, gains)
                            + (gains && result.reached() ? ofCeiling(ceilings[row]) : ""),
                    Ink.TEXT,
                    Math.max(Double.isNaN(ceilings[row]) ? x.min() : ceilings[row], values[row]),
                    row,
                    Mark.Align.START));
        }
        List<Key> legend = new ArrayList<>();
        if (Arrays.stream(ceilings).anyMatch(Double::isFinite)) {
            Pen pen = Pen.guide(Ink.TEXT, Pen.Dash.LONG);
            marks.add(0, staircase(pen, ceilings));
            legend.add(Key.line(CEILING, pen));
        }
        return new Panel(
                Topic.FREEDOMS,
                x,
                Axis.of(stages.stream().map(Map.Entry::getKey).toList()),
                marks,
                legend);
    }

    /** A line that stands at each row's value. */
    private static Mark staircase(Pen pen, double[] values) {
        double[] x = new double[2 * values.length];
        double[] y = new double[x.length];
        Arrays.setAll(x, corner -> values[corner / 2]);
        Arrays.setAll(y, corner -> Math.ceil(corner / 2.0) - 0.5);
        return new Mark.Line(Series.of(CEILING), pen, x, y);
    }

    private static String ofCeiling(double ceiling) {
        return Double.isNaN(ceiling) ? "" : " of " + Ticks.label(Numbers.round(ceiling, ceiling < 1 ? 2 : 3), false);
    }

    private static String barLabel(Optimum optimum, String stage, DesignResult result, boolean gains) {
        if (!gains) {
            boolean undecided = optimum.steps().stream()
                    .anyMatch(step ->
                            step.name().equals(stage) && step.undecided().isPresent());
            return undecided ? "too few trials" : "no gain";
        }
        if (!result.reached()) {
            return result.rateText();
        }
        double value = optimum.targetBer().isPresent() ? result.rate() : result.ber();
        if (result.interval().isEmpty()) {
            return Ticks.label(Numbers.round(value, 3), false);
        }
        return value > 0
                ? "≈ " + Ticks.label(Numbers.round(value, 2), false)
                : "< " + Ticks.label(Numbers.round(result.bounds().high(), 2), false);
    }

    /** A sampled BER without errors stands at its upper bound. */
    private static double barLength(DesignResult result, boolean rate) {
        if (rate) {
            return result.reached() ? result.rate() : 0;
        }
        return result.ber() > 0 ? result.ber() : result.bounds().high();
    }

    private static double lineWeight(Optimum optimum, DesignResult result) {
        if (result.equals(optimum.best())) {
            return 1.9;
        }
        return result.equals(optimum.baseline()) ? 0.6 : 1.1;
    }
}
