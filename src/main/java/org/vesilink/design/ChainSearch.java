package org.vesilink.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vesilink.coding.Code;
import org.vesilink.coding.Codes;
import org.vesilink.coding.ConvolutionalCode;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.EvaluationMode;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Parallel;

/** Searches one design variable, from the best design so far. It sees only the search's own sequences, and samples nothing. */
final class ChainSearch {
    private static final int ROUNDS = 2;
    private static final int EVALUATIONS_PER_DIMENSION = 18;
    private static final List<String> PREAMBLES = List.of("1", "10", "11", "100", "110", "1000");
    private static final List<String> BLOCK_CODES = List.of(
            "bch-255-239",
            "bch-255-223",
            "bch-255-215",
            "bch-255-207",
            "bch-255-191",
            "bch-255-179",
            "bch-255-163",
            "bch-255-139",
            "bch-127-113",
            "bch-127-106",
            "bch-127-92",
            "bch-127-71",
            "bch-63-51",
            "bch-31-21",
            "bch-15-11",
            "bch-7-4",
            "4b5b",
            "manchester");

    private final Scenario scenario;
    private final OptionalDouble target;
    private final Evaluator evaluator;

    /** A candidate at its rate. Lower costs are better. */
    private record Scored(Candidate candidate, double rate, double cost) {}

    /** How the search knows a candidate's BER. Each estimate has a bias of its own, so only candidates of one kind can be ranked together. */
    private enum Knowledge {
        EXACT,
        ESTIMATE,
        UNION_BOUND;

        static Knowledge of(Candidate candidate) {
            if (candidate.chain().code() instanceof ConvolutionalCode) {
                return UNION_BOUND;
            }
            return EvaluationMode.mustSample(candidate.chain()) ? ESTIMATE : EXACT;
        }
    }

    ChainSearch(Scenario scenario, OptionalDouble target, Evaluator evaluator) {
        this.scenario = scenario;
        this.target = target;
        this.evaluator = evaluator;
    }

    /**
     * The candidates worth a closer look: the best for each kind of {@link Knowledge}.
     *
     * @param rate the rate at which the best design so far runs
     * @param withRules whether own rules are allowed
     */
    List<Candidate> search(DesignVariable variable, Candidate best, double rate, boolean withRules) {
        List<Scored> tuned = Parallel.map(starts(variable, best, rate, withRules), this::tune);
        List<Candidate> finalists = new ArrayList<>();
        for (Knowledge kind : Knowledge.values()) {
            tuned.stream()
                    .filter(each -> Knowledge.of(each.candidate) == kind)
                    .min(Comparator.comparingDouble(Scored::cost))
                    .ifPresent(finalist -> finalists.add(finalist.candidate));
        }
        return finalists;
    }

    private List<Candidate> starts(DesignVariable variable, Candidate best, double rate, boolean withRules) {
        Scenario applied = best.design().applyTo(scenario, rate);
        // What was tuned for another preamble or receiver is no guide, so the timings also start afresh.
        List<Candidate> timings = new ArrayList<>(List.of(best));
        if (!withRules) {
            timings.add(plain(best, Scheme.OOK, rate));
            timings.add(plain(best, Scheme.MEM, rate));
        } else if (variable == DesignVariable.PREAMBLE || !best.hasOwnRules()) {
            timings.add(best.withRules(applied, 1));
        }
        return switch (variable) {
            case RULES -> List.of(best.withRules(applied, 1), best.withRules(applied, 0.6));
            case PREAMBLE -> Parallel.map(timings, each -> bestOf(preambles(each)));
            case RECEIVER -> timings.stream().flatMap(ChainSearch::receivers).toList();
            case CODE -> Parallel.map(codeFamilies(best), codes -> bestCode(best, codes));
        };
    }

