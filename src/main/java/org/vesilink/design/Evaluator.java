package org.vesilink.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vesilink.batch.BatchModel;
import org.vesilink.coding.DataBits;
import org.vesilink.link.LinkModel;
import org.vesilink.link.MemoryBudget;
import org.vesilink.link.Performance;
import org.vesilink.link.fast.Accuracy;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/**
 * Measures scenarios on fixed sequences. It keeps no state, so threads can share it.
 *
 * @param mostRounds the transmissions of each sequence that a sampled BER may take
 * @param salt gives it noise of its own; with 0 it has the BER study's
 * @param vesicles how a batch is judged
 */
record Evaluator(List<DataBits> sequences, int mostRounds, long salt, Accuracy accuracy, BatchChoice vesicles) {
    /**
     * With a spread, the BER that counts is the one that a share of the transmitters meets.
     *
     * @param draw see {@link BatchModel}
     */
    record BatchChoice(double share, BatchModel.Effort effort, int draw) {
        static final BatchChoice MEDIAN = new BatchChoice(0.5, BatchModel.Effort.STUDY, 0);
    }

    Evaluator(List<DataBits> sequences, int mostRounds, long salt) {
        this(sequences, mostRounds, salt, Accuracy.TABULATED, BatchChoice.MEDIAN);
    }

    Evaluator rough() {
        return new Evaluator(sequences, mostRounds, salt, Accuracy.ROUGH, vesicles);
    }

    Evaluator with(BatchChoice value) {
        return new Evaluator(sequences, mostRounds, salt, accuracy, value);
    }

    Evaluator withRounds(int value) {
        return new Evaluator(sequences, value, salt, accuracy, vesicles);
    }

    LinkModel link(Scenario scenario) {
        return new LinkModel(scenario, sequences);
    }

    BatchModel batch(LinkModel link) {
        return new BatchModel(link, vesicles.effort, vesicles.draw);
    }

    /** A sweep has hundreds of points, so a sampled one gets no more transmissions of each sequence than this. */
    static final int SWEEP_ROUNDS = 200;

    private static final int ITERATIVE_ROUNDS = 1000;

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
        Limits.requireRoomFor(scenario);
        Limits.require(
                "points × schemes × bits in the sequences",
                studies * scenario.sentInStudy() * goal.metric().studies(),
                Limits.STUDY_BITS);
    }

    /** Nothing where the scheme cannot run, or the scenario passes a limit. */
    private Optional<Performance> attempt(
            Supplier<Scenario> scenario, Scheme scheme, Function<LinkModel, Performance> measure) {
        try {
            Scenario point = scenario.get();
            return MemoryBudget.run(
                    point,
                    () -> Optional.of(new LinkModel(point, sequences, 0, accuracy))
                            .filter(link -> link.modulator().supports(scheme))
                            .map(measure));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** Exact, or else sampled. */
    Optional<Performance> performance(Supplier<Scenario> scenario, Scheme scheme) {
        return attempt(
                scenario,
                scheme,
                link -> batch(link).measure(scheme, mostRounds, salt).atYield(vesicles.share));
    }

    /** Exact, or else a smooth estimate that costs no sampling. */
    Optional<Performance> estimated(Supplier<Scenario> scenario, Scheme scheme) {
        return attempt(scenario, scheme, link -> batch(link).estimate(scheme).atYield(vesicles.share));
    }

    /** That estimate's BER; NaN where there is none. */
    double estimate(Supplier<Scenario> scenario, Scheme scheme) {
        return estimated(scenario, scheme).map(Performance::ber).orElse(Double.NaN);
    }

    RateSearch.Found estimatedRate(DoubleFunction<Scenario> atRate, Scheme scheme, double target) {
        DoubleUnaryOperator berAtRate = rate -> estimate(() -> atRate.apply(rate), scheme);
        if (vesicles.effort != BatchModel.Effort.SEARCH
                || !atRate.apply(1).mode().isBatch()) {
            return RateSearch.highest(berAtRate, target);
        }
        // The nominal vesicle costs little, and tells the optimiser where to look.
        RateSearch.Found nominal = estimatedRate(rate -> atRate.apply(rate).nominal(), scheme, target);
        return RateSearch.highestNear(nominal.rate(), berAtRate, target);
    }

    /** A sampled BER gets as many transmissions as the target needs, up to the scenario's trials. */
    RateSearch.Found highestRate(DoubleFunction<Scenario> atRate, Scheme scheme, double target) {
        Scenario scenario = atRate.apply(1);
        if (!scenario.mode().mustSample()) {
            return estimatedRate(atRate, scheme, target);
        }
        // Turbo equalisation costs far more for each transmission, and its steep curve needs fewer to place the rate.
        int usual = scenario.chain().isIterative() ? Math.min(mostRounds, ITERATIVE_ROUNDS) : mostRounds;
        Evaluator sampler = withRounds(SampleSize.rounds(scenario, target, usual));
        return new SampledRateSearch(
                        rate -> estimate(() -> atRate.apply(rate), scheme),
                        rate -> sampler.performance(() -> atRate.apply(rate), scheme),
                        target)
                .search();
    }

    /** The metric for each scheme; for one that has no value, the reason goes to {@code problems}. */
    Map<Scheme, Measurement> measure(Goal goal, Scenario scenario, List<Scheme> schemes, Consumer<String> problems) {
        Metric metric = goal.metric();
        return MemoryBudget.run(scenario, () -> {
            Metric.Meter meter = metric.meter(this, scenario, goal.targetBer());
            Map<Scheme, Measurement> measurements = new TreeMap<>();
            for (Scheme scheme : schemes) {
                boolean runs = metric.canMeasure(meter.modulator(), scheme);
                Measurement measurement = runs ? meter.measure().apply(scheme) : Measurement.NONE;
                measurements.put(scheme, measurement);
                if (!runs) {
                    meter.modulator().whyUnavailable(List.of(scheme)).ifPresent(problems);
                } else if (measurement.tooFewTrials()) {
                    problems.accept(
                            scheme.label() + " may reach the target BER, but the trials are too few to show it.");
                } else if (!measurement.hasValue()) {
                    problems.accept(scheme.label() + " " + metric.whyNoValue());
                }
            }
            return measurements;
        });
    }

    /** One scheme's metric; it has no value if the scenario is refused. */
    Measurement measureIfValid(Goal goal, Supplier<Scenario> scenario, Scheme scheme) {
        try {
            return measure(goal, scenario.get(), List.of(scheme), problem -> {}).getOrDefault(scheme, Measurement.NONE);
        } catch (InputException infeasible) {
            return Measurement.NONE;
        }
    }
}
