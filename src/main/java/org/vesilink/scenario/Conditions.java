package org.vesilink.scenario;

import java.util.Map;
import java.util.Optional;
import org.vesilink.coding.DataBits;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.support.Keyed;

/**
 * What was different while one set of data was measured. The rest follows the scenario.
 *
 * @param scheme the name of the scheme that drove the LED
 */
public record Conditions(Map<Parameter, Value> parameters, Optional<DataBits> bits, Optional<String> scheme) {
    public static final Conditions NONE = new Conditions(Map.of(), Optional.empty(), Optional.empty());

    public Conditions {
        parameters = Map.copyOf(parameters);
    }

    /** Refuses values that do not fit together with the scenario's. */
    public Scenario applyTo(Scenario base) {
        Scenario changed = parameters.isEmpty()
                ? base
                : base.withParameters(base.parameters().with(parameters));
        return bits.map(own -> changed.withBits(own.digits())).orElse(changed);
    }

    public Scheme schemeOr(Scheme usual, Scenario scenario) {
        return scheme.map(name ->
                        Keyed.parse("conditions, scheme", scenario.chain().allSchemes(), name))
                .orElse(usual);
    }

    /** Whether the scenario has these very values, so that its charts show the same experiment. */
    public boolean agreeWith(Scenario scenario) {
        return bits.orElse(scenario.bits()).equals(scenario.bits())
                && parameters.entrySet().stream()
                        .allMatch(own -> scenario.parameters().get(own.getKey()).equals(own.getValue()));
    }

    public Conditions withParameters(Map<Parameter, Value> value) {
        return new Conditions(value, bits, scheme);
    }

    public Conditions withBits(Optional<DataBits> value) {
        return new Conditions(parameters, value, scheme);
    }

    public Conditions withScheme(Optional<String> value) {
        return new Conditions(parameters, bits, value);
    }
}
