package org.vesilink.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.batch.BatchModel;
import org.vesilink.coding.DataBits;
import org.vesilink.link.CargoDemand;
import org.vesilink.link.LinkModel;
import org.vesilink.link.MemoryBudget;
import org.vesilink.link.Performance;
import org.vesilink.link.Sampling;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.EvaluationMode;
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

    private record Setting(Scenario scenario, double buffer, double rate) {}

    private record Outcome(Setting setting, Modulator modulator, List<BerPoint> points) {
        List<String> notices() {
            List<Scheme> schemes = setting.scenario.schemes();
            List<String> notices = new ArrayList<>(modulator.notices(modulator.hasThreshold() ? List.of() : schemes));
            notices.addAll(modulator.emptyStretches(schemes));
            return notices;
        }
    }

    public static BerStudy of(Scenario scenario) {
        return of(scenario, Progress.NONE, point -> {});
    }

    /** Runs on all cores. {@code finished} is told of each point as it is found or refined, from any thread. */
    public static BerStudy of(Scenario scenario, Progress progress, Consumer<BerPoint> finished) {
        List<Setting> settings = settings(scenario);
        List<DataBits> sequences = scenario.ber().sequences().list();
        List<Outcome> outcomes = switch (scenario.mode()) {
            case MONTE_CARLO, SAMPLED -> refined(settings, sequences, progress, finished);
            case EXACT, PAPER_MONTE_CARLO, EXACT_BATCH, SAMPLED_BATCH ->
                direct(settings, sequences, progress, finished);
        };
        List<BerPoint> points =
                outcomes.stream().flatMap(outcome -> outcome.points.stream()).toList();
        return new BerStudy(
                points,
                outcomes.stream()
                        .flatMap(outcome -> outcome.notices().stream())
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
                Scenario point = scenario.with(Parameter.BUFFER_MOLARITY, buffer)
                        .with(Parameter.BIT_DURATION, scenario.codeRate() / rate);
                Limits.requireCountable(point);
                settings.add(new Setting(point, buffer, rate));
            }
        }
        double bitsEach = scenario.sentInStudy() * scenario.schemes().size();
        Limits.require(
                "schemes × bufferMolarities × rates × bits in the sequences",
                bitsEach * settings.size(),
                Limits.STUDY_BITS);
        Limits.requireSolvable(
                scenario.parameters(),
                settings.stream()
                        .mapToDouble(setting ->
                                bitsEach * setting.scenario.parameters().number(Parameter.BIT_DURATION))
                        .sum());
        if (scenario.mode().studySamples()) {
            Limits.require("trials × bits in the study", bitsEach * settings.size() * ber.trials(), Limits.DRAWS);
        }
        return settings;
    }

    private static List<Outcome> direct(
            List<Setting> settings, List<DataBits> sequences, Progress progress, Consumer<BerPoint> finished) {
        List<Scheme> schemes = settings.get(0).scenario.schemes();
        Runnable tick = progress.counter((long) settings.size() * schemes.size() * sequences.size());
        return Parallel.map(
                settings,
                setting -> MemoryBudget.run(setting.scenario, () -> {
                    LinkModel link = new LinkModel(setting.scenario, sequences);
                    // A study of few points can afford more vesicles for each.
                    BatchModel batch = new BatchModel(
                            link, settings.size() > 2 ? BatchModel.Effort.STUDY : BatchModel.Effort.FINAL, 0);
                    List<BerPoint> points = new ArrayList<>();
                    for (Scheme scheme : schemes) {
                        if (link.modulator().supports(scheme)) {
                            points.add(new BerPoint(
                                    scheme, setting.buffer, setting.rate, measure(setting, link, batch, scheme, tick)));
                            finished.accept(points.get(points.size() - 1));
                        } else {
                            sequences.forEach(skipped -> tick.run());
                        }
                    }
                    return new Outcome(setting, link.modulator(), points);
                }));
    }

    private static Performance measure(
            Setting setting, LinkModel link, BatchModel batch, Scheme scheme, Runnable tick) {
        return switch (setting.scenario.mode()) {
            case EXACT -> link.performance(scheme, tick);
            case PAPER_MONTE_CARLO -> PaperMonteCarlo.estimate(link, scheme, setting.rate, tick);
            default -> {
                Performance performance =
                        batch.measure(scheme, setting.scenario.ber().trials(), 0);
                link.data().forEach(sequence -> tick.run());
                yield performance;
            }
        };
    }

    /** Every point gets a pass before any gets the next, so that all curves are there early. A link is built anew for each, as keeping all would fill the memory. */
    private static List<Outcome> refined(
            List<Setting> settings, List<DataBits> sequences, Progress progress, Consumer<BerPoint> finished) {
        List<SampledSetting> all = settings.stream()
                .map(setting -> SampledSetting.of(setting, sequences.size()))
                .toList();
        List<SampledSetting> unfinished =
                all.stream().filter(each -> !each.isDone()).toList();
        while (!unfinished.isEmpty()) {
            double share = Sampling.share(
                    all.stream().flatMap(each -> each.samplings.stream()).toList());
            Parallel.map(
                    unfinished,
                    each -> MemoryBudget.run(
                            each.setting.scenario,
                            () -> each.advance(sequences, beat -> progress.report(share), finished)));
            unfinished = all.stream().filter(each -> !each.isDone()).toList();
        }
        return all.stream().map(SampledSetting::outcome).toList();
    }

    /** One setting's sampling, for each scheme that can run there. */
    private record SampledSetting(Setting setting, Modulator modulator, List<Sampling> samplings) {
        static SampledSetting of(Setting setting, int sequences) {
            Scenario point = setting.scenario;
            Modulator modulator = new Modulator(point.parameters());
            List<Sampling> samplings = point.schemes().stream()
                    .filter(modulator::supports)
                    .map(scheme ->
                            new Sampling(point, scheme, sequences, point.ber().trials(), 0))
                    .toList();
            return new SampledSetting(setting, modulator, samplings);
        }

        boolean isDone() {
            return samplings.stream().allMatch(Sampling::isDone);
        }

        /** Runs one more pass for each scheme that needs it, and returns whether all are done. */
        boolean advance(List<DataBits> sequences, Progress heartbeat, Consumer<BerPoint> refined) {
            LinkModel link = new LinkModel(setting.scenario, sequences);
            for (Sampling sampling : samplings) {
                if (!sampling.isDone()) {
                    sampling.advance(link, link.sendAll(sampling.scheme()), heartbeat);
                    refined.accept(point(sampling));
                }
            }
            return isDone();
        }

        private BerPoint point(Sampling sampling) {
            return new BerPoint(sampling.scheme(), setting.buffer, setting.rate, sampling.result());
        }

        Outcome outcome() {
            return new Outcome(
                    setting, modulator, samplings.stream().map(this::point).toList());
        }
    }

    private static List<String> findings(Scenario scenario, List<Outcome> outcomes, List<BerPoint> points) {
        Set<String> warnings = new LinkedHashSet<>();
        scenario.sequenceWarning().ifPresent(warnings::add);
        warnings.addAll(scenario.warnings());
        if (scenario.noise() != scenario.ber().noise()) {
            warnings.add("With a background, the counts are Poisson, and not binomial.");
        }
        if (scenario.mode() == EvaluationMode.SAMPLED_BATCH) {
            warnings.add("Each transmitter's BER is sampled, so the percentiles are estimates, and have no interval.");
        } else if (scenario.mode() == EvaluationMode.EXACT_BATCH
                && scenario.ber().method() == BerMethod.MONTE_CARLO) {
            warnings.add("With a spread, each transmitter's BER is summed exactly, and Monte Carlo is not run.");
        }
        Map<String, Double> blockedFrom = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            if (outcome.modulator.hasThreshold()) {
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
        cargoWarning(points).ifPresent(warnings::add);
        if (points.stream()
                .anyMatch(point -> point.band().isPresent() && point.interval().isPresent())) {
            warnings.add(
                    "Some medians are lower than the trials can show. They are only estimates, and meet no target.");
        }
        if (points.stream().anyMatch(point -> point.ber() == 0)) {
            warnings.add(
                    !scenario.mode().studySamples()
                            ? ZERO
                            : "Some points had no errors in any trial. Their BER is not 0: read the top of the interval as an upper bound.");
        }
        return List.copyOf(warnings);
    }

    private static Optional<String> cargoWarning(List<BerPoint> points) {
        List<BerPoint> affected =
                points.stream().filter(point -> point.runningOut() > 0).toList();
        if (affected.isEmpty()) {
            return Optional.empty();
        }
        double upTo = affected.stream().mapToDouble(BerPoint::rate).max().orElseThrow();
        String warning = "The cargo runs out within a sequence at " + Unit.BIT_PER_SECOND.show(upTo, 3)
                + " and below, which raises the BER there.";
        BerPoint worst = Collections.max(affected, Comparator.comparingDouble(BerPoint::runningOut));
        if (worst.band().isEmpty()) {
            return Optional.of(warning);
        }
        return Optional.of(warning + " It does so in up to " + CargoDemand.ofTheVesicles(worst.runningOut()) + " ("
                + worst.scheme().label() + " at " + Unit.BIT_PER_SECOND.show(worst.rate(), 3) + ").");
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
