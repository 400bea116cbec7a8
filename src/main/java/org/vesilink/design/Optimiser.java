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
    public static Optimum optimise(Scenario scenario, Constraints constraints, Progress progress) {
        Evaluator.requireAffordable(
                scenario,
                new Goal(Metric.BER, 0),
                STUDIES_AT_MOST * (1.0 + constraints.freedoms().size()));
        Limits.requireCountable(scenario.parameters());
        if (constraints.freedoms().contains(DesignVariable.RULES)) {
            Limits.require(
                    "the own schemes, with the one that the optimiser adds",
                    scenario.chain().ownSchemes().size() + 1.0,
                    Limits.OWN_SCHEMES);
        }
        return new Optimiser(scenario, constraints.targetBer()).run(constraints, progress);
    }

    private Optimum run(Constraints constraints, Progress progress) {
        boolean preloaded = scenario.parameters().is(Parameter.START, Keyword.PRELOADED);
        List<Supplier<Design>> searches = new ArrayList<>();
        (constraints.allowPreload() && !preloaded ? List.of(Scheme.MEM, Scheme.MAM) : List.<Scheme>of())
                .forEach(scheme -> searches.add(() -> tune(scheme, true)));
        int plainFrom = searches.size();
        Stream.concat(
                        Stream.of(Scheme.MEM, Scheme.MAM, Scheme.OOK, Scheme.OOK_GI),
                        scenario.schemes().stream().filter(Scheme::isOwn))
                .forEach(scheme -> searches.add(() -> tune(scheme, preloaded)));
        double share = 1.0 / (1 + 2 * constraints.freedoms().size());
        Runnable tick = progress.stage(0, share).counter(searches.size() + 1L);
        List<DesignResult> found = Parallel.map(searches, each -> {
            DesignResult result = judge(search, each.get());
            tick.run();
            return result;
        });
        DesignResult baseline =
                best(Parallel.map(Scheme.PAPER, scheme -> judge(report, Design.paper(scheme, scenario.chain()))));
        DesignResult plain = better(
                baseline,
                judge(report, best(found.subList(plainFrom, found.size())).design()));
        DesignResult chosen =
                plainFrom == 0 ? plain : better(plain, judge(report, best(found).design()));
        tick.run();
        List<DesignResult> starts = Stream.of(best(found.subList(plainFrom, found.size())), best(found))
                .distinct()
                .toList();
        List<Optimum.Step> steps = widen(starts, chosen, constraints.freedoms(), progress.stage(share, 1));
        DesignResult last =
                steps.isEmpty() ? chosen : steps.get(steps.size() - 1).result();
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
    private record Branch(Candidate candidate, DesignResult searched, boolean withRules) {}

    /**
     * What one more freedom has made of a branch.
     *
     * @param reported how the new design does on the scenario's sequences; empty if the freedom brought none
     * @param undecided the designs that lost only because their sample was too small
     */
    private record Extension(Branch branch, Optional<DesignResult> reported, List<DesignResult> undecided) {}

    /**
     * Adds one freedom after another. A freedom can lead the search away from a better design, so each is added to the result of every subset of
     * the earlier ones, and the best of all is reported. A run thus includes every run with fewer freedoms, and cannot be worse than one.
     */
    private List<Optimum.Step> widen(
            List<DesignResult> starts, DesignResult tuned, Set<DesignVariable> freedoms, Progress progress) {
        List<Branch> branches = new ArrayList<>();
        for (DesignResult start : starts) {
            branches.add(new Branch(
                    Candidate.of(start.design(), start.design().applyTo(scenario, start.rate())), start, false));
        }
        Runnable tick = progress.counter(starts.size() * ((1L << freedoms.size()) - 1));
        List<Optimum.Step> steps = new ArrayList<>();
        List<DesignResult> reported = new ArrayList<>(List.of(tuned));
        for (DesignVariable freedom : freedoms.stream().sorted().toList()) {
            List<Extension> extensions = Parallel.map(branches, branch -> {
                Extension extension = extend(branch, freedom);
                tick.run();
                return extension;
            });
            List<DesignResult> undecided = new ArrayList<>();
            for (Extension extension : extensions) {
                if (!branches.contains(extension.branch)) {
                    branches.add(extension.branch);
                }
                extension.reported.ifPresent(reported::add);
                extension.reported.ifPresent(undecided::add);
                undecided.addAll(extension.undecided);
            }
            DesignResult leader = best(reported);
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
    private Extension extend(Branch from, DesignVariable freedom) {
        boolean withRules = from.withRules || freedom == DesignVariable.RULES;
        ChainSearch chains = new ChainSearch(scenario, target, search.rough());
        Branch leader = new Branch(from.candidate, from.searched, withRules);
        List<DesignResult> undecided = new ArrayList<>();
        for (Candidate rival : chains.widen(from.candidate, from.searched.rate(), freedom, withRules)) {
            DesignResult result = judge(search, rival.design());
            if (better(leader.searched, result).equals(result)) {
                leader = new Branch(rival, result, withRules);
            } else if (mayBeBetter(result, leader.searched)) {
                undecided.add(result);
            }
        }
        boolean gained = !leader.searched.equals(from.searched);
        return new Extension(
                leader, gained ? Optional.of(judge(report, leader.searched.design())) : Optional.empty(), undecided);
    }

    /** Whether a larger sample might show the rival to be the better one. */
    private boolean mayBeBetter(DesignResult rival, DesignResult leader) {
        if (rival.equals(leader) || rival.interval().isEmpty()) {
            return false;
        }
        return target.isEmpty() ? rival.ber() == 0 && leader.ber() > 0 : rival.status() == TargetStatus.TOO_FEW_TRIALS;
    }

    private Design tune(Scheme scheme, boolean preload) {
        if (target.isEmpty()) {
            return TimingTuner.tune(search, scenario, scheme, preload).design();
        }
        Design design = Design.paper(scheme, scenario.chain());
        RateSearch.Found found = estimatedRate(design);
        for (int round = 0; round < ROUNDS; round++) {
            Design next = TimingTuner.tune(search, scenario.atRate(found.rate()), scheme, preload)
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
    private DesignResult judge(Evaluator evaluator, Design design) {
        RateSearch.Found found = target.isEmpty()
                ? new RateSearch.Found(scenario.rate(), TargetStatus.REACHED)
                : new Evaluator(evaluator.sequences(), search.mostRounds(), search.salt() + 1)
                        .highestRate(rate -> design.applyTo(scenario, rate), design.scheme(), target.getAsDouble());
        DesignResult result = at(evaluator, design, found);
        for (int step = 0; step < ROUNDS && result.reached() && result.ber() > target.orElse(1); step++) {
            result = at(
                    evaluator,
                    design,
                    new RateSearch.Found(Numbers.round(0.99 * result.rate(), 4), TargetStatus.REACHED));
        }
        if (result.ber() > target.orElse(1)) {
            return result.withStatus(
                    result.bounds().low() > target.orElse(1) ? TargetStatus.NOT_REACHED : TargetStatus.TOO_FEW_TRIALS);
        }
        return result;
    }

    private DesignResult at(Evaluator evaluator, Design design, RateSearch.Found found) {
        Optional<Performance> got =
                evaluator.performance(() -> design.applyTo(scenario, found.rate()), design.scheme());
        return new DesignResult(
                design,
                found.rate(),
                got.map(Performance::ber).orElse(Double.NaN),
                got.flatMap(Performance::interval),
                found.status());
    }

    /** Lower is better. A design that misses the target ranks behind all that meet it. */
    private double cost(DesignResult result) {
        // Of a sampled BER only the interval's top is sure.
        return target.isEmpty()
                ? result.interval().map(Interval::high).orElse(result.ber())
                : result.reached() ? 1 / result.rate() : 1e6 * (1 + result.ber());
    }

    private DesignResult best(List<DesignResult> verdicts) {
        return Collections.min(verdicts, Comparator.comparingDouble(this::cost));
    }

    private DesignResult better(DesignResult incumbent, DesignResult challenger) {
        return cost(challenger) < (1 - WORTHWHILE) * cost(incumbent) ? challenger : incumbent;
    }
}
