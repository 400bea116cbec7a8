package org.vesilink.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vesilink.coding.Codes;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Parallel;

/** Takes on one freedom after another, each time from the best design so far. It sees only the search's own sequences, and samples nothing. */
final class ChainSearch {
    private static final int ROUNDS = 2;
    private static final int EVALUATIONS_FOR_EACH_NUMBER = 18;
    private static final List<String> PREAMBLES = List.of("1", "10", "11", "100", "110", "1000");
    private static final List<String> CODES = List.of(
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

    ChainSearch(Scenario scenario, OptionalDouble target, Evaluator evaluator) {
        this.scenario = scenario;
        this.target = target;
        this.evaluator = evaluator;
    }

    /** The candidates worth judging once a freedom is added to the best so far, which runs at {@code rate}. */
    List<Candidate> widen(Candidate best, double rate, DesignVariable freedom, boolean withRules) {
        Chain chain = best.chain();
        Modulator modulator =
                new Modulator(best.design().applyTo(scenario, rate).parameters());
        // What was tuned against a cold start is no guide once there is a preamble, so the rules also start afresh.
        Stream<Candidate> fresh = withRules
                ? Stream.of(best.withRules(modulator, 1))
                : Stream.of(plain(best, Scheme.OOK, rate), plain(best, Scheme.MEM, rate));
        List<Candidate> starts = switch (freedom) {
            case RULES -> List.of(best.withRules(modulator, 1), best.withRules(modulator, 0.6));
            case PREAMBLE ->
                Parallel.map(
                        Stream.concat(Stream.of(best), fresh).toList(),
                        each -> bestOf(PREAMBLES.stream()
                                .map(bits -> each.with(chain.withPreamble(new SentBits(bits))))
                                .toList()));
            case RECEIVER ->
                Stream.concat(
                                Stream.of(best),
                                withRules ? fresh.filter(other -> best.family().isPresent()) : fresh)
                        .flatMap(ChainSearch::receivers)
                        .toList();
            // The times that suit a code show only once they are tuned for it, so the codes are ranked twice.
            case CODE -> List.of(bestOf(codes(tune(bestOf(codes(best))).candidate)));
        };
        List<Scored> tuned = Parallel.map(starts, this::tune);
        // An estimate and an exact value cannot be ranked against each other, so the best of each goes on.
        return Stream.of(true, false)
                .flatMap(exact -> tuned.stream()
                        .filter(each -> each.candidate.chain().isExact() == exact)
                        .min(Comparator.comparingDouble(Scored::cost))
                        .stream())
                .map(Scored::candidate)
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
                with.apply(paper.withKind(ReceiverKind.FEEDBACK)).withWindow(0.1, 0.9),
                with.apply(paper).withWindow(0.25, 0.75));
    }

    private static List<Candidate> codes(Candidate from) {
        return CODES.stream()
                .map(name -> Codes.named("code", name))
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

    /** The numbers and the rate take turns. */
    private Scored tune(Candidate start) {
        Scored best = score(start);
        int count = start.numbers().length;
        for (int round = 0; round < ROUNDS && count > 0; round++) {
            double rate = best.rate;
            List<Scored> tried = new ArrayList<>();
            TimingTuner.descend(
                    numbers -> {
                        tried.add(new Scored(start.at(numbers), rate, logBer(start.at(numbers), rate)));
                        return tried.get(tried.size() - 1).cost;
                    },
                    Arrays.copyOf(best.candidate.numbers(), Math.max(2, count)),
                    EVALUATIONS_FOR_EACH_NUMBER * Math.max(2, count));
            Scored next = score(Collections.min(tried, Comparator.comparingDouble(Scored::cost)).candidate);
            best = next.cost < best.cost ? next : best;
        }
        return best;
    }
}
