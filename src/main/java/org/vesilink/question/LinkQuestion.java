package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.DesignStyle;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Words;

/**
 * A question that one computation answers for one link. The compared designs, their warnings and their place in the table and the
 * figure are handled here, for all such questions.
 */
public interface LinkQuestion<R> extends Question {
    Computation<R> computation(Scenario link);

    /** One link's figure. */
    Figure draw(R result);

    /** One link's numbers. */
    default ResultTable table(R result) {
        return ResultTable.NONE;
    }

    /** The part of a result that its figure shows. */
    default Object drawnFrom(R result) {
        return result;
    }

    /** The link as this question changes it. */
    default Scenario subject(Scenario link) {
        return link;
    }

    /** Puts the designs' figures into the scenario's own. */
    default Figure combine(Figure own, Scenario scenario, List<Compared<Figure>> designs) {
        return ComparisonCharts.merge(own, scenario, designs);
    }

    /** Marks where the sliders stand. Exports leave these marks out. */
    default Figure withSliders(Figure figure, R result, Scenario scenario) {
        return figure;
    }

    /** The scenario that a search or a fit has found. */
    default Optional<Scenario> found(R result) {
        return Optional.empty();
    }

    /** Whether a design is left out if it differs only in settings that the computation ignores. */
    default boolean leavesOutRepeats() {
        return false;
    }

    @Override
    default Overrides ignored(Scenario scenario) {
        return Overrides.of(scenario, scenario.schemes())
                .and(computation(scenario).ignored(scenario));
    }

    default Results<R> results(Scenario given, Source source) {
        Scenario scenario = subject(given);
        return Results.of(scenario, source, wanted -> {
            if (wanted.design().isEmpty()) {
                return source.get(computation(scenario), wanted);
            }
            Scenario link = subject(wanted.link());
            List<String> warnings = ignoredDifferences(scenario, link);
            return source.get(computation(link), new Subject(link, wanted.design()))
                    .withWarnings(warnings);
        });
    }

    private List<String> ignoredDifferences(Scenario scenario, Scenario design) {
        Overrides ignored = computation(design).ignored(design);
        List<String> keys = ignored.differences(scenario, design);
        if (leavesOutRepeats()
                && !keys.isEmpty()
                && computation(design)
                        .inputs(design)
                        .equals(computation(scenario).inputs(scenario))) {
            throw new InputException("it differs only in " + Words.and(keys) + ", which has no effect here: "
                    + ignored.reasons().get(keys.get(0)) + ".");
        }
        return ignored.warnings(keys);
    }

    /** The {@link #results} of a question that compares no designs, for this reason. */
    default Results<R> resultsAlone(Scenario scenario, Source source, String reason) {
        Scenario link = subject(scenario);
        Results<R> own = Results.alone(source.get(computation(link), Subject.own(link)));
        return scenario.designs().isEmpty()
                ? own
                : own.withWarnings(List.of("The compared designs have no effect here: " + reason + "."));
    }

    @Override
    default Answer answer(Scenario scenario, Source source) {
        return answer(results(scenario, source), source);
    }

    default Answer answer(Results<R> results, Source source) {
        Optional<R> own = results.own().value();
        Figure figure = own.isEmpty() || source.purpose() == Purpose.TABLE ? Figure.NONE : figure(results, source);
        return Answer.of(figure, results.parts(), results.warnings())
                .with(own.isEmpty() ? ResultTable.NONE : table(results, source), own.flatMap(this::found));
    }

    private Figure figure(Results<R> results, Source source) {
        BiFunction<Integer, R, Figure> drawn = (design, result) ->
                source.remember(List.of(this, design), List.of(drawnFrom(result)), () -> draw(result));
        Scenario scenario = results.own().scenario();
        Figure own = drawn.apply(-1, results.value());
        List<Compared<Figure>> designs = results.designs().stream()
                .map(design -> design.with(drawn.apply(design.index(), design.result())))
                .toList();
        if (designs.isEmpty()) {
            return withSliders(own, results.value(), scenario);
        }
        Scenario named = source.remember(
                computation(scenario), List.of(source.forLegend(scenario)), () -> named(source.forLegend(scenario)));
        Figure all = source.remember(
                this,
                List.of(own, DesignStyle.ownKey(named), named.studyBuffers(), designs),
                () -> combine(own, named, designs));
        return withSliders(all, results.value(), scenario);
    }

    private Scenario named(Scenario scenario) {
        return scenario.named(
                Comparisons.ownName(scenario, computation(scenario).ignored(scenario)));
    }

    private ResultTable table(Results<R> results, Source source) {
        ResultTable own = table(results.value());
        List<Compared<ResultTable>> designs = new ArrayList<>();
        for (Compared<Part<R>> design : results.designParts()) {
            Part<R> part = design.result();
            part.value().ifPresent(value -> designs.add(design.with(table(value).with("warnings", part::warnings))));
        }
        // Programs get the column and the key even if all designs are left out.
        boolean compares = !designs.isEmpty()
                || (source.purpose() == Purpose.TABLE && !results.leftOut().isEmpty());
        return compares
                ? own.comparedWith(
                        () -> named(results.own().scenario()).figureSetup().name(), designs)
                : own;
    }
}
