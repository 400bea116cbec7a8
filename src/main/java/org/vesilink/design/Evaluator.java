package org.vesilink.design;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.vesilink.coding.Bits;
import org.vesilink.detection.Noise;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/** Measures parameter sets on fixed sequences. It keeps no state, so threads can share it. */
record Evaluator(List<Bits> sequences, Noise noise) {
    /** A rate search runs about this many studies. */
    private static final int STUDIES_IN_A_SEARCH = 20;

    static Evaluator of(Scenario scenario) {
        return new Evaluator(scenario.ber().sequences().list(), scenario.ber().noise());
    }

    /** Refuses work on this many parameter sets and schemes before it starts. */
    static void requireAffordable(Scenario scenario, Goal goal, double studies) {
        if (scenario.parameters().is(Parameter.SOLVER, Keyword.EULER)) {
            throw InputException.notAllowed(
                    Parameter.SOLVER.field(), "euler", "adaptive: a design question takes hundreds of studies");
        }
        Limits.require(
                "points × schemes × bits in the sequences",
                studies
                        * scenario.ber().sequences().totalBits()
                        * (goal.metric() == Metric.MAX_RATE ? STUDIES_IN_A_SEARCH : 1),
                Limits.STUDY_BITS);
    }

    LinkModel link(Parameters parameters) {
        return new LinkModel(parameters, sequences, noise);
    }

    /** NaN where the scheme cannot run or the counts pass their limit. */
    double ber(Parameters parameters, Scheme scheme) {
        try {
            LinkModel link = link(parameters);
            return link.modulator().supports(scheme) ? link.performance(scheme).ber() : Double.NaN;
        } catch (InputException refused) {
            return Double.NaN;
        }
    }

    RateSearch.Found highestRate(Parameters parameters, Scheme scheme, double target) {
        return RateSearch.highest(rate -> ber(parameters.with(Parameter.BIT_DURATION, 1 / rate), scheme), target);
    }

    /** The metric for each scheme; for one that has no value, the reason goes to {@code problems}. */
    Map<Scheme, Double> measure(Goal goal, Parameters parameters, List<Scheme> schemes, Consumer<String> problems) {
        LinkModel link = link(parameters);
        Map<Scheme, Double> values = new TreeMap<>();
        for (Scheme scheme : schemes) {
            Modulator modulator = link.modulator();
            // A loading time that is too long for this bit may suit a slower rate.
            boolean runs = modulator.supports(scheme)
                    || (goal.metric() == Metric.MAX_RATE
                            && modulator.operatingPoint().threshold().isPresent());
            double value = runs ? measure(goal, link, scheme) : Double.NaN;
            if (Double.isFinite(value)) {
                values.put(scheme, value);
            } else if (!runs) {
                modulator.whyUnavailable(List.of(scheme)).ifPresent(problems);
            } else {
                problems.accept(scheme.label()
                        + (goal.metric() == Metric.MAX_RATE
                                ? " does not reach the target BER at any rate."
                                : " never empties the vesicle."));
            }
        }
        return values;
    }

    private double measure(Goal goal, LinkModel link, Scheme scheme) {
        Modulator modulator = link.modulator();
        return switch (goal.metric()) {
            case BER -> link.performance(scheme).ber();
            case MAX_RATE ->
                highestRate(modulator.parameters(), scheme, goal.targetBer()).rateOrNaN();
            case MOLECULES -> link.performance(scheme).moleculesPerBit();
            case LED_TIME ->
                sequences.stream()
                        .mapToDouble(bits -> modulator.flashes(scheme, bits).stream()
                                        .mapToDouble(flash -> flash.to() - flash.from())
                                        .sum()
                                / bits.length())
                        .average()
                        .orElseThrow();
            case LOAD_TIME -> modulator.loadTime();
            case DELOAD_TIME -> modulator.deloadTime();
            case ENDURANCE -> link.bitsUntilEmpty(scheme);
        };
    }
}
