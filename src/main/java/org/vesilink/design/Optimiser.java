package org.vesilink.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.batch.BatchModel;
import org.vesilink.coding.DataBits;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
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

    /** The limit on a study's size counts this many studies for the timings, and as many again for each freedom. */
    private static final int STUDIES_AT_MOST = 1500;

    /** The transmissions of each sequence that a sampled BER gets during the search. */
    static final int SEARCH_ROUNDS = 3000;

    /** The search lets this much fewer transmitters fail than it may, so that other vesicles reach the yield too. */
    private static final double YIELD_MARGIN = 0.15;

    private final Scenario scenario;

    private final Constraints constraints;
    private final OptionalDouble target;
    private final Evaluator training;
    private final DesignScorer scorer;

    /** The designs that have been measured on the test set, as several are asked for twice. */
    private final Map<Design, DesignResult> tested = new ConcurrentHashMap<>();

    private Optimiser(Scenario scenario, Constraints constraints) {
        this.scenario = scenario;
        this.constraints = constraints;
        target = constraints.targetBer();
        double wanted = constraints.yieldShare().orElse(0.5);
        double share = constraints.yieldShare().isPresent() ? wanted + YIELD_MARGIN * (1 - wanted) : wanted;
        BerSettings study = scenario.ber();
        training = new Evaluator(
                        searchSequences(study.sequences()), Math.min(SEARCH_ROUNDS, study.trials()), SEARCH_SEED)
                .with(new Evaluator.BatchChoice(share, BatchModel.Effort.SEARCH, 1));
        scorer = new DesignScorer(
                scenario,
                target,
                training,
                new Evaluator(study.sequences().list(), study.trials(), 0)
                        .with(new Evaluator.BatchChoice(share, BatchModel.Effort.STUDY, 2)));
    }

    /** As long as the scenario's, and at least as many as the standard study's. None is among the scenario's, if they are long enough to avoid. */
    static List<DataBits> searchSequences(Sequences own) {
        List<DataBits> unseen = own.list();
        Set<DataBits> taken = new HashSet<>(unseen);
        UniformRandomProvider random = new SplitMix64(own.seed() ^ SEARCH_SEED);
        double asManyBitsAsStandard =
                Sequences.STANDARD.totalBits() / unseen.get(0).length();
        int count = (int) Math.max(unseen.size(), Math.min(Sequences.STANDARD.count(), asManyBitsAsStandard));
        List<DataBits> sequences = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            DataBits counterpart = unseen.get(i % unseen.size());
            Stream<DataBits> draws = Stream.generate(() -> DataBits.random(counterpart.length(), random))
                    .limit(100);
            sequences.add(
                    draws.filter(bits -> !taken.contains(bits)).findFirst().orElse(counterpart));
        }
        return sequences;
    }

    /** Runs on all cores. */
    public static Optimum optimise(Scenario scenario, Constraints constraints, Progress progress) {
        return optimise(scenario, constraints, progress, unfinished -> {});
    }

    /** Hands {@code soFar} the baseline, and then each better design, as an unfinished result and on any thread. */
    public static Optimum optimise(
            Scenario scenario, Constraints constraints, Progress progress, Consumer<Optimum> soFar) {
        Evaluator.requireAffordable(
                scenario,
                new Goal(Metric.BER, 0),
                STUDIES_AT_MOST * (1.0 + constraints.variables().size()));
        Limits.requireCountable(scenario);
        if (constraints.variables().contains(DesignVariable.RULES)) {
            Limits.require(
                    "the own schemes, with the one that the optimiser adds",
                    scenario.chain().ownSchemes().size() + 1.0,
                    Limits.OWN_SCHEMES);
        }
        return new Optimiser(scenario, constraints).run(progress, soFar);
    }

    /** The paper's four, and the chosen own ones. The most promising come first. */
    public static List<Scheme> schemesToTune(Scenario scenario) {
        return Stream.concat(
                        Stream.of(Scheme.MEM, Scheme.MAM, Scheme.OOK, Scheme.OOK_GI),
                        scenario.schemes().stream().filter(Scheme::isOwn))
                .toList();
    }

    private Optimum run(Progress progress, Consumer<Optimum> soFar) {
        boolean preloaded = scenario.parameters().is(Parameter.START, Keyword.PRELOADED);
        boolean triesPreloading = constraints.allowPreload() && !preloaded;
        Workload work = new Workload(scenario, constraints, progress);
        work.forecast(() -> Parallel.map(Workload.AT_ONCE, this::evaluateTypicalDesign), System::nanoTime);

        DesignResult baseline = baseline(work.of(Workload.Part.BASELINE));
        BestSoFar bestSoFar =
                new BestSoFar(scorer, baseline, (timings, steps) -> soFar.accept(unfinished(baseline, timings, steps)));

        Runnable tick = work.tuningCounter();
        DesignResult bestAsGiven = scorer.best(tuneEach(schemesToTune(scenario), preloaded, bestSoFar, tick));
        List<DesignResult> all = new ArrayList<>(
                tuneEach(triesPreloading ? List.of(Scheme.MEM, Scheme.MAM) : List.of(), true, bestSoFar, tick));
        all.add(bestAsGiven);
        DesignResult bestOfAll = scorer.best(all);
        DesignResult asGiven = scorer.better(baseline, onTestSet(bestAsGiven.design()));
        DesignResult tuned = triesPreloading ? scorer.better(asGiven, onTestSet(bestOfAll.design())) : asGiven;
        work.of(Workload.Part.TIMINGS).report(1);

        List<DesignResult> starts = Stream.of(bestAsGiven, bestOfAll).distinct().toList();
        List<Optimum.Step> steps =
                new SubsetSearch(scorer, bestSoFar, work).run(starts, tuned, constraints.variables());
        DesignResult best = Optimum.last(tuned, steps);
        Stream<DesignResult> stages = Stream.concat(
                Stream.of(baseline, asGiven, tuned), steps.stream().map(Optimum.Step::result));
        Map<DesignResult, Measurement> ceilings = ceilings(stages);
        work.of(Workload.Part.CEILINGS).report(1);
        return new Optimum(
                scenario,
                scenarioWith(best),
                target,
                best,
                baseline,
                baselineBerAt(best.rate()),
                tuned,
                triesPreloading ? Optional.of(asGiven) : Optional.empty(),
                steps,
                batchResult(best),
                ceilings,
                false);
    }

    /** Its scenario has a name that says so, which a saved file keeps. */
    private Optimum unfinished(DesignResult baseline, DesignResult tuned, List<Optimum.Step> steps) {
        DesignResult best = Optimum.last(tuned, steps);
        Scenario marked = scenarioWith(best).named(scenario.figureSetup().freeName("Unfinished search"));
        return new Optimum(
                scenario,
                marked,
                target,
                best,
                baseline,
                baselineBerAt(best.rate()),
                tuned,
                Optional.empty(),
                steps,
                batchResult(best),
                Map.of(),
                true);
    }

    /** MAM as the search tries it, with times that differ by the number. Without a threshold MAM cannot run, and OOK stands in. */
    private double evaluateTypicalDesign(int number) {
        double share = 0.1 * (1 + number);
        Scheme scheme = new Modulator(scenario.parameters())
                        .operatingPoint()
                        .threshold()
                        .isPresent()
                ? Scheme.MAM
                : Scheme.OOK;
        Design design = new Design(
                scheme, Map.of(), Map.of(Parameter.LOAD_TIME, share, Parameter.DELOAD_TIME, share), scenario.chain());
        return training.estimate(() -> design.applyTo(scenario, scenario.rate()), scheme);
    }

    private DesignResult baseline(Progress progress) {
        Runnable tick = progress.counter(Scheme.PAPER.size());
        return scorer.best(Parallel.map(Scheme.PAPER, scheme -> {
            DesignResult result = onTestSet(Design.paper(scheme, scenario.chain()));
            tick.run();
            return result;
        }));
    }

    private DesignResult onTestSet(Design design) {
        // computeIfAbsent would hold up other threads for all that time.
        DesignResult result = tested.containsKey(design) ? tested.get(design) : scorer.onTestSet(design);
        tested.put(design, result);
        return result;
    }

    /** Only where rates are compared for several freedoms. */
    private Map<DesignResult, Measurement> ceilings(Stream<DesignResult> stages) {
        if (target.isEmpty() || constraints.variables().isEmpty()) {
            return Map.of();
        }
        List<DesignResult> distinct = stages.distinct().toList();
        List<Measurement> found = Parallel.map(distinct, stage -> Ceiling.of(training, scenario, stage));
        return IntStream.range(0, distinct.size()).boxed().collect(Collectors.toMap(distinct::get, found::get));
    }

    /** On vesicles that neither the search nor the choice among its results has seen. */
    private Optional<Optimum.BatchResult> batchResult(DesignResult best) {
        if (!scenario.mode().isBatch() && constraints.yieldShare().isEmpty()) {
            return Optional.empty();
        }
        return scorer.test()
                .with(new Evaluator.BatchChoice(0.5, BatchModel.Effort.FINAL, 0))
                .performance(
                        () -> best.design().applyTo(scenario, best.rate()),
                        best.design().scheme())
                .map(unseen -> new Optimum.BatchResult(
                        unseen.ber(),
                        target.isPresent() ? unseen.yieldAt(target.getAsDouble()) : Double.NaN,
                        constraints.yieldShare(),
                        unseen.runningOut()));
    }

    /** The best BER of the paper's four schemes. */
    private double baselineBerAt(double rate) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Scheme scheme : Scheme.PAPER) {
            Design design = Design.paper(scheme, scenario.chain());
            Optional<Performance> performance = scorer.test().performance(() -> design.applyTo(scenario, rate), scheme);
            lowest = Math.min(lowest, performance.map(Performance::ber).orElse(lowest));
        }
        return lowest;
    }

    /** The scenario whose BER study gives exactly this result. */
    private Scenario scenarioWith(DesignResult result) {
        BerSettings onePoint = scenario.ber()
                .withRates(List.of(result.rate()))
                .withBuffers(List.of(scenario.parameters().number(Parameter.BUFFER_MOLARITY)))
                .withMethod(BerMethod.EXACT);
        return result.design().applyTo(scenario, result.rate()).withBer(onePoint);
    }

    /** The results are on the training set. Only one that leads there is worth a test while the search goes on. */
    private List<DesignResult> tuneEach(List<Scheme> schemes, boolean preload, BestSoFar bestSoFar, Runnable tick) {
        List<DesignResult> done = new CopyOnWriteArrayList<>();
        return Parallel.map(schemes, scheme -> {
            DesignResult result = scorer.onTrainingSet(tune(scheme, preload, tick));
            done.add(result);
            if (scorer.best(done).equals(result)) {
                bestSoFar.offerTimings(onTestSet(result.design()));
            }
            return result;
        });
    }

    private Design tune(Scheme scheme, boolean preload, Runnable tick) {
        if (target.isEmpty()) {
            return TimingTuner.tune(training, scenario, scheme, preload, tick).design();
        }
        Design design = Design.paper(scheme, scenario.chain());
        RateSearch.Found found = estimatedRate(design);
        for (int round = 0; round < ROUNDS; round++) {
            Design next = TimingTuner.tune(training, scenario.atRate(found.rate()), scheme, preload, tick)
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
        return training.estimatedRate(rate -> design.applyTo(scenario, rate), design.scheme(), target.orElseThrow());
    }
}
