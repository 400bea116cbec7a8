package org.vesilink.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.coding.Bits;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Interval;
import org.vesilink.detection.MonteCarlo;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/**
 * The error rate of each scheme at each buffer and rate of a scenario, ordered by buffer, rate and scheme.
 *
 * @param notices the warnings that hold at every rate
 * @param findings the warnings about particular points
 */
public record BerStudy(List<BerPoint> points, List<String> notices, List<String> findings) {
    public static final String ZERO = "A BER of 0 means below 1e-300, or that no sequence has both a 0 and a 1.";

    private record Setting(Parameters parameters, double buffer, double rate) {}

    private record Outcome(Setting setting, Modulator modulator, List<BerPoint> points) {
        /** With a threshold, a scheme can be unavailable only because the bit is too short. */
        boolean hasThreshold() {
            return modulator.operatingPoint().threshold().isPresent();
        }
    }

    public static BerStudy of(Scenario scenario) {
        return of(scenario, Progress.NONE, point -> {});
    }

    /** Runs on all cores. {@code finished} hears of each point as it is found, from any thread. */
    public static BerStudy of(Scenario scenario, Progress progress, Consumer<BerPoint> finished) {
        List<Setting> settings = settings(scenario);
        List<Bits> sequences = scenario.ber().sequences().list();
        Runnable tick =
                progress.counter((long) settings.size() * scenario.schemes().size() * sequences.size());
        List<Outcome> outcomes = Parallel.map(settings, setting -> {
            LinkModel link =
                    new LinkModel(setting.parameters, sequences, scenario.ber().noise());
            List<BerPoint> points = new ArrayList<>();
            for (Scheme scheme : scenario.schemes()) {
                if (link.modulator().supports(scheme)) {
                    BerPoint point = scenario.ber().method() == BerMethod.EXACT
                            ? exact(link, scheme, setting, tick)
                            : sampled(link, scheme, setting, scenario.ber(), tick);
                    points.add(point);
                    finished.accept(point);
                } else {
                    sequences.forEach(skipped -> tick.run());
                }
            }
            return new Outcome(setting, link.modulator(), points);
        });
        List<BerPoint> points =
                outcomes.stream().flatMap(outcome -> outcome.points.stream()).toList();
        return new BerStudy(
                points,
                outcomes.stream()
                        .flatMap(outcome ->
                                outcome
                                        .modulator
                                        .notices(outcome.hasThreshold() ? List.of() : scenario.schemes())
                                        .stream())
                        .distinct()
                        .toList(),
                findings(scenario, outcomes, points));
    }

    /** Lists the study's settings, and refuses it at once if it passes a limit. */
    private static List<Setting> settings(Scenario scenario) {
        BerSettings ber = scenario.ber();
        List<Setting> settings = new ArrayList<>();
        for (double buffer : scenario.studyBuffers()) {
            for (double rate : ber.rates()) {
                Parameters parameters = scenario.parameters()
                        .with(Parameter.BUFFER_MOLARITY, buffer)
                        .with(Parameter.BIT_DURATION, 1 / rate);
                Limits.requireCountable(parameters);
                settings.add(new Setting(parameters, buffer, rate));
            }
        }
        double bitsEach = ber.sequences().totalBits() * scenario.schemes().size();
        Limits.require(
                "schemes × bufferMolarities × rates × bits in the sequences",
                bitsEach * settings.size(),
                Limits.STUDY_BITS);
        Limits.requireSolvable(
                scenario.parameters(),
                settings.stream()
                        .mapToDouble(setting -> bitsEach / setting.rate)
                        .sum());
        if (ber.method() == BerMethod.MONTE_CARLO) {
            Limits.require("trials × bits in the study", bitsEach * settings.size() * ber.trials(), Limits.DRAWS);
        }
        return settings;
    }

    private static BerPoint exact(LinkModel link, Scheme scheme, Setting setting, Runnable tick) {
        LinkModel.Performance performance = link.performance(scheme, tick);
        return new BerPoint(
                scheme, setting.buffer, setting.rate, performance.ber(), Optional.empty(), performance.exhausted());
    }

