package org.vesilink.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vesilink.coding.DataBits;
import org.vesilink.link.Accuracy;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.link.Sampling;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/**
 * Measures scenarios on fixed sequences. It keeps no state, so threads can share it.
 *
 * @param mostRounds the transmissions of each sequence that a sampled BER may take
 * @param salt gives it noise of its own; with 0 it has the BER study's
 */
record Evaluator(List<DataBits> sequences, int mostRounds, long salt, Accuracy accuracy) {
    Evaluator(List<DataBits> sequences, int mostRounds, long salt) {
        this(sequences, mostRounds, salt, Accuracy.TABULATED);
    }

    Evaluator rough() {
        return new Evaluator(sequences, mostRounds, salt, Accuracy.ROUGH);
    }
    /** A rate search runs about this many studies. */
    private static final int STUDIES_IN_A_SEARCH = 20;

    /** A sweep has hundreds of points, so a sampled one gets no more transmissions of each sequence than this. */
    static final int SWEEP_ROUNDS = 200;

    /** A sampled rate aims this factor below the target, so that a fresh estimate meets it too. */
    private static final double MARGIN = 1.2;

    private static final int MOST_CORRECTIONS = 5;

    static Evaluator of(Scenario scenario) {
        return new Evaluator(
                scenario.ber().sequences().list(),
                Math.min(SWEEP_ROUNDS, scenario.ber().trials()),
                0);
    }

    /** Refuses work on this many parameter sets and schemes before it starts. */
    static void requireAffordable(Scenario scenario, Goal goal, double studies) {
        if (scenario.parameters().is(Parameter.SOLVER, Keyword.EULER)) {
            throw InputException.notAllowed(
                    Parameter.SOLVER.field(), "euler", "adaptive: a design question takes hundreds of studies");
        }
        Limits.require(
                "points × schemes × bits in the sequences",
                studies * scenario.sentInStudy() * (goal.metric() == Metric.MAX_RATE ? STUDIES_IN_A_SEARCH : 1),
                Limits.STUDY_BITS);
    }

    /** Nothing where the scheme cannot run, or the scenario passes a limit. */
    private Optional<Performance> attempt(
            Supplier<Scenario> scenario, Scheme scheme, Function<LinkModel, Performance> measure) {
        try {
            return Optional.of(new LinkModel(scenario.get(), sequences, 0, accuracy))
                    .filter(link -> link.modulator().supports(scheme))
                    .map(measure);
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** Exact, or else sampled. */
    Optional<Performance> performance(Supplier<Scenario> scenario, Scheme scheme) {
        return attempt(scenario, scheme, link -> Sampling.measure(link, scheme, mostRounds, salt));
    }

    /** Exact, or else a smooth estimate that costs no sampling. NaN where there is none. */
    double estimate(Supplier<Scenario> scenario, Scheme scheme) {
        return attempt(scenario, scheme, link -> link.performance(scheme))
                .map(Performance::ber)
                .orElse(Double.NaN);
    }

    RateSearch.Found estimatedRate(DoubleFunction<Scenario> atRate, Scheme scheme, double target) {
        return RateSearch.highest(rate -> estimate(() -> atRate.apply(rate), scheme), target);
    }

    /**
     * Where the BER is sampled, picking the highest rate that passed would pick a lucky draw. So each sample only corrects the rate, along the
     * estimate's slope, and the rate returned has not been tried.
     */
    RateSearch.Found highestRate(DoubleFunction<Scenario> atRate, Scheme scheme, double target) {
        RateSearch.Found found = estimatedRate(atRate, scheme, target);
        if (!found.reached() || atRate.apply(found.rate()).chain().isExact()) {
            return found;
        }
        double slope = Numbers.clamp(
                Math.log(target / estimate(() -> atRate.apply(found.rate() / 1.02), scheme)) / Math.log(1.02), 2, 60);
        double rate = found.rate();
        for (int i = 0; i < MOST_CORRECTIONS; i++) {
            double tried = rate;
            // Where errors are too rare to count, the interval's top is all that is known.
            double ber = performance(() -> atRate.apply(tried), scheme)
                    .map(got -> Math.max(got.ber(), got.interval().orElseThrow().high() / MARGIN))
                    .orElse(1.0);
            double excess = Math.log(ber * MARGIN / target);
            rate = Numbers.round(
                    Numbers.clamp(
                            rate * Math.exp(Numbers.clamp(-excess / (Double.isNaN(slope) ? 10 : slope), -0.2, 0.2)),
                            RateSearch.LOWEST,
                            RateSearch.HIGHEST),
                    4);
            if (Math.abs(excess) < 0.25) {
                return new RateSearch.Found(rate, true);
            }
        }
        return new RateSearch.Found(rate, false);
    }

    /** The metric for each scheme; for one that has no value, the reason goes to {@code problems}. */
    Map<Scheme, Double> measure(Goal goal, Scenario scenario, List<Scheme> schemes, Consumer<String> problems) {
        LinkModel link = new LinkModel(scenario, sequences);
        Map<Scheme, Double> values = new TreeMap<>();
        for (Scheme scheme : schemes) {
            Modulator modulator = link.modulator();
            // A loading time that is too long for this bit may suit a slower rate.
            boolean runs = modulator.supports(scheme)
                    || (goal.metric() == Metric.MAX_RATE
                            && modulator.operatingPoint().threshold().isPresent());
            double value = runs ? measure(goal, link, scheme) : Double.NaN;
            if (Double.isFinite(value)) {
                values.put(scheme, value);
            } else if (!runs) {
                modulator.whyUnavailable(List.of(scheme)).ifPresent(problems);
            } else {
                problems.accept(scheme.label()
                        + (goal.metric() == Metric.MAX_RATE
                                ? " does not reach the target BER at any rate."
                                : " never empties the vesicle."));
            }
        }
        return values;
    }

    private double measure(Goal goal, LinkModel link, Scheme scheme) {
        Modulator modulator = link.modulator();
        return switch (goal.metric()) {
            case BER -> Sampling.measure(link, scheme, mostRounds, salt).ber();
            case MAX_RATE ->
                highestRate(link.scenario()::atRate, scheme, goal.targetBer()).rateOrNaN();
            case MOLECULES -> link.performance(scheme).moleculesPerBit();
            case LED_TIME ->
                IntStream.range(0, sequences.size())
                        .mapToDouble(i ->
                                modulator.flashes(scheme, link.sequences().get(i)).stream()
                                                .mapToDouble(flash -> flash.to() - flash.from())
                                                .sum()
                                        / link.dataBitsIn(link.sequences().get(i)))
                        .average()
                        .orElseThrow();
            case LOAD_TIME -> modulator.loadTime();
            case DELOAD_TIME -> modulator.deloadTime();
            case ENDURANCE -> link.bitsUntilEmpty(scheme);
        };
    }
}
