package org.vesilink.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vesilink.modulation.Modulator;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;

/**
 * A design as a point that can be searched from.
 *
 * @param window empty to keep the scenario's counting window
 * @param kept the choices that are not searched
 */
record Candidate(Timing timing, Optional<Window> window, Map<Parameter, Value> kept, Chain chain) {
    /** A counting window, as two coordinates from 0 to 1. Its length in bits runs from 0.1 to 1. */
    record Window(double start, double length) {
        Map<Parameter, Value> parameters() {
            double from = toThousandths(start);
            double to = from + toThousandths(0.1 + 0.9 * length / TimingTuner.HIGHEST);
            return Map.of(Parameter.WINDOW_START, new Value.Amount(from), Parameter.WINDOW_END, Design.rounded(to));
        }

        private static double toThousandths(double value) {
            return Math.rint(1000 * value) / 1000;
        }
    }

    /** A design, with the times that it has in the scenario that it was applied to. */
    static Candidate of(Design design, Scenario applied) {
        Timing timing = Timing.of(design.scheme(), new Modulator(applied.parameters()));
        return new Candidate(timing, Optional.empty(), design.choices(), design.chain());
    }

    /** With own rules, whose times are guessed from the vesicle's and stretched by a factor. */
    Candidate withRules(Scenario scenario, double factor) {
        return new Candidate(Timing.OwnRules.guessed(scenario, factor), window, Map.of(), chain);
    }

    boolean hasOwnRules() {
        return timing instanceof Timing.OwnRules;
    }

    Candidate with(Chain value) {
        return new Candidate(timing, window, kept, value);
    }

    Candidate with(Window value) {
        return new Candidate(timing, Optional.of(value), kept, chain);
    }

    /** What the numerical search varies: the timing's coordinates, and then the window's. */
    double[] coordinates() {
        DoubleStream ofWindow = window.stream().flatMapToDouble(own -> DoubleStream.of(own.start, own.length));
        return DoubleStream.concat(Arrays.stream(timing.coordinates()), ofWindow)
                .toArray();
    }

    Candidate at(double[] coordinates) {
        int times = timing.coordinates().length;
        Optional<Window> moved = window.map(old -> new Window(coordinates[times], coordinates[times + 1]));
        return new Candidate(timing.at(Arrays.copyOf(coordinates, times)), moved, kept, chain);
    }

    Design design() {
        Map<Parameter, Value> choices = new HashMap<>(kept);
        window.ifPresent(own -> choices.putAll(own.parameters()));
        return timing.design(choices, chain);
    }
}
