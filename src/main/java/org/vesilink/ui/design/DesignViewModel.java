package org.vesilink.ui.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.design.Adoption;
import org.vesilink.design.Constraints;
import org.vesilink.design.DesignVariable;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sensitivity;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.format.Table;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.question.OptimumQuestion;
import org.vesilink.question.Question;
import org.vesilink.question.SensitivityQuestion;
import org.vesilink.question.SweepQuestion;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.OnDemand;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** The three design questions, and what they share. */
public final class DesignViewModel {

    /** The latest of the three pages that was in front. */
    final ObjectProperty<Page> mode = new SimpleObjectProperty<>(Page.SWEEP);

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
    final OnDemand<Sweep> sweep;
    final OnDemand<Sensitivity> sensitivity;
    final OnDemand<OptimumQuestion.Tuned> optimiser;

    private final Map<Page, FigureViewModel> figures = new EnumMap<>(Page.class);

    private final Workbench bench;

    public DesignViewModel(Workbench bench) {
        this.bench = bench;
        ViewSettings settings = bench.display().settings;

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
        target = bench.targetField();
        yieldShare = settings.keep("yield", settings.of(0.9), String::valueOf, text -> Goal.parseYield("Yield", text));
        wantedYield = FieldViewModel.of(
                yieldShare, value -> Numbers.format(value, 3), typed -> Goal.parseYield("Yield", typed));
        ObservableValue<?>[] ofSweep = Stream.of(x.inputs(), y.inputs(), new ObservableValue<?>[] {metric, mapped})
                .flatMap(Arrays::stream)
                .toArray(ObservableValue<?>[]::new);
        ObservableValue<?>[] ofOptimiser = Stream.concat(
                        Stream.of(forRate, yieldShare, allowPreload), freedoms.values().stream())
                .toArray(ObservableValue<?>[]::new);
        sweep = new OnDemand<>(bench, this::sweepQuestion, (result, asked) -> asked, ofSweep);
        sensitivity = new OnDemand<>(bench, this::sensitivityQuestion, (result, asked) -> asked, metric, ranked);
        optimiser = new OnDemand<>(
                bench,
                this::optimumQuestion,
                (tuned, asked) -> Adoption.of(
                                tuned.optimum(),
                                asked.withDesigns(bench.scenario().designs()))
                        .scenario(),
                ofOptimiser);
        for (Page each : Page.STUDIES) {
            FigureViewModel figure = new FigureViewModel().withEditsOf(bench.session());
            OnDemand<?> question = question(each);
            Watch.later(
                    () -> question.shownProperty()
                            .get()
                            .ifPresent(shown -> figure.show(shown.question(), shown.answer(), shown.applies())),
                    question.shownProperty());
            figures.put(each, figure);
        }
        Axis any = Axis.linear("", "", "", 0, 1);
        figure(Page.OPTIMISE)
                .show(
                        Figure.of(Panel.empty(Topic.OPTIMUM, any, any, "Choose what to search for, and press Run.")),
                        Scenario.DEFAULT);
        Watch.now(() -> turnTo(bench.display().page.get()), bench.display().page);
    }

    /** A sweep and a ranking are quick, and run so that their charts are not met empty. A search starts only when asked. */
    private void turnTo(Page page) {
        if (Page.STUDIES.contains(page)) {
            mode.set(page);
        }
        if (page == Page.SWEEP || page == Page.SENSITIVITY) {
            question(page).runOnce();
        }
    }

    private SweepQuestion sweepQuestion() {
        Optional<String> scheme =
                Keyed.find(bench.scenario().chain().allSchemes(), mapped.get()).map(Scheme::key);
        return new SweepQuestion(new Sweep.Plan(goal(), x.axis().orElseThrow(), y.axis()), scheme, Optional.empty());
    }

    private SensitivityQuestion sensitivityQuestion() {
        return new SensitivityQuestion(
                goal(), bench.scenario().chain().schemeOrFirst(ranked.get()).key());
    }

    private OptimumQuestion optimumQuestion() {
        Set<DesignVariable> allowed = freedoms.entrySet().stream()
                .filter(each -> each.getValue().get())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        boolean forYield = forRate.get() && bench.scenario().mode().isBatch();
        return new OptimumQuestion(new Constraints(
                forRate.get() ? OptionalDouble.of(bench.targetBer()) : OptionalDouble.empty(),
                allowPreload.get(),
                allowed,
                forYield ? OptionalDouble.of(yieldShare.get()) : OptionalDouble.empty()));
    }

