package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.vesilink.support.InputException;

/**
 * A compared design's result.
 *
 * @param index its place among the scenario's designs, which gives it its look
 * @param scenario the design as a scenario of its own
 */
public record Compared<T>(ComparedDesign design, int index, Scenario scenario, T result) {
    /** Puts a question to each of a scenario's designs. One that is refused is left out with a warning, and the others still run. */
    public static <T> List<Compared<T>> all(Scenario base, Function<Scenario, T> question, Consumer<String> warnings) {
        return where(design -> true, base, question, warnings);
    }

    /** The same for the designs that charts show. */
    public static <T> List<Compared<T>> visible(
            Scenario base, Function<Scenario, T> question, Consumer<String> warnings) {
        return where(design -> !design.hidden(), base, question, warnings);
    }

    private static <T> List<Compared<T>> where(
            Predicate<ComparedDesign> wanted,
            Scenario base,
            Function<Scenario, T> question,
            Consumer<String> warnings) {
        List<Compared<T>> results = new ArrayList<>();
        for (ComparedDesign design : base.designs().stream().filter(wanted).toList()) {
            try {
                Scenario alone = design.applyTo(base);
                results.add(new Compared<>(design, base.designs().indexOf(design), alone, question.apply(alone)));
            } catch (InputException refused) {
                warnings.accept(design.leftOut(refused.getMessage()));
            }
        }
        return results;
    }

    /** The buffer that the design sets, or else those that a chart shows of any scenario. */
    public List<Double> buffers(Function<Scenario, List<Double>> usual) {
        return design.buffer().map(List::of).orElseGet(() -> usual.apply(scenario));
    }

    public <U> Compared<U> with(U other) {
        return new Compared<>(design, index, scenario, other);
    }

    /** The design's own warnings, each under its name. */
    public List<String> about(List<String> warnings) {
        return warnings.stream().map(design::about).toList();
    }
}
