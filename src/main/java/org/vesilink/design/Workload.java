package org.vesilink.design;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

/**
 * The work that a search will probably take, counted in evaluations of its link. That gives each part its share of the progress bar
 * and, once an evaluation has been timed, the whole a duration. The counts were measured on searches of the standard study.
 */
final class Workload {
    /** The first evaluations are slow, as Java has yet to compile them. So they are repeated for up to this long. */
    private static final double TIMING_SECONDS = 3;

    /** Nor are they repeated for more than this share of the search. */
    private static final double TIMING_SHARE = 0.02;

    /** So many evaluations are timed together. A search has about as many tasks at one time, however many cores there are. */
    static final int AT_ONCE = 4;

    /** A sample of ±10% needs about so many errors, and a rate search takes about so many samples. */
    private static final double ERRORS_IN_A_SAMPLE = 400;

    private static final double SAMPLES_FOR_A_RATE = 4;

    /** What one transmission of all sequences costs, in evaluations. */
    private static final double ROUND = 0.06;

    private static final double ITERATIVE_ROUND = 1;

    /** The parts of a search, in their order, with the evaluations for one of their tasks: without a target BER, and with one. */
    enum Part {
        /** One of the paper's schemes. */
        BASELINE(2, 28),
        /** One scheme with a loading and a deloading time. */
        TIMINGS(70, 270),
        /** Here and for the next three, one branch of the {@link SubsetSearch}. */
        RULES(250, 280),
        PREAMBLE(80, 370),
        RECEIVER(400, 950),
        CODE(700, 1500),
        SOFT_SEARCH(5000, 8000),
        /** One stage's ceiling. */
        CEILINGS(0, 250);

        private final double atOneRate;
        private final double withTarget;

        Part(double atOneRate, double withTarget) {
            this.atOneRate = atOneRate;
            this.withTarget = withTarget;
        }

        static Part of(DesignVariable freedom) {
            return switch (freedom) {
                case RULES -> RULES;
                case PREAMBLE -> PREAMBLE;
                case RECEIVER -> RECEIVER;
                case CODE -> CODE;
            };
        }
    }

    private final Scenario scenario;
    private final Constraints constraints;
    private final Progress progress;
    private final Map<Part, Double> evaluations = new EnumMap<>(Part.class);

    Workload(Scenario scenario, Constraints constraints, Progress progress) {
        this.scenario = scenario;
        this.constraints = constraints;
        this.progress = progress;
        boolean preloaded = scenario.parameters().is(Parameter.START, Keyword.PRELOADED);
        boolean triesPreloading = constraints.allowPreload() && !preloaded;
        double ownRound = scenario.chain().isIterative() ? ITERATIVE_ROUND : ROUND;
        double scoring = scenario.mode().mustSample() ? sampling(ownRound) : 0;
        add(Part.BASELINE, Scheme.PAPER.size(), scoring);

        // A preloaded start adds a third dimension, which doubles a scheme's work.
        double tunings = (double) Optimiser.schemesToTune(scenario).stream()
                .filter(Scheme::needsThreshold)
                .count();
        add(Part.TIMINGS, tunings * (preloaded ? 2 : 1) + (triesPreloading ? 4 : 0), 3 * scoring);

        double branches = triesPreloading ? 2 : 1;
        for (DesignVariable freedom : constraints.variables().stream().sorted().toList()) {
            boolean samples = freedom == DesignVariable.RECEIVER || freedom == DesignVariable.CODE;
            add(Part.of(freedom), branches, 2 * (samples ? sampling(ownRound) : scoring));
            branches *= 2;
        }
        if (SoftSearch.applies(scenario, constraints.variables())) {
            add(Part.SOFT_SEARCH, 1, 2 * sampling(ITERATIVE_ROUND));
        }
        if (!constraints.variables().isEmpty()) {
            add(Part.CEILINGS, constraints.variables().size(), 0);
        }
    }

    private void add(Part part, double tasks, double samplingInEach) {
        evaluations.put(
                part,
                tasks * (samplingInEach + (constraints.targetBer().isPresent() ? part.withTarget : part.atOneRate)));
    }

    /** The evaluations that the samples of one design are worth. */
    private double sampling(double costOfRound) {
        double errorsInRound = constraints.targetBer().orElse(Goal.USUAL_TARGET)
                * scenario.ber().sequences().totalBits();
        double rounds = Math.min(
                ERRORS_IN_A_SAMPLE / errorsInRound,
                Math.min(Optimiser.SEARCH_ROUNDS, scenario.ber().trials()));
        return costOfRound * rounds * (constraints.targetBer().isPresent() ? SAMPLES_FOR_A_RATE : 1);
    }

    private double sum(Predicate<Part> wanted) {
        return evaluations.keySet().stream()
                .filter(wanted)
                .mapToDouble(evaluations::get)
                .sum();
    }

    /** One part's own progress, from 0 to 1. */
    Progress of(Part part) {
        double all = sum(any -> true);
        return progress.stage(
                sum(other -> other.compareTo(part) < 0) / all, sum(other -> other.compareTo(part) <= 0) / all);
    }

    /** To be run after each evaluation that tunes a timing. Their number is only a guess, so they never fill the whole part. */
    Runnable tuningCounter() {
        Progress part = of(Part.TIMINGS);
        Progress slowing = guessed -> part.report(Math.tanh(guessed));
        return slowing.counter(Math.round(0.6 * sum(Part.TIMINGS::equals)));
    }

    /**
     * Tells the progress how long the whole search will take.
     *
     * @param evaluations runs {@link #AT_ONCE} evaluations, on as many cores as it can get
     */
    void forecast(Runnable evaluations, LongSupplier nanoClock) {
        double runs = sum(any -> true) / AT_ONCE;
        double seconds = Double.POSITIVE_INFINITY;
        double spent = 0;
        while (spent < Math.min(TIMING_SECONDS, TIMING_SHARE * seconds)) {
            long start = nanoClock.getAsLong();
            evaluations.run();
            double took = (nanoClock.getAsLong() - start) / 1e9;
            spent += took;
            // Once Java has compiled them, the evaluations only scatter, and the fastest run would promise too much.
            seconds = took < seconds / runs / 2 ? took * runs : (seconds + took * runs) / 2;
        }
        progress.expect(Duration.ofMillis(Math.round(1e3 * seconds)));
    }
}
