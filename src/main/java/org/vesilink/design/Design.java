package org.vesilink.design;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Value;
import org.vesilink.support.Numbers;

/**
 * A scheme with the transmitter's choices for it. Times are shares of the bit, so a design can be tried at any rate.
 *
 * @param choices the settings that differ from the paper's, but for the times
 * @param shares T_l and T_d as shares of the bit; empty for the paper's lower bounds
 */
public record Design(Scheme scheme, Map<Parameter, Value> choices, Map<Parameter, Double> shares) {
    /** The parameters that a design sets, whatever they were. */
    public static final List<Parameter> TUNED =
            List.of(Parameter.GUARD_FRACTION, Parameter.THRESHOLD, Parameter.LOAD_TIME, Parameter.DELOAD_TIME);

    private static final int DIGITS = 4;

    /** A scheme as the paper runs it. */
    static Design paper(Scheme scheme) {
        return new Design(scheme, Map.of(), Map.of());
    }

    /** The parameters with this design in them, at their own bit duration. The physics and, unless chosen, the start stay. */
    public Parameters applyTo(Parameters parameters) {
        Map<Parameter, Value> changes = new EnumMap<>(Parameter.class);
        TUNED.forEach(parameter -> changes.put(parameter, parameter.defaultValue()));
        changes.putAll(choices);
        shares.forEach((parameter, share) ->
                changes.put(parameter, rounded(share * parameters.number(Parameter.BIT_DURATION))));
        return parameters.with(changes);
    }

    public Parameters applyTo(Parameters parameters, double rate) {
        return applyTo(parameters.with(Parameter.BIT_DURATION, 1 / rate));
    }

    static Value rounded(double si) {
        return new Value.Amount(Numbers.round(si, DIGITS));
    }

    /** "MEM, T_l = 0.5 s, …" in markup, for parameters that this design has been applied to. */
    public String describe(Parameters applied) {
        List<Parameter> relevant = Stream.of(Parameter.GUARD_FRACTION, Parameter.LOAD_TIME, Parameter.DELOAD_TIME)
                .filter(scheme::uses)
                .toList();
        boolean preloaded = scheme.uses(Parameter.START) && applied.is(Parameter.START, Keyword.PRELOADED);
        return scheme.label()
                + relevant.stream()
                        .filter(parameter -> applied.get(parameter) instanceof Value.Amount)
                        .map(parameter -> ", " + parameter.symbol() + " = " + applied.show(parameter))
                        .collect(Collectors.joining())
                + (!preloaded
                        ? ""
                        : ", preloaded"
                                + (applied.get(Parameter.THRESHOLD) instanceof Value.Amount
                                        ? " to " + applied.show(Parameter.THRESHOLD)
                                        : ""));
    }
}
