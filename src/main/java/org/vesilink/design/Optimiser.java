package org.vesilink.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.coding.Bits;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/**
 * Looks for better transmitter choices than the paper's. It searches on sequences of its own, and reports on the
 * scenario's, which the search has not seen.
 */
public final class Optimiser {
    /** Mixed into the seed, so that the search's sequences differ from the scenario's. */
    private static final long SEARCH_SEED = 0x5EA2C4ED5EEDL;
    /** Tuning and the rate search take turns this often. */
    private static final int ROUNDS = 3;
    /** A gain of less than this share is no gain. */
    private static final double WORTHWHILE = 1e-3;

    private static final int STUDIES_AT_MOST = 1500;

    private final Scenario scenario;
    private final Parameters parameters;
    private final OptionalDouble target;
    private final Evaluator search;
    private final Evaluator report;

    /**
     * A design as it does on the scenario's sequences.
     *
     * @param rate the scenario's, or with a target the highest that meets it
     * @param reached false if no rate meets the target
     */
    public record Verdict(Design design, double rate, double ber, boolean reached) {}

    private Optimiser(Scenario scenario, OptionalDouble target) {
        this.scenario = scenario;
        this.target = target;
        parameters = scenario.parameters();
        report = Evaluator.of(scenario);
        search = new Evaluator(
                searchSequences(scenario.ber().sequences()), scenario.ber().noise());
    }

    /** As long as the scenario's, and at least as many as the standard study's. None is among the scenario's, if they are long enough to avoid. */
    static List<Bits> searchSequences(Sequences own) {
        List<Bits> unseen = own.list();
        Set<Bits> taken = new HashSet<>(unseen);
        UniformRandomProvider random = new SplitMix64(own.seed() ^ SEARCH_SEED);
        int count = (int) Math.max(
                unseen.size(),
                Math.min(
                        Sequences.STANDARD.count(),
                        Sequences.STANDARD.totalBits() / unseen.get(0).length()));
        return IntStream.range(0, count)
                .mapToObj(i -> Stream.generate(
                                () -> Bits.random(unseen.get(i % unseen.size()).length(), random))
                        .limit(100)
                        .filter(bits -> !taken.contains(bits))
                        .findFirst()
                        .orElseGet(() -> unseen.get(i % unseen.size())))
                .toList();
    }

    /** Finds the lowest BER at the scenario's rate or, given a target BER, the highest rate that meets it. */
    public static Optimum optimise(
            Scenario scenario, OptionalDouble targetBer, boolean allowPreload, Progress progress) {
        Evaluator.requireAffordable(scenario, new Goal(Metric.BER, 0), STUDIES_AT_MOST);
        Limits.requireCountable(scenario.parameters());
        return new Optimiser(scenario, targetBer).run(allowPreload, progress);
    }

    private Optimum run(boolean allowPreload, Progress progress) {
        boolean preloaded = parameters.is(Parameter.START, Keyword.PRELOADED);
        List<Supplier<Design>> searches = new ArrayList<>();
        List<Scheme> steered = List.of(Scheme.MEM, Scheme.MAM);
        (allowPreload && !preloaded ? steered : List.<Scheme>of())
                .forEach(scheme -> searches.add(() -> tune(scheme, true)));
        int plainFrom = searches.size();
        Stream.concat(steered.stream(), Stream.of(Scheme.OOK, Scheme.OOK_GI))
                .forEach(scheme -> searches.add(() -> tune(scheme, preloaded)));
        Runnable tick = progress.counter(searches.size() + 1L);
        List<Verdict> found = Parallel.map(searches, each -> {
            Verdict verdict = judge(search, each.get());
            tick.run();
            return verdict;
        });
        Verdict baseline = best(Parallel.map(Scheme.PAPER, scheme -> judge(report, Design.paper(scheme))));
        Verdict plain = better(baseline, judge(report, best(found.subList(plainFrom, found.size())).design));
        Verdict chosen = plainFrom == 0 ? plain : better(plain, judge(report, best(found).design));
        double paperBer = Scheme.PAPER.stream()
                .mapToDouble(scheme -> report.ber(at(Design.paper(scheme), chosen.rate), scheme))
                .filter(Double::isFinite)
                .min()
                .orElseThrow();
        tick.run();
        Scenario result = scenario.withParameters(at(chosen.design, chosen.rate))
                .withSchemes(List.of(chosen.design.scheme()))
                .withBer(scenario.ber()
                        .withRates(List.of(chosen.rate))
                        .withBuffers(List.of(parameters.number(Parameter.BUFFER_MOLARITY)))
                        .withMethod(BerMethod.EXACT));
        return new Optimum(
                result, target, chosen, baseline, paperBer, plainFrom == 0 ? Optional.empty() : Optional.of(plain));
    }

    private double ownRate() {
        return 1 / parameters.number(Parameter.BIT_DURATION);
    }

    private Parameters at(Design design, double rate) {
        return rate == ownRate() ? design.applyTo(parameters) : design.applyTo(parameters, rate);
    }

    private Design tune(Scheme scheme, boolean preload) {
        if (target.isEmpty()) {
            return Tuner.tune(search, parameters, scheme, preload).design();
        }
        Design design = Design.paper(scheme);
        RateSearch.Found found = highestRate(search, design);
        for (int round = 0; round < ROUNDS; round++) {
            Design next = Tuner.tune(search, parameters.with(Parameter.BIT_DURATION, 1 / found.rate()), scheme, preload)
                    .design();
            RateSearch.Found faster = highestRate(search, next);
            if (found.reached() && !(faster.rateOrNaN() > found.rate())) {
                break;
            }
            design = next;
            found = faster;
        }
        return design;
    }

    private RateSearch.Found highestRate(Evaluator evaluator, Design design) {
        return RateSearch.highest(rate -> evaluator.ber(at(design, rate), design.scheme()), target.orElseThrow());
    }

    private Verdict judge(Evaluator evaluator, Design design) {
        RateSearch.Found found =
                target.isPresent() ? highestRate(evaluator, design) : new RateSearch.Found(ownRate(), true);
        return new Verdict(
                design, found.rate(), evaluator.ber(at(design, found.rate()), design.scheme()), found.reached());
    }

    /** Lower is better. A design that misses the target ranks behind all that meet it. */
    private double cost(Verdict verdict) {
        return target.isEmpty() ? verdict.ber : verdict.reached ? 1 / verdict.rate : 1e6 * (1 + verdict.ber);
    }

    private Verdict best(List<Verdict> verdicts) {
        return Collections.min(verdicts, Comparator.comparingDouble(this::cost));
    }

    private Verdict better(Verdict incumbent, Verdict challenger) {
        return cost(challenger) < (1 - WORTHWHILE) * cost(incumbent) ? challenger : incumbent;
    }
}
