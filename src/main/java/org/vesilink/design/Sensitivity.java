package org.vesilink.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Group;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/** One scheme's metric with each numeric parameter lowered and raised by a tenth, the greatest effect first. */
public record Sensitivity(Goal goal, Scheme scheme, double present, List<Effect> effects, List<String> warnings) {
    public static final double FACTOR = 1.1;

    /** The metric with the parameter divided by the factor, and multiplied by it; NaN where that is not feasible. */
    public record Effect(Parameter parameter, double lowered, double raised) {
        /** The ratio of the largest value to the smallest, the present one included. */
        public double swing(double present) {
            DoubleSummaryStatistics range = DoubleStream.of(lowered, present, raised)
                    .filter(Double::isFinite)
                    .map(value -> Math.max(value, 1e-300))
                    .summaryStatistics();
            return range.getMax() / range.getMin();
        }
    }

    public static Sensitivity of(Scenario scenario, Goal goal, Scheme scheme, Progress progress) {
        Parameters base = scenario.parameters();
        Evaluator.requireAffordable(scenario, goal, 2.0 * Parameter.ALL.size());
        if (!goal.metric().appliesTo(scheme)) {
            throw InputException.notAllowed("scheme", scheme.key(), "one that has loading times, such as mam or mem");
        }
        Evaluator evaluator = Evaluator.of(scenario);
        List<String> problems = new ArrayList<>();
        Measurement present = evaluator
                .measure(goal, scenario, List.of(scheme), problems::add)
                .getOrDefault(scheme, Measurement.NONE);
        if (!present.hasValue()) {
            throw new InputException(problems.get(0)
                    + (present.tooFewTrials() ? " " + SampleSize.advice(scenario, goal.targetBer()) : ""));
        }
        Map<Boolean, List<Parameter>> scalable = (base.hasPapersWindow() ? Parameter.MODEL : Parameter.ALL)
                .stream()
                        .filter(parameter ->
                                base.get(parameter) instanceof Value.Amount && !isSwitchedOff(parameter, base))
                        .collect(Collectors.partitioningBy(
                                parameter -> base.number(parameter) > 0 && Double.isFinite(base.number(parameter))));
        List<Parameter> varied = scalable.getOrDefault(true, List.of());
        Runnable tick = progress.counter(varied.size());
        List<Probe> probes = Parallel.map(varied, parameter -> {
            double value = base.number(parameter);
            Probe probe = new Probe(
                    parameter,
                    evaluator.measureIfValid(
                            goal, () -> scenario.with(parameter, changed(parameter, value, 1 / FACTOR)), scheme),
                    evaluator.measureIfValid(
                            goal, () -> scenario.with(parameter, changed(parameter, value, FACTOR)), scheme));
            tick.run();
            return probe;
        });
        List<Effect> effects = probes.stream()
                .map(probe -> new Effect(probe.parameter, probe.lowered.value(), probe.raised.value()))
                .sorted(Comparator.comparingDouble(effect -> -effect.swing(present.value())))
                .toList();
        List<Measurement> all = Stream.concat(
                        Stream.of(present), probes.stream().flatMap(Probe::both))
                .toList();
        List<String> warnings = new ArrayList<>(goal.gridWarnings(scenario, all));
        mention(
                warnings,
                "Not ranked, as 0 and ∞ cannot be scaled: ",
                scalable.getOrDefault(false, List.of()).stream());
        mention(
                warnings,
                "Changed by one, as a tenth would round to no change: ",
                varied.stream()
                        .filter(parameter ->
                                parameter.nearest(FACTOR * base.number(parameter)) == base.number(parameter)));
        mention(
                warnings,
                "One of the two changes is not feasible for: ",
                where(probes, each -> !each.hasValue() && !each.tooFewTrials()));
        mention(
                warnings,
                "The trials are too few for one of the two changes of: ",
                where(probes, each -> each.tooFewTrials() || each.isUpperBound()));
        return new Sensitivity(goal, scheme, present.value(), effects, List.copyOf(warnings));
    }

    /** A whole number changes by at least one. */
    private static double changed(Parameter parameter, double value, double factor) {
        double nearest = parameter.nearest(value * factor);
        return nearest == value ? value + Math.signum(factor - 1) : nearest;
    }

    /** At their defaults, the medium and the batch are no part of the link. */
    private static boolean isSwitchedOff(Parameter parameter, Parameters parameters) {
        return List.of(Group.MEDIUM, Group.BATCH, Group.FACTORS).contains(parameter.group())
                && parameters.get(parameter).equals(parameter.defaultValue());
    }

    /** One parameter's two measurements. */
    private record Probe(Parameter parameter, Measurement lowered, Measurement raised) {
        Stream<Measurement> both() {
            return Stream.of(lowered, raised);
        }
    }

    private static Stream<Parameter> where(List<Probe> probes, Predicate<Measurement> condition) {
        return probes.stream().filter(probe -> probe.both().anyMatch(condition)).map(Probe::parameter);
    }

    private static void mention(List<String> warnings, String opening, Stream<Parameter> parameters) {
        String names = parameters.map(Parameter::field).collect(Collectors.joining(", "));
        if (!names.isEmpty()) {
            warnings.add(opening + names + ".");
        }
    }
}
