package org.vesilink.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vesilink.link.Performance;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;

/**
 * What the optimiser found, all on the scenario's own sequences.
 *
 * @param original what it was given
 * @param scenario the result, complete: a BER study of it gives the reported BER
 * @param baseline the best of the paper's four schemes
 * @param baselineBer the best BER of the paper's four schemes at the result's rate
 * @param tuned the result with none of the freedoms
 * @param withoutPreload that result if preloading had not been allowed, when it was
 * @param steps the result as each freedom is added to those before
 */
public record Optimum(
        Scenario original,
        Scenario scenario,
        OptionalDouble targetBer,
        Verdict best,
        Verdict baseline,
        double baselineBer,
        Verdict tuned,
        Optional<Verdict> withoutPreload,
        List<Step> steps) {
    public record Step(Freedom freedom, Verdict verdict) {}

    /** The baseline, the tuned timings and the steps, each under its name. */
    public Map<String, Verdict> stages() {
        Map<String, Verdict> stages = new LinkedHashMap<>(Map.of("The paper's best", baseline));
        withoutPreload.ifPresent(plain -> stages.put("Tuned, without preloading", plain));
        stages.put("Tuned timings", tuned);
        steps.forEach(step -> stages.put("+ " + step.freedom.label(), step.verdict));
        return stages;
    }

    /** A verdict's design in words, in markup. */
    public String describe(Verdict verdict) {
        return verdict.design()
                .describe(verdict.design().applyTo(original, verdict.rate()).parameters());
    }

    public boolean improved() {
        return !best.equals(baseline);
    }

    /** The share of the gain that preloading brings: of the fall in log BER, or of the rise in rate. NaN if it was not allowed. */
    public double preloadShare() {
        ToDoubleFunction<Verdict> merit = verdict -> targetBer.isEmpty()
                ? -Math.log(Math.max(verdict.ber(), 1e-300))
                : verdict.reached() ? verdict.rate() : 0;
        double gain = merit.applyAsDouble(tuned) - merit.applyAsDouble(baseline);
        return withoutPreload
                .map(plain -> gain > 0 ? (merit.applyAsDouble(tuned) - merit.applyAsDouble(plain)) / gain : 0)
                .orElse(Double.NaN);
    }

    /** The chosen scheme and its settings, in markup. */
    public String design() {
        return best.design().describe(scenario.parameters());
    }

    public List<String> warnings() {
        Goal goal = new Goal(targetBer.isPresent() ? Metric.MAX_RATE : Metric.BER, 0);
        return Stream.concat(
                        shortfall().stream(),
                        goal
                                .warnings(scenario, DoubleStream.of(targetBer.isPresent() ? best.rate() : best.ber()))
                                .stream())
                .toList();
    }

    /** Why the result is not what was asked for, if it is not. */
    public List<String> shortfall() {
        if (!best.reached()) {
            return List.of("No design reaches a BER of " + Numbers.format(targetBer.orElseThrow(), 3)
                    + " at any rate from " + Numbers.format(RateSearch.LOWEST, 3) + " to "
                    + Unit.BIT_PER_SECOND.show(RateSearch.HIGHEST, 3) + ". The closest is returned.");
        }
        return improved()
                ? List.of()
                : List.of("Nothing better than the paper's "
                        + baseline.design().scheme().label() + " was found, so the baseline is returned.");
    }

    /** The BER of a design at several rates, on the scenario's sequences; NaN where it cannot run. */
    public double[] curve(Design design, double[] rates) {
        Evaluator evaluator = Evaluator.of(scenario);
        return Parallel.map(
                        rates.length,
                        i -> evaluator
                                .performance(() -> design.applyTo(original, rates[i]), design.scheme())
                                .map(Performance::ber)
                                .orElse(Double.NaN))
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
