package org.vesilink.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Moment;
import org.vesilink.modulation.Rule;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;

/**
 * A design as a point that can be searched from: a family of schemes, and numbers from 0 to 1 for its times and for the counting window. Times
 * are the squares of their numbers, as shares of the bit, which resolves the short ones of an unbuffered vesicle.
 *
 * @param family a scheme whose named times are searched; empty for {@link #PATTERNS own rules}
 * @param window its start and its length, or no numbers to keep the scenario's
 * @param kept the choices that are not searched
 */
record Candidate(Optional<Scheme> family, double[] times, double[] window, Map<Parameter, Value> kept, Chain chain) {
    /**
     * The longer the darkness before a 1, the emptier the buffer and the earlier the light must come; the longer the light before a 0, the earlier
     * it must go. Each pattern has one time, and a last rule lights every other 1.
     */
    private static final List<BitPattern> PATTERNS = Stream.of(
                    "000[0]1", "00[0]1", "0[0]1", "[0]1", "0[0]01", "1[1]0", "[1]0")
            .map(text -> BitPattern.parse("", text))
            .toList();

    /** First guesses of those times: five as shares of T_l,max, and two of T_d,max. */
    private static final double[] GUESSES = {0.72, 0.62, 0.48, 0.27, 0.002, 2.4, 1.7};

    private static final Rule OTHER_ONES = Rule.of("[1]", "0% to 100%");
    private static final String NAME = "tuned";

    /** A scheme as a design has it. */
    static Candidate of(Design design, Scenario applied) {
        Modulator modulator = new Modulator(applied.parameters());
        double[] times = design.scheme().uses(Parameter.GUARD_FRACTION)
                ? new double[] {applied.parameters().number(Parameter.GUARD_FRACTION)}
                : design.scheme().needsThreshold()
                        ? new double[] {
                            modulator.loadTime() / modulator.bitDuration(),
                            modulator.deloadTime() / modulator.bitDuration()
                        }
                        : new double[0];
        return new Candidate(
                Optional.of(design.scheme()),
                roots(Arrays.stream(times)),
                new double[0],
                design.choices(),
                design.chain());
    }

    private static double[] roots(DoubleStream shares) {
        return shares.map(share -> Double.isNaN(share) ? 0.5 : Math.sqrt(Math.min(share, 0.9)))
                .toArray();
    }

    /** With own rules, whose times are guessed from the vesicle's and stretched by a factor. */
    Candidate withRules(Modulator modulator, double factor) {
        return new Candidate(
                Optional.empty(),
                roots(IntStream.range(0, GUESSES.length)
                        .mapToDouble(i -> factor
                                * GUESSES[i]
                                / modulator.bitDuration()
                                * (isOne(PATTERNS.get(i)) ? modulator.deloading() : modulator.loading())
                                        .map(LoadingBounds::max)
                                        .orElse(Double.NaN))),
                window,
                Map.of(),
                chain);
    }

    private static boolean isOne(BitPattern pattern) {
        return pattern.text().contains("[1]");
    }

    Candidate with(Chain value) {
        return new Candidate(family, times, window, kept, value);
    }

    Candidate withWindow(double... value) {
        return new Candidate(family, times, value, kept, chain);
    }

    double[] numbers() {
        return DoubleStream.concat(Arrays.stream(times), Arrays.stream(window)).toArray();
    }

    Candidate at(double[] numbers) {
        return new Candidate(
                family,
                Arrays.copyOf(numbers, times.length),
                Arrays.copyOfRange(numbers, times.length, times.length + window.length),
                kept,
                chain);
    }

    Design design() {
        Map<Parameter, Value> choices = new HashMap<>(kept);
        if (window.length > 0) {
            double start = Math.rint(1000 * window[0]) / 1000;
            choices.put(Parameter.WINDOW_START, new Value.Amount(start));
            choices.put(
                    Parameter.WINDOW_END,
                    Design.rounded(start + Math.rint(1000 * (0.1 + 0.9 * window[1] / TimingTuner.HIGHEST)) / 1000));
        }
        if (family.isEmpty()) {
            Chain extended = chain.plus(chain.freeName(NAME), rules());
            return new Design(extended.ownSchemes().get(extended.ownSchemes().size() - 1), choices, Map.of(), extended);
        }
        if (times.length == 1) {
            choices.put(Parameter.GUARD_FRACTION, Design.rounded(times[0] * times[0]));
        }
        return new Design(
                family.get(),
                choices,
                times.length == 2 ? Map.of(Parameter.LOAD_TIME, share(0), Parameter.DELOAD_TIME, share(1)) : Map.of(),
                chain);
    }

    private List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            rules.add(new Rule(PATTERNS.get(i), light(isOne(PATTERNS.get(i)), share(i))));
        }
        rules.add(OTHER_ONES);
        return Rule.withoutRedundant(rules);
    }

    /** A 1 goes dark, and a 0 lights up, a share of the bit before its end. */
    private static List<Rule.Stretch> light(boolean one, double early) {
        if (early == 0) {
            return one ? OTHER_ONES.on() : List.of();
        }
        Moment switched = new Moment(Moment.Kind.SHARE, early, true);
        return List.of(one ? new Rule.Stretch(Moment.START, switched) : new Rule.Stretch(switched, Moment.END));
    }

    private double share(int time) {
        return Math.rint(1e4 * times[time] * times[time]) / 1e4;
    }
}
