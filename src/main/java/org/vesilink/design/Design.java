package org.vesilink.design;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/**
 * A scheme with the choices that go with it. Times are shares of the bit, so a design can be tried at any rate.
 *
 * @param choices the parameters that differ from the paper's, but for the times
 * @param shares T_l and T_d as shares of the bit; empty for the paper's lower bounds
 */
public record Design(Scheme scheme, Map<Parameter, Value> choices, Map<Parameter, Double> shares, Chain chain) {
    /** The parameters that a design sets, whatever they were. */
    public static final List<Parameter> TUNED =
            List.of(Parameter.GUARD_FRACTION, Parameter.THRESHOLD, Parameter.LOAD_TIME, Parameter.DELOAD_TIME);

    private static final int DIGITS = 4;

    /** A scheme with the paper's timings. */
    static Design paper(Scheme scheme, Chain chain) {
        return new Design(scheme, Map.of(), Map.of(), chain);
    }

    /** The scenario with this design in it, at a rate. The physics and, unless chosen, the start stay. */
    public Scenario applyTo(Scenario scenario, double rate) {
        Scenario timed = scenario.withChain(chain).withSchemes(List.of(scheme)).atRate(rate);
        Map<Parameter, Value> changes = new EnumMap<>(Parameter.class);
        TUNED.forEach(parameter -> changes.put(parameter, parameter.defaultValue()));
        changes.putAll(choices);
        shares.forEach((parameter, share) ->
                changes.put(parameter, rounded(share * timed.parameters().number(Parameter.BIT_DURATION))));
        return timed.withParameters(timed.parameters().with(changes));
    }

    static Value rounded(double si) {
        return new Value.Amount(Numbers.round(si, DIGITS));
    }

    /** "MEM, T_l = 0.5 s, …" in markup, for parameters that this design has been applied to. */
    public String describe(Parameters applied) {
        List<String> parts = new ArrayList<>(List.of(Markup.literal(scheme.label())
                + (scheme.isOwn() ? " (" + scheme.rules().size() + " rules)" : "")));
        Stream.of(Parameter.GUARD_FRACTION, Parameter.LOAD_TIME, Parameter.DELOAD_TIME)
                .filter(parameter -> scheme.uses(parameter) && applied.get(parameter) instanceof Value.Amount)
                .forEach(parameter -> parts.add(parameter.symbol() + " = " + applied.show(parameter)));
        if (scheme.uses(Parameter.START) && applied.is(Parameter.START, Keyword.PRELOADED)) {
            parts.add("preloaded"
                    + (applied.get(Parameter.THRESHOLD) instanceof Value.Amount
                            ? " to " + applied.show(Parameter.THRESHOLD)
                            : ""));
        }
        parts.addAll(Scenario.DEFAULT.withParameters(applied).withChain(chain).departures());
        return String.join(", ", parts);
    }
}
