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

    /** The limit on a study's size counts this many studies for the timings, and as many again for each freedom. */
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
        List<Verdict> starts = Stream.of(best(found.subList(plainFrom, found.size())), best(found))
                .distinct()
                .toList();
        List<Optimum.Step> steps = widen(starts, chosen, brief.freedoms(), progress.stage(share, 1));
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

    /**
     * The design that the search has found with some of the freedoms.
     *
     * @param searched how it does on the search's own sequences
     * @param withRules whether own rules are among those freedoms
     */
    private record Branch(Candidate candidate, Verdict searched, boolean withRules) {}

    /**
     * What one more freedom has made of a branch.
     *
     * @param reported how the new design does on the scenario's sequences; empty if the freedom brought none
     * @param undecided the designs that lost only because their sample was too small
     */
    private record Extension(Branch branch, Optional<Verdict> reported, List<Verdict> undecided) {}

    /**
     * Adds one freedom after another. A freedom can lead the search away from a better design, so each is added to the result of every subset of
     * the earlier ones, and the best of all is reported. A run thus includes every run with fewer freedoms, and cannot be worse than one.
     */
    private List<Optimum.Step> widen(List<Verdict> starts, Verdict tuned, Set<Freedom> freedoms, Progress progress) {
        List<Branch> branches = new ArrayList<>();
        for (Verdict start : starts) {
            branches.add(new Branch(
                    Candidate.of(start.design(), start.design().applyTo(scenario, start.rate())), start, false));
        }
        Runnable tick = progress.counter(starts.size() * ((1L << freedoms.size()) - 1));
        List<Optimum.Step> steps = new ArrayList<>();
        List<Verdict> reported = new ArrayList<>(List.of(tuned));
        for (Freedom freedom : freedoms.stream().sorted().toList()) {
            List<Extension> extensions = Parallel.map(branches, branch -> {
                Extension extension = extend(branch, freedom);
                tick.run();
                return extension;
            });
            List<Verdict> undecided = new ArrayList<>();
            for (Extension extension : extensions) {
                if (!branches.contains(extension.branch)) {
                    branches.add(extension.branch);
                }
                extension.reported.ifPresent(reported::add);
                extension.reported.ifPresent(undecided::add);
                undecided.addAll(extension.undecided);
            }
            Verdict leader = best(reported);
            steps.add(new Optimum.Step(
                    freedom,
                    leader,
                    undecided.stream()
                            .filter(rival -> mayBeBetter(rival, leader))
                            .findFirst()));
        }
        return steps;
    }

    /** A freedom is used only if it gains on the search's own sequences. */
    private Extension extend(Branch from, Freedom freedom) {
        boolean withRules = from.withRules || freedom == Freedom.RULES;
        ChainSearch chains = new ChainSearch(scenario, target, search.rough());
        Branch leader = new Branch(from.candidate, from.searched, withRules);
        List<Verdict> undecided = new ArrayList<>();
        for (Candidate rival : chains.widen(from.candidate, from.searched.rate(), freedom, withRules)) {
            Verdict verdict = judge(search, rival.design());
            if (better(leader.searched, verdict).equals(verdict)) {
                leader = new Branch(rival, verdict, withRules);
            } else if (mayBeBetter(verdict, leader.searched)) {
                undecided.add(verdict);
            }
        }
        boolean gained = !leader.searched.equals(from.searched);
        return new Extension(
                leader, gained ? Optional.of(judge(report, leader.searched.design())) : Optional.empty(), undecided);
    }

    /** Whether a larger sample might show the rival to be the better one. */
    private boolean mayBeBetter(Verdict rival, Verdict leader) {
        if (rival.equals(leader) || rival.interval().isEmpty()) {
            return false;
        }
        return target.isEmpty() ? rival.ber() == 0 && leader.ber() > 0 : rival.status() == TargetStatus.TOO_FEW_TRIALS;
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
                ? new RateSearch.Found(scenario.rate(), TargetStatus.REACHED)
                : new Evaluator(evaluator.sequences(), search.mostRounds(), search.salt() + 1)
                        .highestRate(rate -> design.applyTo(scenario, rate), design.scheme(), target.getAsDouble());
        Verdict verdict = at(evaluator, design, found);
        for (int step = 0; step < ROUNDS && verdict.reached() && verdict.ber() > target.orElse(1); step++) {
            verdict = at(
                    evaluator,
                    design,
                    new RateSearch.Found(Numbers.round(0.99 * verdict.rate(), 4), TargetStatus.REACHED));
        }
        if (verdict.ber() > target.orElse(1)) {
            return verdict.withStatus(
                    verdict.bounds().low() > target.orElse(1) ? TargetStatus.NOT_REACHED : TargetStatus.TOO_FEW_TRIALS);
        }
        return verdict;
    }

    private Verdict at(Evaluator evaluator, Design design, RateSearch.Found found) {
        Optional<Performance> got =
                evaluator.performance(() -> design.applyTo(scenario, found.rate()), design.scheme());
        return new Verdict(
                design,
                found.rate(),
                got.map(Performance::ber).orElse(Double.NaN),
                got.flatMap(Performance::interval),
                found.status());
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
