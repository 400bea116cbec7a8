package org.vesilink.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vesilink.detection.Counts;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.ErrorPatterns;
import org.vesilink.study.Reception;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;

/** One scenario's results, each computed when a lesson first asks for it. */
public final class Measurements {
    private final Scenario scenario;
    private @Nullable Transmission transmission;
    private @Nullable LinkModel link;
    private final Map<Scheme, Performance> errorRates = new HashMap<>();

    public Measurements(Scenario scenario) {
        this.scenario = scenario.withSchemes(scenario.chain().allSchemes());
    }

    Parameters parameters() {
        return scenario.parameters();
    }

    /** Whether the error rates are estimates. */
    boolean isSampled() {
        return scenario.mode().mustSample();
    }

    Transmission transmission() {
        if (transmission == null) {
            transmission = Transmission.of(scenario, 1);
        }
        return transmission;
    }

    Modulator modulator() {
        return transmission().modulator();
    }

    /** NaN if the scheme cannot run. */
    double ofTrace(Scheme scheme, ToDoubleFunction<Trace> measure) {
        return Keyed.find(scenario.schemes(), scheme.name())
                .flatMap(transmission()::trace)
                .map(measure::applyAsDouble)
                .orElse(Double.NaN);
    }

    private LinkModel link() {
        if (link == null) {
            link = new LinkModel(
                    scenario, scenario.ber().sequences().list(), scenario.sent().length());
        }
        return link;
    }

    /** What the scenario's receiver can expect of a trace's bits. */
    Counts counts(Trace trace) {
        return link().send(trace.scheme(), transmission().sent()).scored();
    }

    /** The first 1's part of all errors; NaN if the scheme cannot run or makes none. */
    double firstOneShare(Scheme scheme) {
        return Keyed.find(scenario.schemes(), scheme.name()).stream()
                .map(own -> scenario.withSchemes(List.of(own))
                        .withBer(scenario.ber()
                                .withTrials(Math.min(
                                        Reception.MOST_ROUNDS, scenario.ber().trials()))))
                .flatMap(alone -> ErrorPatterns.of(alone, Progress.NONE, soFar -> {}).rows().stream())
                .mapToDouble(row -> row.pattern().equals(Neighbourhood.FIRST_ONE) ? row.share() : 0)
                .max()
                .orElse(Double.NaN);
    }

    /** As the read-out has it. */
    double ofPerformance(Scheme scheme, ToDoubleFunction<Performance> measure) {

        return Keyed.find(scenario.schemes(), scheme.name())
                .filter(own -> link().modulator().supports(own))
                .map(own -> errorRates.computeIfAbsent(
                        own, key -> Reception.performanceOn(link()).apply(own)))
                .map(measure::applyAsDouble)
                .orElse(Double.NaN);
    }
}
