package org.vesilink.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.vesilink.link.CargoDemand;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;
import org.vesilink.support.Words;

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
 * @param ceilings see {@link #ceiling}
 * @param unfinished whether this is only the best so far, of a search that has not ended
 */
public record Optimum(
        Scenario original,
        Scenario scenario,
        OptionalDouble targetBer,
        DesignResult best,
        DesignResult baseline,
        double baselineBer,
        DesignResult tuned,
        Optional<DesignResult> withoutPreload,
        List<Step> steps,
        Optional<BatchResult> batch,
        Map<DesignResult, Measurement> ceilings,
        boolean unfinished) {

    private static final String UNFINISHED = "The search is unfinished, and this is only its best design so far.";
    /**
     * How the result does over a batch.
     *
     * @param reached the share of the transmitters that meets the target; NaN without one, or if the trials are too few
     * @param runningOut the share of the vesicles whose cargo runs out
     */
    public record BatchResult(double medianBer, double reached, OptionalDouble wanted, double runningOut) {}

    /** The highest information rate of a stage's scheme and receiver, in bit/s. It has a value only with a target and freedoms. */
    public Measurement ceiling(DesignResult stage) {
        return ceilings.getOrDefault(stage, Measurement.NONE);
    }

    /** The result's BER; with a spread, the median. */
    public double ber() {
        return batch.map(BatchResult::medianBer).orElse(best.ber());
    }

    /**
     * The best result once a design variable is added.
     *
     * @param undecided a design with this variable that may be better, but whose sample is too small to show it
     */
    public record Step(DesignVariable freedom, DesignResult result, Optional<DesignResult> undecided) {
        public String name() {
            return "+ " + freedom.label();
        }
    }

    /** The result of the last step, or without steps the tuned one. */
    static DesignResult last(DesignResult tuned, List<Step> steps) {
        return steps.isEmpty() ? tuned : steps.get(steps.size() - 1).result();
    }

    /** The baseline has the paper's schemes and timings, and the scenario's own preamble, receiver and code. Its name says so. */
    public String baselineName() {
        return original.departures().isEmpty() ? "The paper's best" : "The paper's schemes on your link";
    }

    /** What the search was for, in words: the rate, or without a target the BER. */
    public String score(DesignResult result) {
        return targetBer.isPresent() ? result.rateText() : result.berText();
    }

    /** The result against the baseline, in markup. */
    public String headline() {
        return (unfinished ? "The search is unfinished. So far: " : "") + verdict();
    }

    private String verdict() {
        if (!shortfall().isEmpty()) {
            return String.join(" ", shortfall()) + " It has " + best.berText() + " at "
                    + Unit.BIT_PER_SECOND.show(best.rate(), 3) + ".";
        }
        StringBuilder text = new StringBuilder(design() + ": " + score(best));
        if (targetBer.isPresent() && best.interval().isPresent()) {
            text.append(", with a ").append(best.berText());
        }
        text.append(". ")
                .append(baselineName())
                .append(" (")
                .append(baseline.design().scheme().label())
                .append("): ")
                .append(score(baseline))
                .append('.');
        batch.filter(result -> !Double.isNaN(result.reached))
                .ifPresent(result -> text.append(" Yield: " + Unit.PERCENT.show(result.reached, 2) + "."));
        withoutPreload.ifPresent(plain -> text.append(" Preloading brings " + Numbers.format(100 * preloadShare(), 3)
                + "% of the gain; without it, " + score(plain) + "."));
        return text.toString();
    }

    /** The baseline, the tuned timings and the steps, each under its name. */
    public Map<String, DesignResult> stages() {
        Map<String, DesignResult> stages = new LinkedHashMap<>(Map.of(baselineName(), baseline));
        withoutPreload.ifPresent(plain -> stages.put("Tuned, without preloading", plain));
        stages.put("Tuned timings", tuned);
        steps.forEach(step -> stages.put(step.name(), step.result));
        return stages;
    }

    /** A result's design in words, in markup. */
    public String describe(DesignResult result) {
        return result.design()
                .describe(result.design().applyTo(original, result.rate()).parameters());
    }

    public boolean improved() {
        return !best.equals(baseline);
    }

    /** The share of the gain that preloading brings: of the fall in log BER, or of the rise in rate. NaN if it was not allowed. */
    public double preloadShare() {
        if (withoutPreload.isEmpty()) {
            return Double.NaN;
        }
        double gain = merit(tuned) - merit(baseline);
        return gain > 0 ? (merit(tuned) - merit(withoutPreload.get())) / gain : 0;
    }

    private double merit(DesignResult result) {
        if (targetBer.isEmpty()) {
            return -Math.log(Math.max(result.ber(), 1e-300));
        }
        return result.reached() ? result.rate() : 0;
    }

    /** The chosen scheme and its settings, in markup. */
    public String design() {
        return best.design().describe(scenario.parameters());
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(unfinished ? List.of(UNFINISHED) : List.of());
        warnings.addAll(shortfall());
        warnings.addAll(caveats());
        return warnings;
    }

    /** What makes the result mean less than it seems to. */
    public List<String> caveats() {
        Goal goal = new Goal(targetBer.isPresent() ? Metric.MAX_RATE : Metric.BER, 0);
        List<String> caveats = new ArrayList<>(
                goal.warnings(scenario, DoubleStream.of(targetBer.isPresent() ? best.rate() : best.ber())));
        batch.ifPresent(result -> caveats.addAll(batchCaveats(result)));
        if (!original.departures().isEmpty()) {
            caveats.add("The baseline has the paper's schemes, but not the paper's link: it keeps your "
                    + Words.and(original.departures()) + ".");
        }
        if (baseline.status() == TargetStatus.TOO_FEW_TRIALS && best.reached()) {
            caveats.add(
                    "The baseline may reach the target, but the trials are too few to show it. " + advice(baseline));
        }
        for (Step step : steps) {
            step.undecided.ifPresent(rival -> caveats.add("The freedom \"" + step.freedom.key()
                    + "\" may gain more, but the trials are too few to show it. " + advice(rival)));
        }
        if (targetBer.isPresent()
                && best.reached()
                && best.interval().isPresent()
                && SampleSize.isTooSmall(scenario, targetBer.getAsDouble())) {
            caveats.add("The trials are few for this target, so the true rate may be higher. " + advice(best));
        }
        return caveats;
    }

    private List<String> batchCaveats(BatchResult result) {
        if (!original.mode().isBatch()) {
            return List.of("The yield has no effect: without a spread, all transmitters are alike.");
        }
        List<String> caveats = new ArrayList<>();
        caveats.add(
                result.wanted.isEmpty()
                        ? "The design is tuned for the median transmitter; ask for a yield to tune it for most of them."
                        : "The BERs of the stages and of the baseline are those that the wanted share of the transmitters meets.");
        if (best.reached() && result.reached < result.wanted.orElse(0)) {
            caveats.add("On vesicles that the search has not seen, the yield is only "
                    + Unit.PERCENT.show(result.reached, 3) + ".");
        }
        if (targetBer.isPresent() && Double.isNaN(result.reached)) {
            caveats.add("The trials are too few to show the yield. " + advice(best));
        }
        if (result.runningOut > 0) {
            caveats.add("With this design the cargo runs out within a sequence in "
                    + CargoDemand.ofTheVesicles(result.runningOut) + ".");
        }
        return caveats;
    }

    private String advice(DesignResult undecided) {
        return SampleSize.advice(
                undecided.design().applyTo(original, undecided.rate()), targetBer.orElse(Math.max(best.ber(), 1e-300)));
    }

    /** Why the result is not what was asked for, if it is not. */
    public List<String> shortfall() {
        if (best.status() == TargetStatus.TOO_FEW_TRIALS) {
            return List.of("A design may reach a BER of " + Numbers.format(targetBer.orElseThrow(), 3)
                    + ", but the trials are too few to show it. " + advice(best) + " The closest is returned.");
        }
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

    /** The BER of a design at several rates, on the scenario's sequences; no value where it cannot run. */
    public List<Measurement> curve(Design design, double[] rates) {
        Evaluator evaluator = Evaluator.of(scenario);
        return Parallel.map(
                rates.length,
                i -> evaluator.measureIfValid(
                        new Goal(Metric.BER, 0), () -> design.applyTo(original, rates[i]), design.scheme()));
    }
}
