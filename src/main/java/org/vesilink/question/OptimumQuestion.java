package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.vesilink.design.Constraints;
import org.vesilink.design.Design;
import org.vesilink.design.DesignVariable;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Optimiser;
import org.vesilink.design.Optimum;
import org.vesilink.design.OptimumCurves;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.DesignCharts;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.ObjectFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Work;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;

/** The optimiser's result. Its figure carries the scenario that the search began with. */
public record OptimumQuestion(Constraints constraints)
        implements LinkQuestion<OptimumQuestion.Tuned>, Computation<OptimumQuestion.Tuned> {

    /** An optimum, with its curves if a figure is wanted. */
    public record Tuned(Optimum optimum, Optional<OptimumCurves> curves) {}

    static Format<OptimumQuestion> format() {
        Format<OptionalDouble> target = QuestionFormat.TARGET.as(OptionalDouble::of, OptionalDouble::orElseThrow);
        Format<OptionalDouble> share =
                Formats.quantity(Unit.NONE, 0.01, 0.99).as(OptionalDouble::of, OptionalDouble::orElseThrow);
        Format<Set<DesignVariable>> freedoms = QuestionFormat.list(Formats.choice(DesignVariable.ALL))
                .as(Set::copyOf, set -> set.stream().sorted().toList());
        Format<Constraints> constraints = new ObjectFormat<>(
                new Constraints(OptionalDouble.empty(), false, Set.of()),
                keys -> new Constraints(
                        keys.onlyIfSet("targetBer", target, Constraints::targetBer),
                        keys.onlyIfSet("allowPreload", Formats.TRUTH, Constraints::allowPreload),
                        keys.onlyIfSet("allow", freedoms, Constraints::variables),
                        keys.onlyIfSet("yield", share, Constraints::yieldShare)));
        return constraints.as(OptimumQuestion::new, OptimumQuestion::constraints);
    }

    @Override
    public String name() {
        return "Design";
    }

    @Override
    public Pace pace() {
        return Pace.LONG;
    }

    @Override
    public Computation<Tuned> computation(Scenario link) {
        return this;
    }

    @Override
    public Overrides ignored(Scenario link) {
        Metric metric = constraints.targetBer().isPresent() ? Metric.MAX_RATE : Metric.BER;
        Overrides ignored =
                new Goal(metric, 0).overrides(link, Scheme.PAPER).atOwnSetting().withoutData();
        for (Parameter tuned : Design.TUNED) {
            ignored = ignored.and(tuned, "the optimiser chooses it");
        }
        boolean choosesOwn = link.schemes().stream().anyMatch(Scheme::isOwn);
        return choosesOwn
                ? ignored
                : ignored.and(TextSetting.SCHEMES, "the optimiser tries all of the paper's schemes");
    }

    @Override
    public Tuned compute(Scenario link, Work<Tuned> work) {
        Function<Optimum, Tuned> tuned = optimum -> new Tuned(
                optimum, work.purpose() == Purpose.TABLE ? Optional.empty() : Optional.of(OptimumCurves.of(optimum)));
        return tuned.apply(Optimiser.optimise(
                link, constraints, work.progress(), soFar -> work.soFar().accept(tuned.apply(soFar))));
    }

    @Override
    public List<String> warnings(Tuned result) {
        return result.optimum.warnings();
    }

    @Override
    public Results<Tuned> results(Scenario scenario, Source source) {
        return resultsAlone(scenario, source, "the optimiser tunes one design");
    }

    @Override
    public Optional<Scenario> found(Tuned result) {
        return Optional.of(result.optimum.scenario());
    }

    @Override
    public Figure draw(Tuned result) {
        return Figure.of(DesignCharts.optimum(result.optimum, result.curves.orElseThrow()));
    }

    @Override
    public ResultTable table(Tuned result) {
        return OptimumTable.of(result.optimum);
    }
}
