package org.vesilink.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * The times of a scheme, as coordinates for a search. Each coordinate runs from 0 to 1 and is the square root of a share of the bit, which
 * resolves the short times of an unbuffered vesicle.
 */
sealed interface Timing {
    double[] coordinates();

    /** The same kind of timing at other coordinates. */
    Timing at(double[] coordinates);

    /** The design with these times; {@code choices} are its other parameters. */
    Design design(Map<Parameter, Value> choices, Chain chain);

    /** A scheme with the times that a modulator gives it. */
    static Timing of(Scheme scheme, Modulator modulator) {
        if (scheme.uses(Parameter.GUARD_FRACTION)) {
            return new Guard(scheme, coordinate(modulator.parameters().number(Parameter.GUARD_FRACTION)));
        }
        if (scheme.needsThreshold()) {
            double bit = modulator.bitDuration();
            return new Loading(
                    scheme, coordinate(modulator.loadTime() / bit), coordinate(modulator.deloadTime() / bit));
        }
        return new Fixed(scheme);
    }

    private static double coordinate(double share) {
        return Double.isNaN(share) ? 0.5 : Math.sqrt(Math.min(share, 0.9));
    }

    private static double share(double coordinate) {
        return Math.rint(1e4 * coordinate * coordinate) / 1e4;
    }

    /** A scheme that has no time to tune. */
    record Fixed(Scheme scheme) implements Timing {
        @Override
        public double[] coordinates() {
            return new double[0];
        }

        @Override
        public Timing at(double[] coordinates) {
            return this;
        }

        @Override
        public Design design(Map<Parameter, Value> choices, Chain chain) {
            return new Design(scheme, choices, Map.of(), chain);
        }
    }

    /** A scheme with a guard interval. */
    record Guard(Scheme scheme, double guard) implements Timing {
        @Override
        public double[] coordinates() {
            return new double[] {guard};
        }

        @Override
        public Timing at(double[] coordinates) {
            return new Guard(scheme, coordinates[0]);
        }

        @Override
        public Design design(Map<Parameter, Value> choices, Chain chain) {
            Map<Parameter, Value> withGuard = new HashMap<>(choices);
            withGuard.put(Parameter.GUARD_FRACTION, Design.rounded(guard * guard));
            return new Design(scheme, withGuard, Map.of(), chain);
        }
    }

    /** A scheme with a loading and a deloading time. */
    record Loading(Scheme scheme, double load, double deload) implements Timing {
        @Override
        public double[] coordinates() {
            return new double[] {load, deload};
        }

        @Override
        public Timing at(double[] coordinates) {
            return new Loading(scheme, coordinates[0], coordinates[1]);
        }

        @Override
        public Design design(Map<Parameter, Value> choices, Chain chain) {
            return new Design(
                    scheme,
                    choices,
                    Map.of(Parameter.LOAD_TIME, share(load), Parameter.DELOAD_TIME, share(deload)),
                    chain);
        }
    }

    /**
     * Own rules, with one coordinate for each template. The longer the darkness before a 1, the emptier the buffer and the earlier
     * the light must come; the longer the light before a 0, the earlier it must go. A last rule lights every other 1.
     */
    record OwnRules(List<Template> templates, double[] coordinates) implements Timing {
        /** @param firstGuess how early the LED switches, as a multiple of T_d,max in a 1 and of T_l,max in a 0 */
        record Template(String pattern, double firstGuess) {
            boolean isOne() {
                return pattern.contains("[1]");
            }
        }

        private static final List<Template> TEMPLATES = List.of(
                new Template("000[0]1", 0.72),
                new Template("00[0]1", 0.62),
                new Template("0[0]1", 0.48),
                new Template("[0]1", 0.27),
                new Template("0[0]01", 0.002),
                new Template("1[1]0", 2.4),
                new Template("[1]0", 1.7));

        /** In a batch the small vesicles run out of cargo, so there a 1 before another 1 may go dark early too. */
        private static final List<Template> BATCH_TEMPLATES = Stream.concat(
                        TEMPLATES.stream(), Stream.of(new Template("[1]1", 1)))
                .toList();

        private static final Rule OTHER_ONES = Rule.of("[1]", "0% to 100%");

        OwnRules(double[] coordinates) {
            this(TEMPLATES, coordinates);
        }

        /** The first guesses for a vesicle, stretched by a factor. */
        static OwnRules guessed(Scenario scenario, double factor) {
            Modulator modulator = new Modulator(scenario.parameters());
            List<Template> templates = scenario.mode().isBatch() ? BATCH_TEMPLATES : TEMPLATES;
            double[] coordinates = new double[templates.size()];
            for (int i = 0; i < coordinates.length; i++) {
                Template template = templates.get(i);
                Optional<LoadingBounds> bounds = template.isOne() ? modulator.deloading() : modulator.loading();
                double longest = bounds.map(LoadingBounds::max).orElse(Double.NaN);
                coordinates[i] = coordinate(factor * template.firstGuess / modulator.bitDuration() * longest);
            }
            return new OwnRules(templates, coordinates);
        }

        @Override
        public Timing at(double[] others) {
            return new OwnRules(templates, others);
        }

        @Override
        public Design design(Map<Parameter, Value> choices, Chain chain) {
            List<Rule> rules = new ArrayList<>();
            for (int i = 0; i < coordinates.length; i++) {
                Template template = templates.get(i);
                rules.add(new Rule(
                        BitPattern.parse("", template.pattern), light(template.isOne(), share(coordinates[i]))));
            }
            rules.add(OTHER_ONES);
            Chain extended = chain.plus(chain.freeName("tuned"), Rule.withoutRedundant(rules));
            return new Design(extended.ownSchemes().get(chain.ownSchemes().size()), choices, Map.of(), extended);
        }

        /** A 1 goes dark, and a 0 lights up, a share of the bit before its end. */
        private static List<Rule.Stretch> light(boolean one, double early) {
            if (early == 0) {
                return one ? OTHER_ONES.on() : List.of();
            }
            Moment switched = new Moment(Moment.Kind.SHARE, early, true);
            return List.of(one ? new Rule.Stretch(Moment.START, switched) : new Rule.Stretch(switched, Moment.END));
        }
    }
}
