package org.vesilink.ui.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Optimiser;
import org.vesilink.design.Optimum;
import org.vesilink.design.Sensitivity;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.DesignCharts;
import org.vesilink.figure.chart.SweepCharts;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.study.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Memo;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The three design questions, and what they share. */
public final class DesignViewModel {
    /** Which question is on show. */
    enum Mode implements Keyed {
        SWEEP("Sweep"),
        SENSITIVITY("Sensitivity"),
        OPTIMISE("Optimise");

        final String label;

        Mode(String label) {
            this.label = label;
        }

        @Override
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Ranking(Goal goal, Scheme scheme) {}

    record Aim(OptionalDouble targetBer, boolean allowPreload) {}

    record Tuned(Optimum optimum, Panel chart) {}

    final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.SWEEP);
    final ObjectProperty<Metric> metric = new SimpleObjectProperty<>(Metric.BER);
    final AxisViewModel x = new AxisViewModel(new SweepAxis(Parameter.BUFFER_MOLARITY, 0, 50, 21, false));
    final AxisViewModel y = new AxisViewModel(new SweepAxis(Parameter.BIT_DURATION, 0.5, 5, 21, true));
    /** The scheme whose heat map is shown; empty for the map of the best. */
    final ObjectProperty<Optional<Scheme>> mapped = new SimpleObjectProperty<>(Optional.of(Scheme.MAM));

    final ObjectProperty<Scheme> ranked = new SimpleObjectProperty<>(Scheme.MAM);
    final BooleanProperty forRate = new SimpleBooleanProperty();
    final BooleanProperty allowPreload = new SimpleBooleanProperty();
    final FieldViewModel target;
    final Inquiry<Sweep.Plan, Sweep> sweep;
    final Inquiry<Ranking, Sensitivity> sensitivity;
    final Inquiry<Aim, Tuned> optimiser;

    private final Workbench bench;
    private final ObjectProperty<Double> targetBer = new SimpleObjectProperty<>(Goal.USUAL_TARGET);
    private final Memo<Panel> sweepChart = new Memo<>();

    public DesignViewModel(Workbench bench) {
        this.bench = bench;
        target = FieldViewModel.of(
                targetBer, value -> Numbers.format(value, 4), typed -> Goal.parseTarget("Target BER", typed));
        sweep = new Inquiry<>(
                bench,
                () -> new Sweep.Plan(goal(), x.axis().orElseThrow(), y.axis()),
                (plan, scenario, progress, partial) -> Sweep.of(scenario, plan, progress, partial),
                DesignViewModel::sweepApplies);
        sensitivity = new Inquiry<>(
                bench,
                () -> new Ranking(goal(), ranked.get()),
                (asked, scenario, progress, partial) -> Sensitivity.of(scenario, asked.goal, asked.scheme, progress),
                (answer, now) -> Inquiry.sameLink(answer.scenario(), now));
        optimiser = new Inquiry<>(
                bench,
                () -> new Aim(
                        forRate.get() ? OptionalDouble.of(targetBer.get()) : OptionalDouble.empty(),
                        allowPreload.get()),
                (aim, scenario, progress, partial) -> {
                    Optimum optimum = Optimiser.optimise(scenario, aim.targetBer, aim.allowPreload, progress);
                    return new Tuned(optimum, DesignCharts.optimum(optimum, scenario.parameters()));
                },
                (answer, now) -> Inquiry.sameLink(answer.scenario(), now)
                        || Inquiry.sameLink(answer.result().optimum.scenario(), now));
        sweep.watch(Stream.of(x.inputs(), y.inputs(), new ObservableValue<?>[] {metric, targetBer})
                .flatMap(Arrays::stream)
                .toArray(ObservableValue<?>[]::new));
        sensitivity.watch(metric, targetBer, ranked);
        optimiser.watch(forRate, targetBer, allowPreload);

        Watch.later(
                this::showSweep,
                sweep.job.resultProperty(),
                mapped,
                bench.session().scenarioProperty());
        Watch.later(
                () -> sensitivity
                        .job
                        .result()
                        .ifPresent(answer -> sensitivity.figure.show(
                                Figure.of(DesignCharts.tornado(answer.result())), answer.scenario())),
                sensitivity.job.resultProperty());
        Watch.later(
                () -> optimiser
                        .job
                        .result()
                        .ifPresent(
                                answer -> optimiser.figure.show(Figure.of(answer.result().chart), answer.scenario())),
                optimiser.job.resultProperty());
        ReadOnlyBooleanProperty showing = bench.display().showing(Page.DESIGN);
        Watch.now(
                () -> {
                    if (showing.get()) {
                        inquiry().runOnce();
                    }
                },
                showing,
                mode);
    }

    private Goal goal() {
        return new Goal(metric.get(), targetBer.get());
    }

    /** Moving a swept parameter only moves within the sweep. */
    private static boolean sweepApplies(Inquiry.Answer<Sweep.Plan, Sweep> answer, Scenario now) {
        Set<Parameter> swept = answer.question().settings(0, 0).keySet();
        Scenario then = answer.scenario();
        return Parameter.ALL.stream()
                        .allMatch(parameter -> swept.contains(parameter)
                                || then.parameters()
                                        .get(parameter)
                                        .equals(now.parameters().get(parameter)))
                && then.schemes().equals(now.schemes())
                && Inquiry.sameLink(then, now.withParameters(then.parameters()));
    }

