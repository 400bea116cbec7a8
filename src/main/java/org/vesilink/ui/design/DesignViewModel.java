package org.vesilink.ui.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.design.Adoption;
import org.vesilink.design.Constraints;
import org.vesilink.design.DesignVariable;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Optimiser;
import org.vesilink.design.Optimum;
import org.vesilink.design.Sensitivity;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.design.Sweeps;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.DesignCharts;
import org.vesilink.figure.chart.DesignStyle;
import org.vesilink.figure.chart.SweepCharts;
import org.vesilink.figure.question.OptimumQuestion;
import org.vesilink.figure.question.SensitivityQuestion;
import org.vesilink.figure.question.SweepQuestion;
import org.vesilink.format.Table;
import org.vesilink.io.DesignTables;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.KeyedEnum;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Memo;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** The three design questions, and what they share. */
public final class DesignViewModel {
    /** Which question is on show. */
    enum Mode implements KeyedEnum {
        SWEEP("Sweep"),
        SENSITIVITY("Sensitivity"),
        OPTIMISE("Optimise");

        final String label;

        Mode(String label) {
            this.label = label;
        }
    }

    record Ranking(Goal goal, Scheme scheme) {}

    record Tuned(Optimum optimum, Panel chart) {
        static Tuned of(Optimum optimum) {
            return new Tuned(optimum, DesignCharts.optimum(optimum));
        }
    }

    final ObjectProperty<Mode> mode;
    final ObjectProperty<Metric> metric;
    final AxisViewModel x;
    final AxisViewModel y;

    /** The key of the scheme whose heat map is shown; empty for the map of the best. */
    final ObjectProperty<String> mapped;

    final ObjectProperty<String> ranked;
    final Map<DesignVariable, BooleanProperty> freedoms = new EnumMap<>(DesignVariable.class);
    final BooleanProperty forRate;
    final BooleanProperty allowPreload;
    final BooleanProperty asTable;
    final FieldViewModel target;
    final FieldViewModel wantedYield;
    private final ObjectProperty<Double> yieldShare;
    final OnDemand<Sweep.Plan, Sweeps> sweep;
    final OnDemand<Ranking, Sensitivity> sensitivity;
    final OnDemand<Constraints, Tuned> optimiser;

    private final Workbench bench;
    private final ObjectProperty<Double> targetBer;
    private final Memo<Panel> sweepChart = new Memo<>();

    public DesignViewModel(Workbench bench) {
        this.bench = bench;
        ViewSettings settings = bench.display().settings;
        mode = settings.keptChoice("designMode", List.of(Mode.values()), Mode.SWEEP);
        metric = settings.keptChoice("metric", Metric.ALL, Metric.BER);
        x = new AxisViewModel(settings, "x", new SweepAxis(Parameter.BUFFER_MOLARITY, 0, 50, 21, false));
        y = new AxisViewModel(settings, "y", new SweepAxis(Parameter.BIT_DURATION, 0.5, 5, 21, true));
        mapped = settings.keep("mapped", settings.of(Scheme.MAM.key()), key -> key, key -> key);
        ranked = settings.keep("ranked", settings.of(Scheme.MAM.key()), key -> key, key -> key);
        DesignVariable.ALL.forEach(
                freedom -> freedoms.put(freedom, settings.keptFlag("allow-" + freedom.key(), false)));
        forRate = settings.keptFlag("forRate", false);
        allowPreload = settings.keptFlag("allowPreload", false);
        asTable = settings.keptFlag("asTable", false);
        targetBer = settings.keep(
                "targetBer",
                settings.of(Goal.USUAL_TARGET),
                String::valueOf,
                text -> Goal.parseTarget("Target BER", text));
        target = FieldViewModel.of(
                targetBer, value -> Numbers.format(value, 4), typed -> Goal.parseTarget("Target BER", typed));
        yieldShare = settings.keep("yield", settings.of(0.9), String::valueOf, text -> Goal.parseYield("Yield", text));
        wantedYield = FieldViewModel.of(
                yieldShare, value -> Numbers.format(value, 3), typed -> Goal.parseYield("Yield", typed));
        sweep = new OnDemand<>(
                bench,
                () -> new Sweep.Plan(goal(), x.axis().orElseThrow(), y.axis()),
                (plan, scenario, progress, partial) -> Sweeps.of(scenario, plan, progress, partial),
                DesignViewModel::sweepApplies);
        sensitivity = new OnDemand<>(
                bench,
                () -> new Ranking(goal(), bench.scenario().chain().schemeOrFirst(ranked.get())),
                (asked, scenario, progress, partial) -> Sensitivity.of(scenario, asked.goal, asked.scheme, progress),
                (answer, now) -> OnDemand.sameLinkButForSchemes(answer.scenario(), now));
        optimiser = new OnDemand<>(
                bench,
                () -> new Constraints(
                        forRate.get() ? OptionalDouble.of(targetBer.get()) : OptionalDouble.empty(),
                        allowPreload.get(),
                        freedoms.entrySet().stream()
                                .filter(each -> each.getValue().get())
                                .map(Map.Entry::getKey)
                                .collect(Collectors.toSet()),
                        forRate.get() && bench.scenario().parameters().hasSpread()
                                ? OptionalDouble.of(yieldShare.get())
                                : OptionalDouble.empty()),
                (constraints, scenario, progress, partial) -> Tuned.of(
                        Optimiser.optimise(scenario, constraints, progress, soFar -> partial.accept(Tuned.of(soFar)))),
                DesignViewModel::optimumApplies);
        follow();
    }