    /** Each sequence at each point has its own generator, so no estimate depends on what else is in the study. */
    private static BerPoint sampled(
            LinkModel link, Scheme scheme, Setting setting, BerSettings settings, Runnable tick) {
        long place = ((long) Double.hashCode(setting.buffer) << 32)
                ^ (31L * Double.hashCode(setting.rate) + scheme.key().hashCode());
        long seed = new SplitMix64(settings.sequences().seed()).nextLong() ^ new SplitMix64(place).nextLong();
        List<Bits> sequences = link.sequences();
        AtomicBoolean exhausted = new AtomicBoolean();
        List<MonteCarlo.Errors> errors = Parallel.map(sequences.size(), i -> {
            Counts counts;
            synchronized (link) {
                counts = link.send(scheme, sequences.get(i));
            }
            exhausted.compareAndSet(false, link.isExhausted(counts));
            MonteCarlo.Errors found =
                    MonteCarlo.errors(counts, settings.trials(), new SplitMix64(new SplitMix64(seed + i).nextLong()));
            tick.run();
            return found;
        });
        ToDoubleFunction<ToDoubleFunction<MonteCarlo.Errors>> rate = kind -> IntStream.range(0, errors.size())
                        .mapToDouble(i -> kind.applyAsDouble(errors.get(i))
                                / sequences.get(i).length())
                        .average()
                        .orElseThrow()
                / settings.trials();
        double ber = rate.applyAsDouble(MonteCarlo.Errors::searched);
        double inverseLengths =
                sequences.stream().mapToDouble(bits -> 1.0 / bits.length()).sum();
        // Sequences weigh the same whatever their length, so short ones make the estimate less sure.
        double decisions = (double) settings.trials() * sequences.size() * sequences.size() / inverseLengths;
        // The interval's top comes from the unbiased count, or it would often miss the truth where errors are few.
        Interval interval = new Interval(
                Interval.of((long) (ber * decisions + 1e-6), decisions).low(),
                Interval.of(
                                (long) Math.ceil(rate.applyAsDouble(MonteCarlo.Errors::unbiased) * decisions - 1e-6),
                                decisions)
                        .high());
        return new BerPoint(scheme, setting.buffer, setting.rate, ber, Optional.of(interval), exhausted.get());
    }

    private static List<String> findings(Scenario scenario, List<Outcome> outcomes, List<BerPoint> points) {
        Set<String> warnings = new LinkedHashSet<>();
        scenario.ber().sequences().warning().ifPresent(warnings::add);
        Map<String, Double> blockedFrom = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            if (outcome.hasThreshold()) {
                outcome.modulator
                        .unavailable(scenario.schemes())
                        .ifPresent(subject -> blockedFrom.merge(
                                subject + " at " + Unit.MILLIMOLAR.show(outcome.setting.buffer, 4),
                                outcome.setting.rate,
                                Math::min));
            }
        }
        blockedFrom.forEach((subject, rate) -> warnings.add(subject + " from " + Unit.BIT_PER_SECOND.show(rate, 3)
                + " up: the loading or deloading time is not shorter than the bit."));
        points.stream()
                .filter(BerPoint::exhausted)
                .mapToDouble(BerPoint::rate)
                .max()
                .ifPresent(rate -> warnings.add("The cargo runs out within a sequence at "
                        + Unit.BIT_PER_SECOND.show(rate, 3) + " and below, which raises the BER there."));
        if (points.stream().anyMatch(point -> point.ber() == 0)) {
            warnings.add(
                    scenario.ber().method() == BerMethod.EXACT
                            ? ZERO
                            : "Some points had no errors in any trial. Their BER is not 0: read the top of the interval as an upper bound.");
        }
        return List.copyOf(warnings);
    }

    public List<String> warnings() {
        return Stream.concat(notices.stream(), findings.stream()).toList();
    }

    public Optional<BerPoint> point(Scheme scheme, double buffer, double rate) {
        return points.stream()
                .filter(p -> p.scheme().equals(scheme) && p.bufferMolarity() == buffer && p.rate() == rate)
                .findFirst();
    }

    /** The points at these buffers. */
    public List<BerPoint> at(List<Double> buffers) {
        return points.stream()
                .filter(point -> buffers.contains(point.bufferMolarity()))
                .toList();
    }

    /** Joins studies of different buffers or rates. Only the findings of some count, as each would name its own rates. */
    public static BerStudy join(List<BerStudy> parts, IntPredicate withFindings) {
        return new BerStudy(
                parts.stream().flatMap(part -> part.points.stream()).toList(),
                parts.stream().flatMap(part -> part.notices.stream()).distinct().toList(),
                IntStream.range(0, parts.size())
                        .filter(withFindings)
                        .boxed()
                        .flatMap(i -> parts.get(i).findings.stream())
                        .distinct()
                        .toList());
    }
}