    private void showSweep() {
        sweep.result().ifPresent(result -> {
            Optional<Scheme> scheme = mapped.get()
                    .map(wanted -> result.schemes().contains(wanted)
                            ? wanted
                            : result.schemes().get(0));
            Panel chart = sweepChart.get(List.of(result, scheme), () -> SweepCharts.of(result, scheme));
            // The marker follows the sliders only while the sweep is that of the present scenario.
            Scenario basis = sweepApplies(sweep.job.result().orElseThrow(), bench.scenario())
                    ? bench.scenario()
                    : result.scenario();
            sweep.figure.show(Figure.of(SweepCharts.withPresent(chart, result.plan(), basis.parameters())), basis);
        });
    }

    /** Loads the parameters of the sweep's point that is nearest to a place on its chart. */
    void load(double atX, double atY) {
        sweep.result().ifPresent(result -> {
            Panel chart = sweep.figure.figure().panels().get(0);
            Sweep.Plan plan = result.plan();
            ToDoubleFunction<Sweep.Cell> distance = cell -> Math.abs(chart.x()
                                    .fraction(
                                            plan.x().parameter().range().unit().fromSi(cell.x()))
                            - chart.x().fraction(atX))
                    + plan.y()
                            .map(axis -> Math.abs(chart.y()
                                            .fraction(axis.parameter()
                                                    .range()
                                                    .unit()
                                                    .fromSi(cell.y()))
                                    - chart.y().fraction(atY)))
                            .orElse(0.0);
            result.cells().stream().min(Comparator.comparingDouble(distance)).ifPresent(cell -> {
                try {
                    bench.session()
                            .edit(scenario -> scenario.withParameters(
                                    scenario.parameters().with(plan.settings(cell.x(), cell.y()))));
                } catch (InputException infeasible) {
                    bench.display().status.set(infeasible.getMessage());
                }
            });
        });
    }

    /** Takes over the tuned parameters, and switches the chosen scheme on. It is one step that can be undone. */
    void apply() {
        optimiser.result().map(Tuned::optimum).ifPresent(optimum -> {
            Scheme chosen = optimum.best().design().scheme();
            bench.session()
                    .edit(scenario -> scenario.withParameters(optimum.scenario().parameters())
                            .withSchemes(Scheme.ALL.stream()
                                    .filter(scheme -> scheme == chosen
                                            || scenario.schemes().contains(scheme))
                                    .toList()));
            bench.display().status.set("Applied. " + chosen.label() + "'s BER in the read-out is the tuned one.");
        });
    }

    /** The optimiser's result in words, in markup. */
    String verdict() {
        return optimiser
                .result()
                .map(Tuned::optimum)
                .map(optimum -> {
                    Function<Optimiser.Verdict, String> score =
                            verdict -> optimum.targetBer().isEmpty()
                                    ? "BER " + Numbers.pretty(verdict.ber(), 3)
                                    : verdict.reached() ? Unit.BIT_PER_SECOND.show(verdict.rate(), 3) : "no rate";
                    if (!optimum.warnings().isEmpty()) {
                        return String.join(" ", optimum.warnings()) + " It has BER "
                                + Numbers.pretty(optimum.best().ber(), 3) + " at "
                                + Unit.BIT_PER_SECOND.show(optimum.best().rate(), 3) + ".";
                    }
                    return optimum.design() + ": " + score.apply(optimum.best()) + ", against "
                            + score.apply(optimum.baseline()) + " for the paper's best, "
                            + optimum.baseline().design().scheme().label() + "."
                            + optimum.withoutPreload()
                                    .map(plain ->
                                            " Preloading brings " + Numbers.format(100 * optimum.preloadShare(), 3)
                                                    + "% of the gain; without it, " + score.apply(plain) + ".")
                                    .orElse("");
                })
                .orElse("");
    }

    /** What to know about the result on show, or how to use it. */
    String remark() {
        return switch (mode.get()) {
            case SWEEP ->
                "Click the chart to load a point's parameters."
                        + sweep.result().stream()
                                .flatMap(result -> result.warnings().stream()
                                        .map(warning -> result.gaps().contains(warning)
                                                ? " Crosses mark points where a scheme has no value."
                                                : " " + warning))
                                .collect(Collectors.joining());
            case SENSITIVITY ->
                sensitivity
                        .result()
                        .map(result -> String.join(" ", result.warnings()))
                        .orElse("");
            case OPTIMISE -> "It searches on other sequences, and reports on the scenario's own.";
        };
    }

    Inquiry<?, ?> inquiry() {
        return inquiry(mode.get());
    }

    Inquiry<?, ?> inquiry(Mode of) {
        return switch (of) {
            case SWEEP -> sweep;
            case SENSITIVITY -> sensitivity;
            case OPTIMISE -> optimiser;
        };
    }

    /** The figure on show. */
    public FigureViewModel figure() {
        return inquiry().figure;
    }
}
