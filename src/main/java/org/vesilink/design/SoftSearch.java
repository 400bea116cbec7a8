package org.vesilink.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vesilink.coding.ConvolutionalCode;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/**
 * Looks for a design with a convolutional code and soft decisions. What suits those does not suit hard decisions: they can bear much
 * interference, and want all the light that they can get. So this search starts afresh, and goes by the information rate.
 */
final class SoftSearch {
    /** The buffer takes several short bits to fill. */
    private static final List<String> PREAMBLES = List.of("1", "11", "111", "11111", "11111111");

    private static final ReceiverSettings THOROUGH_RECEIVER = ReceiverSettings.PAPER
            .withKind(ReceiverKind.SEQUENCE)
            .withMemory(8, 6, 0)
            .withIterations(8);

    /** Own rules start from this share of their usual times, and so close to OOK. */
    private static final double NEARLY_OOK = 0.1;

    private static final int EVALUATIONS_PER_DIMENSION = 10;
    private static final int ROUNDS_FOR_EACH_CODE = 200;

    private final Scenario scenario;
    private final OptionalDouble target;
    private final Evaluator evaluator;
    private final Set<DesignVariable> variables;

    SoftSearch(Scenario scenario, OptionalDouble target, Evaluator evaluator, Set<DesignVariable> variables) {
        this.scenario = scenario;
        this.target = target;
        this.evaluator = evaluator;
        this.variables = variables;
    }

    /** Whether a code may be chosen, and the receiver is soft or may be chosen too. */
    static boolean applies(Scenario scenario, Set<DesignVariable> variables) {
        return variables.contains(DesignVariable.CODE)
                && (variables.contains(DesignVariable.RECEIVER)
                        || scenario.chain().receiver().kind().isSoft());
    }

    /** Nothing unless it {@link #applies}. */
    Optional<Design> search(Progress progress) {
        if (!applies(scenario, variables)) {
            return Optional.empty();
        }
        ReceiverSettings receiver = variables.contains(DesignVariable.RECEIVER)
                ? THOROUGH_RECEIVER
                : scenario.chain().receiver();
        Design plain =
                Design.paper(Scheme.OOK, scenario.chain().withReceiver(receiver).withCode(ConvolutionalCode.RATE_2_3));
        Candidate best = Candidate.of(plain, plain.applyTo(scenario, scenario.rate()));
        if (variables.contains(DesignVariable.PREAMBLE)) {
            best = mostInformative(preambles(best), rateFor(best));
        }
        double rate = rateFor(best);
        best = mostInformative(List.of(best, tuned(withTimes(best, rate), rate, progress.stage(0.1, 0.7))), rate);
        return Optional.of(withBestCode(best, rateFor(best)).design());
    }

    private double rateFor(Candidate candidate) {
        Design design = candidate.design();
        return target.isEmpty()
                ? scenario.rate()
                : evaluator
                        .estimatedRate(rate -> design.applyTo(scenario, rate), design.scheme(), target.getAsDouble())
                        .rate();
    }

    /** The scenario's own comes first, and so wins a tie. */
    private static List<Candidate> preambles(Candidate from) {
        return Stream.concat(
                        Stream.of(from),
                        PREAMBLES.stream().map(bits -> from.with(from.chain().withPreamble(new SentBits(bits)))))
                .toList();
    }

    /** With own rules if those are allowed, and otherwise as MAM with short times. */
    private Candidate withTimes(Candidate plain, double rate) {
        return variables.contains(DesignVariable.RULES)
                ? plain.withRules(plain.design().applyTo(scenario, rate), NEARLY_OOK)
                : new Candidate(new Timing.Loading(Scheme.MAM, 0.2, 0.2), Optional.empty(), Map.of(), plain.chain());
    }

    /** 0 for a candidate that cannot run. */
    private double information(Candidate candidate, double rate) {
        Design design = candidate.design();
        Measurement found = evaluator.measureIfValid(
                new Goal(Metric.INFORMATION_RATE, 0), () -> design.applyTo(scenario, rate), design.scheme());
        return found.hasValue() ? found.value() : 0;
    }

    private Candidate mostInformative(List<Candidate> candidates, double rate) {
        List<Double> rates = Parallel.map(candidates, candidate -> information(candidate, rate));
        return candidates.get(rates.indexOf(Collections.max(rates)));
    }

    private Candidate tuned(Candidate start, double rate, Progress progress) {
        int evaluations = EVALUATIONS_PER_DIMENSION * start.coordinates().length;
        Runnable tick = progress.counter(evaluations);
        NavigableMap<Double, Candidate> tried = new TreeMap<>();
        ToDoubleFunction<double[]> cost = coordinates -> {
            Candidate candidate = start.at(coordinates);
            double information = information(candidate, rate);
            tried.put(information, candidate);
            tick.run();
            return -information / rate;
        };
        TimingTuner.descend(cost, start.coordinates(), evaluations);
        return tried.lastEntry().getValue();
    }

    /** By a short sample. The smooth estimate decides among codes that show no error in it. */
    private Candidate withBestCode(Candidate from, double rate) {
        record Tried(Candidate candidate, double sampled, double estimated) {}
        Evaluator sampler = evaluator.withRounds(Math.min(ROUNDS_FOR_EACH_CODE, evaluator.mostRounds()));
        List<Tried> all = Parallel.map(ConvolutionalCode.ALL, code -> {
            Candidate candidate = from.with(from.chain().withCode(code));
            Design design = candidate.design();
            Supplier<Scenario> link = () -> design.applyTo(scenario, rate);
            return new Tried(
                    candidate,
                    sampler.performance(link, design.scheme())
                            .map(Performance::ber)
                            .orElse(1.0),
                    evaluator.estimate(link, design.scheme()));
        });
        return Collections.min(all, Comparator.comparingDouble(Tried::sampled).thenComparingDouble(Tried::estimated))
                .candidate;
    }
}