    private void follow() {
        sweep.watch(Stream.of(x.inputs(), y.inputs(), new ObservableValue<?>[] {metric, targetBer})
                .flatMap(Arrays::stream)
                .toArray(ObservableValue<?>[]::new));
        sensitivity.watch(metric, targetBer, ranked);
        optimiser.watch(
                Stream.concat(Stream.of(forRate, targetBer, yieldShare, allowPreload), freedoms.values().stream())
                        .toArray(ObservableValue<?>[]::new));

        Watch.later(
                this::showSweep,
                sweep.job.resultProperty(),
                mapped,
                bench.session().scenarioProperty());
        Watch.later(() -> sensitivity.job.result().ifPresent(this::showSensitivity), sensitivity.job.resultProperty());
        Watch.later(() -> optimiser.job.result().ifPresent(this::showOptimum), optimiser.job.resultProperty());
        ReadOnlyBooleanProperty showing = bench.display().showing(Page.DESIGN);
        Watch.now(
                () -> {
                    if (showing.get()) {
                        question().runOnce();
                    }
                },
                showing,
                mode);
    }

    private void showSensitivity(OnDemand.Answer<Ranking, Sensitivity> answer) {
        sensitivity.figure.setQuestion(new SensitivityQuestion(
                answer.question().goal, answer.question().scheme.key()));
        sensitivity.figure.show(Figure.of(DesignCharts.tornado(answer.result())), answer.scenario());
    }

    private void showOptimum(OnDemand.Answer<Constraints, Tuned> answer) {
        optimiser.figure.setQuestion(new OptimumQuestion(answer.question()));
        optimiser.figure.show(Figure.of(answer.result().chart), answer.scenario());
    }

    /** Sets a sweep up as an exported figure had it, and runs it. */
    public void ask(SweepQuestion question) {
        setGoal(question.plan().goal());
        x.choose(Optional.of(question.plan().x()));
        y.choose(question.plan().y());
        mapped.set(question.mapped().orElse(""));
        sweep.run();
        mode.set(Mode.SWEEP);
    }

    public void ask(SensitivityQuestion question) {
        setGoal(question.goal());
        ranked.set(question.scheme());
        sensitivity.run();
        mode.set(Mode.SENSITIVITY);
    }

    public void ask(OptimumQuestion question) {
        Constraints constraints = question.constraints();
        forRate.set(constraints.targetBer().isPresent());
        constraints.targetBer().ifPresent(targetBer::set);
        allowPreload.set(constraints.allowPreload());
        yieldShare.set(
                constraints.yieldShare().orElse(bench.scenario().parameters().hasSpread() ? 0.5 : yieldShare.get()));
        freedoms.forEach(
                (freedom, allowed) -> allowed.set(constraints.variables().contains(freedom)));
        optimiser.run();
        mode.set(Mode.OPTIMISE);
    }

    private void setGoal(Goal goal) {
        metric.set(goal.metric());
        targetBer.set(goal.targetBer());
    }

    private Goal goal() {
        return new Goal(metric.get(), targetBer.get());
    }

    /** It holds for the scenario that was searched, and for what Apply makes of that. */
    private static boolean optimumApplies(OnDemand.Answer<Constraints, Tuned> answer, Scenario now) {
        Scenario searched = answer.scenario();
        Scenario applied = Adoption.of(answer.result().optimum, searched.withDesigns(now.designs()))
                .scenario();
        return Stream.of(searched, applied)
                .anyMatch(then -> OnDemand.sameLinkButForSchemes(then, now)
                        && Optimiser.schemesToTune(then).equals(Optimiser.schemesToTune(now)));
    }

    /** Moving a swept parameter only moves within the sweep. */
    private static boolean sweepApplies(OnDemand.Answer<Sweep.Plan, Sweeps> answer, Scenario now) {
        Set<Parameter> swept = answer.question().settings(0, 0).keySet();
        Scenario then = answer.scenario();
        return Parameter.ALL.stream()
                        .allMatch(parameter -> swept.contains(parameter)
                                || then.parameters()
                                        .get(parameter)
                                        .equals(now.parameters().get(parameter)))
                && (answer.question().y().isPresent() || then.designs().equals(now.designs()))
                && OnDemand.sameLink(then, now.withParameters(then.parameters()));
    }

