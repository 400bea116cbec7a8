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
import org.vesilink.coding.DataBits;
import org.vesilink.detection.Interval;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/**
 * Looks for a better design than the paper's. It searches on sequences and noise of its own, and reports on the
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

    /** The transmissions of each sequence that a sampled BER gets during the search. */
    private static final int SEARCH_ROUNDS = 3000;

    private final Scenario scenario;

    private final OptionalDouble target;
    private final Evaluator search;
    private final Evaluator report;

    private Optimiser(Scenario scenario, OptionalDouble target) {
        this.scenario = scenario;
        this.target = target;
        report = new Evaluator(scenario.ber().sequences().list(), scenario.ber().trials(), 0);
        search = new Evaluator(
                searchSequences(scenario.ber().sequences()),
                Math.min(SEARCH_ROUNDS, scenario.ber().trials()),
                SEARCH_SEED);
    }

    /** As long as the scenario's, and at least as many as the standard study's. None is among the scenario's, if they are long enough to avoid. */
    static List<DataBits> searchSequences(Sequences own) {
        List<DataBits> unseen = own.list();
        Set<DataBits> taken = new HashSet<>(unseen);
        UniformRandomProvider random = new SplitMix64(own.seed() ^ SEARCH_SEED);
        int count = (int) Math.max(
                unseen.size(),
                Math.min(
                        Sequences.STANDARD.count(),
                        Sequences.STANDARD.totalBits() / unseen.get(0).length()));
        return IntStream.range(0, count)
                .mapToObj(i -> Stream.generate(() ->
                                DataBits.random(unseen.get(i % unseen.size()).length(), random))
                        .limit(100)
                        .filter(bits -> !taken.contains(bits))
                        .findFirst()
                        .orElseGet(() -> unseen.get(i % unseen.size())))
                .toList();
    }

    /** Runs on all cores. */
    public static Optimum optimise(Scenario scenario, Brief brief, Progress progress) {
        Evaluator.requireAffordable(
                scenario,
                new Goal(Metric.BER, 0),
                STUDIES_AT_MOST * (1.0 + brief.freedoms().size()));
        Limits.requireCountable(scenario.parameters());
        if (brief.freedoms().contains(Freedom.RULES)) {
            Limits.require(
                    "the own schemes, with the one that the optimiser adds",
                    scenario.chain().ownSchemes().size() + 1.0,
                    Limits.OWN_SCHEMES);
        }
        return new Optimiser(scenario, brief.targetBer()).run(brief, progress);
    }

    private Optimum run(Brief brief, Progress progress) {
        boolean preloaded = scenario.parameters().is(Parameter.START, Keyword.PRELOADED);
        List<Supplier<Design>> searches = new ArrayList<>();
        (brief.allowPreload() && !preloaded ? List.of(Scheme.MEM, Scheme.MAM) : List.<Scheme>of())
                .forEach(scheme -> searches.add(() -> tune(scheme, true)));
        int plainFrom = searches.size();
        Stream.concat(
                        Stream.of(Scheme.MEM, Scheme.MAM, Scheme.OOK, Scheme.OOK_GI),
                        scenario.schemes().stream().filter(Scheme::isOwn))
                .forEach(scheme -> searches.add(() -> tune(scheme, preloaded)));
        double share = 1.0 / (1 + 2 * brief.freedoms().size());
        Runnable tick = progress.stage(0, share).counter(searches.size() + 1L);
        List<Verdict> found = Parallel.map(searches, each -> {
            Verdict verdict = judge(search, each.get());
            tick.run();
            return verdict;
        });
        Verdict baseline =
                best(Parallel.map(Scheme.PAPER, scheme -> judge(report, Design.paper(scheme, scenario.chain()))));
        Verdict plain = better(
                baseline,
                judge(report, best(found.subList(plainFrom, found.size())).design()));
        Verdict chosen =
                plainFrom == 0 ? plain : better(plain, judge(report, best(found).design()));
        tick.run();
        List<Optimum.Step> steps = brief.freedoms().isEmpty()
                ? List.of()
                : widen(best(found), chosen, brief.freedoms(), progress.stage(share, 1));
        Verdict last = steps.isEmpty() ? chosen : steps.get(steps.size() - 1).verdict();
        double paperBer = Scheme.PAPER.stream()
                .flatMap(scheme -> report
                        .performance(
                                () -> Design.paper(scheme, scenario.chain()).applyTo(scenario, last.rate()), scheme)
                        .stream())
                .mapToDouble(Performance::ber)
                .min()
                .orElseThrow();
        Scenario result = last.design()
                .applyTo(scenario, last.rate())
                .withBer(scenario.ber()
                        .withRates(List.of(last.rate()))
                        .withBuffers(List.of(scenario.parameters().number(Parameter.BUFFER_MOLARITY)))
                        .withMethod(BerMethod.EXACT));
        return new Optimum(
                scenario,
                result,
                target,
                last,
                baseline,
                paperBer,
                chosen,
                plainFrom == 0 ? Optional.empty() : Optional.of(plain),
                steps);
    }

    /** A freedom is used only if it gains on the search's own sequences. What the scenario's then show is reported, whatever it is. */
    private List<Optimum.Step> widen(Verdict searched, Verdict reported, Set<Freedom> freedoms, Progress progress) {
        ChainSearch chains = new ChainSearch(scenario, target, search.rough());
        Runnable tick = progress.counter(2L * freedoms.size());
        Verdict leader = searched;
        Candidate candidate = Candidate.of(leader.design(), leader.design().applyTo(scenario, leader.rate()));
        List<Optimum.Step> steps = new ArrayList<>();
        Verdict shown = reported;
        for (Freedom freedom : freedoms.stream().sorted().toList()) {
            Verdict before = leader;
            for (Candidate rival : chains.widen(candidate, leader.rate(), freedom, freedoms.contains(Freedom.RULES))) {
                Verdict verdict = judge(search, rival.design());
                if (better(leader, verdict).equals(verdict)) {
                    leader = verdict;
                    candidate = rival;
                }
            }
            tick.run();
            shown = leader.equals(before) ? shown : judge(report, leader.design());
            steps.add(new Optimum.Step(freedom, shown));
            tick.run();
        }
        return steps;
    }

    private Design tune(Scheme scheme, boolean preload) {
        if (target.isEmpty()) {
            return Tuner.tune(search, scenario, scheme, preload).design();
        }
        Design design = Design.paper(scheme, scenario.chain());
        RateSearch.Found found = estimatedRate(design);
        for (int round = 0; round < ROUNDS; round++) {
            Design next = Tuner.tune(search, scenario.atRate(found.rate()), scheme, preload)
                    .design();
            RateSearch.Found faster = estimatedRate(next);
            if (found.reached() && !(faster.rateOrNaN() > found.rate())) {
                break;
            }
            design = next;
            found = faster;
        }
        return design;
    }

    private RateSearch.Found estimatedRate(Design design) {
        return search.estimatedRate(rate -> design.applyTo(scenario, rate), design.scheme(), target.orElseThrow());
    }

    /** The rate is found with the search's noise, and the BER there drawn with the evaluator's own. Should that miss the target, the rate steps down. */
    private Verdict judge(Evaluator evaluator, Design design) {
        RateSearch.Found found = target.isEmpty()
                ? new RateSearch.Found(scenario.rate(), true)
                : new Evaluator(evaluator.sequences(), search.mostRounds(), search.salt() + 1)
                        .highestRate(rate -> design.applyTo(scenario, rate), design.scheme(), target.getAsDouble());
        Verdict verdict = at(evaluator, design, found);
        for (int step = 0; step < ROUNDS && verdict.reached() && verdict.ber() > target.orElse(1); step++) {
            verdict = at(evaluator, design, new RateSearch.Found(Numbers.round(0.99 * verdict.rate(), 4), true));
        }
        return verdict.ber() > target.orElse(1)
                ? new Verdict(design, verdict.rate(), verdict.ber(), verdict.interval(), false)
                : verdict;
    }

    private Verdict at(Evaluator evaluator, Design design, RateSearch.Found found) {
        Optional<Performance> got =
                evaluator.performance(() -> design.applyTo(scenario, found.rate()), design.scheme());
        return new Verdict(
                design,
                found.rate(),
                got.map(Performance::ber).orElse(Double.NaN),
                got.flatMap(Performance::interval),
                found.reached());
    }

    /** Lower is better. A design that misses the target ranks behind all that meet it. */
    private double cost(Verdict verdict) {
        // Of a sampled BER only the interval's top is sure.
        return target.isEmpty()
                ? verdict.interval().map(Interval::high).orElse(verdict.ber())
                : verdict.reached() ? 1 / verdict.rate() : 1e6 * (1 + verdict.ber());
    }

    private Verdict best(List<Verdict> verdicts) {
        return Collections.min(verdicts, Comparator.comparingDouble(this::cost));
    }

    private Verdict better(Verdict incumbent, Verdict challenger) {
        return cost(challenger) < (1 - WORTHWHILE) * cost(incumbent) ? challenger : incumbent;
    }
}