    /** The times that suit a code show only once they are tuned for it, so the codes are ranked twice. */
    private Candidate bestCode(Candidate uncoded, List<Code> codes) {
        Candidate tunedForFirstChoice = tune(bestOf(withEach(uncoded, codes))).candidate;
        return bestOf(withEach(tunedForFirstChoice, codes));
    }

    private static List<Candidate> preambles(Candidate from) {
        return PREAMBLES.stream()
                .map(bits -> from.with(from.chain().withPreamble(new SentBits(bits))))
                .toList();
    }

    private Candidate plain(Candidate like, Scheme scheme, double rate) {
        Design design = Design.paper(scheme, like.chain());
        return Candidate.of(design, design.applyTo(scenario, rate));
    }

    private static Stream<Candidate> receivers(Candidate from) {
        Function<ReceiverSettings, Candidate> with =
                receiver -> from.with(from.chain().withReceiver(receiver));
        ReceiverSettings paper = ReceiverSettings.PAPER;
        return Stream.of(
                with.apply(paper.withKind(ReceiverKind.SEQUENCE).withMemory(4, 4, 1)),
                with.apply(paper.withKind(ReceiverKind.FEEDBACK)).with(new Candidate.Window(0.1, 0.9)),
                with.apply(paper).with(new Candidate.Window(0.25, 0.75)));
    }

    /** A convolutional code with soft decisions is left to {@link SoftSearch}. */
    private static List<List<Code>> codeFamilies(Candidate from) {
        List<Code> blockCodes =
                BLOCK_CODES.stream().map(name -> Codes.named("code", name)).toList();
        return from.chain().receiver().kind().isSoft()
                ? List.of(blockCodes)
                : List.of(blockCodes, List.copyOf(ConvolutionalCode.ALL));
    }

    private static List<Candidate> withEach(Candidate from, List<Code> codes) {
        return codes.stream()
                .map(code -> from.with(from.chain().withCode(code)))
                .toList();
    }

    private Candidate bestOf(List<Candidate> candidates) {
        return Collections.min(Parallel.map(candidates, this::score), Comparator.comparingDouble(Scored::cost))
                .candidate;
    }

    private double logBer(Candidate candidate, double rate) {
        Design design = candidate.design();
        return TimingTuner.logarithm(evaluator.estimate(() -> design.applyTo(scenario, rate), design.scheme()));
    }

    /** A candidate that misses the target ranks behind all that meet it. */
    private Scored score(Candidate candidate) {
        if (target.isEmpty()) {
            return new Scored(candidate, scenario.rate(), logBer(candidate, scenario.rate()));
        }
        Design design = candidate.design();
        RateSearch.Found found =
                evaluator.estimatedRate(rate -> design.applyTo(scenario, rate), design.scheme(), target.getAsDouble());
        return new Scored(
                candidate, found.rate(), found.reached() ? -found.rate() : Math.exp(logBer(candidate, found.rate())));
    }

    /** Tunes the coordinates at a fixed rate, then finds the rate anew, and so on. */
    private Scored tune(Candidate start) {
        Scored best = score(start);
        for (int round = 0; round < ROUNDS && start.coordinates().length > 0; round++) {
            Scored next = score(tunedAt(best.rate, best.candidate));
            best = next.cost < best.cost ? next : best;
        }
        return best;
    }

    private Candidate tunedAt(double rate, Candidate start) {
        // BOBYQA needs two dimensions. A second one that is only padding has no effect.
        int dimensions = Math.max(2, start.coordinates().length);
        List<Scored> tried = new ArrayList<>();
        ToDoubleFunction<double[]> cost = coordinates -> {
            Candidate candidate = start.at(coordinates);
            Scored scored = new Scored(candidate, rate, logBer(candidate, rate));
            tried.add(scored);
            return scored.cost;
        };
        TimingTuner.descend(
                cost, Arrays.copyOf(start.coordinates(), dimensions), EVALUATIONS_PER_DIMENSION * dimensions);
        return Collections.min(tried, Comparator.comparingDouble(Scored::cost)).candidate;
    }
}