    private void showSweep() {
        sweep.result().ifPresent(all -> {
            Sweep result = all.own();
            Optional<Scheme> scheme = Keyed.find(result.scenario().chain().allSchemes(), mapped.get())
                    .map(wanted -> result.schemes().contains(wanted)
                            ? wanted
                            : result.schemes().get(0));

            // The marker follows the sliders only while the sweep is that of the present scenario.
            Scenario basis = sweepApplies(sweep.job.result().orElseThrow(), bench.scenario())
                    ? bench.scenario()
                    : result.scenario();
            Panel chart = sweepChart.get(
                    List.of(all, scheme, DesignStyle.ownKey(basis)), () -> SweepCharts.of(all, basis, scheme));
            sweep.figure.setQuestion(new SweepQuestion(result.plan(), scheme.map(Scheme::key), Optional.empty()));
            sweep.figure.show(Figure.of(SweepCharts.withPresent(chart, result.plan(), basis.parameters())), basis);
        });
    }

    /** Loads the parameters of the sweep's point that is nearest to a place on its chart. */
    void load(double atX, double atY) {
        sweep.result().ifPresent(result -> {
            Panel chart = sweep.figure.figure().panels().get(0);
            Sweep.Plan plan = result.own().plan();
            double atColumn = nearestStep(plan.x(), chart.x(), atX);
            double atRow =
                    plan.y().map(axis -> nearestStep(axis, chart.y(), atY)).orElse(Double.NaN);
            try {
                bench.session()
                        .edit(scenario ->
                                scenario.withParameters(scenario.parameters().with(plan.settings(atColumn, atRow))));
            } catch (InputException infeasible) {
                bench.display().status.set(Wording.of(infeasible.getMessage()));
            }
        });
    }

    /** The value, in SI units, of the step that is drawn nearest to a place. It need not have been computed. */
    private static double nearestStep(SweepAxis swept, Axis drawn, double place) {
        Unit unit = swept.parameter().range().unit();
        return IntStream.range(0, swept.count())
                .mapToObj(swept::value)
                .min(Comparator.comparingDouble(
                        si -> Math.abs(drawn.fraction(unit.fromSi(si)) - drawn.fraction(place))))
                .orElseThrow();
    }

    /** Takes over the tuned design. It is one step that can be undone. */
    void apply() {
        optimiser.result().map(Tuned::optimum).ifPresent(optimum -> {
            Adoption adoption = Adoption.of(optimum, bench.scenario());
            bench.session().edit(scenario -> adoption.scenario());
            bench.display().status.set(adoption.message());
        });
    }

    /** Keeps the tuned design beside the present one, and turns to their error rates. */
    void compare() {
        optimiser.result().map(Tuned::optimum).ifPresent(optimum -> {
            bench.compareWith(optimum.scenario(), optimum.unfinished() ? "Unfinished search" : "Optimised");
            bench.display().page.set(Page.ERROR_RATE);
        });
    }

    /** The result on show, as a table. */
    Table table() {
        return (switch (mode.get()) {
                    case SWEEP -> sweep.result().map(DesignTables::of);
                    case SENSITIVITY -> sensitivity.result().map(DesignTables::of);
                    case OPTIMISE -> optimiser.result().map(tuned -> DesignTables.of(tuned.optimum));
                })
                .orElse(new Table(List.of(), List.of()));
    }

    /** The optimiser's result in words, in markup. */
    String headline() {
        return optimiser.result().map(tuned -> tuned.optimum.headline()).orElse("");
    }

    /** What to know about the result on show, or how to use it. */
    String remark() {
        return switch (mode.get()) {
            case SWEEP ->
                "Click the chart to load a point's parameters."
                        + sweep.result().stream()
                                .flatMap(result -> result.warnings().stream()
                                        .map(warning -> result.own().gaps().contains(warning)
                                                ? " Crosses mark points where a scheme has no value."
                                                : " " + Wording.of(warning)))
                                .collect(Collectors.joining());
            case SENSITIVITY ->
                sensitivity
                        .result()
                        .map(result -> Wording.of(String.join(" ", result.warnings())))
                        .orElse("");
            case OPTIMISE ->
                "It searches on other sequences and noise, and reports on the scenario's own. "
                        + optimiser
                                .result()
                                .map(tuned -> Wording.of(String.join(" ", tuned.optimum.caveats())))
                                .orElse("");
        };
    }

    OnDemand<?, ?> question() {
        return question(mode.get());
    }

    OnDemand<?, ?> question(Mode of) {
        return switch (of) {
            case SWEEP -> sweep;
            case SENSITIVITY -> sensitivity;
            case OPTIMISE -> optimiser;
        };
    }

    public List<FigureViewModel> figures() {
        return List.of(sweep.figure, sensitivity.figure, optimiser.figure);
    }

    /** The figure on show. */
    public FigureViewModel figure() {
        return question().figure;
    }
}