    /** Sets a sweep up as an exported figure had it, and runs it. Like the next two, it returns the question that the chart then answers. */
    public Question ask(SweepQuestion question) {
        setGoal(question.plan().goal());
        x.choose(Optional.of(question.plan().x()));
        y.choose(question.plan().y());
        mapped.set(question.mapped().orElse(""));
        sweep.run();
        bench.display().page.set(Page.SWEEP);
        return sweepQuestion();
    }

    public Question ask(SensitivityQuestion question) {
        setGoal(question.goal());
        ranked.set(question.scheme());
        sensitivity.run();

        return sensitivityQuestion();
    }

    public Question ask(OptimumQuestion question) {
        Constraints constraints = question.constraints();
        forRate.set(constraints.targetBer().isPresent());
        constraints.targetBer().ifPresent(bench::setTargetBer);
        allowPreload.set(constraints.allowPreload());
        yieldShare.set(constraints.yieldShare().orElse(bench.scenario().mode().isBatch() ? 0.5 : yieldShare.get()));
        freedoms.forEach(
                (freedom, allowed) -> allowed.set(constraints.variables().contains(freedom)));
        optimiser.run();

        return optimumQuestion();
    }

    private void setGoal(Goal goal) {
        metric.set(goal.metric());
        if (goal.metric().usesTargetBer()) {
            bench.setTargetBer(goal.targetBer());
        }
    }

    private Goal goal() {
        return new Goal(metric.get(), metric.get().usesTargetBer() ? bench.targetBer() : Goal.USUAL_TARGET);
    }

    /** Loads the parameters of the sweep's point that is nearest to a place on its chart. */
    void load(double atX, double atY) {
        sweep.result().ifPresent(result -> {
            Panel chart = figure(Page.SWEEP).figure().panels().get(0);
            Sweep.Plan plan = result.plan();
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
        optimiser.result().map(OptimumQuestion.Tuned::optimum).ifPresent(optimum -> {
            Adoption adoption = Adoption.of(optimum, bench.scenario());
            bench.session().edit(scenario -> adoption.scenario());
            bench.display().status.set(adoption.message());
        });
    }

    /** Keeps the tuned design beside the present one, and turns to their error rates. */
    void compare() {
        optimiser.result().map(OptimumQuestion.Tuned::optimum).ifPresent(optimum -> {
            bench.compareWith(optimum.scenario(), optimum.unfinished() ? "Unfinished search" : "Optimised");
            bench.display().page.set(Page.ERROR_RATE);
        });
    }

    /** The result on show, as a table. */
    Table table() {
        return question()
                .shownProperty()
                .get()
                .map(shown -> shown.answer().table())
                .orElse(ResultTable.NONE)
                .of(Audience.WINDOW);
    }

    /** The optimiser's result in words, in markup. */
    String headline() {
        return optimiser.result().map(tuned -> tuned.optimum().headline()).orElse("");
    }

    /** What to know about the result on show, or how to use it. */
    String remark() {
        List<String> sentences = new ArrayList<>(question()
                .shownProperty()
                .get()
                .map(shown -> shown.answer().warnings())
                .orElse(List.of()));
        if (mode.get() == Page.SWEEP) {
            List<String> gaps = sweep.result().map(Sweep::gaps).orElse(List.of());
            sentences.replaceAll(
                    warning -> gaps.contains(warning) ? "Crosses mark points where a scheme has no value." : warning);
            sentences.add(0, "Click the chart to load a point's parameters.");
        } else if (mode.get() == Page.OPTIMISE) {
            // The headline has these.
            optimiser
                    .result()
                    .ifPresent(tuned -> sentences.removeAll(tuned.optimum().shortfall()));
            sentences.add(0, "It searches on other sequences and noise, and reports on the scenario's own.");
        }
        return Wording.of(String.join(" ", sentences));
    }

    OnDemand<?> question() {
        return question(mode.get());
    }

    OnDemand<?> question(Page of) {
        return switch (of) {
            case SWEEP -> sweep;
            case SENSITIVITY -> sensitivity;
            default -> optimiser;
        };
    }

    FigureViewModel figure(Page of) {
        return Objects.requireNonNull(figures.get(of));
    }

    public Optional<Question> presentQuestion(Page page) {
        return question(page).presentQuestion().map(Question.class::cast);
    }

    /** The figure on show. */
    public FigureViewModel figure() {
        return figure(mode.get());
    }
}
