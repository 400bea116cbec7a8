package org.vesilink.scenario;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Group;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.transmitter.Factors;

/** The settings that a question does not listen to, by key, each with what takes its place. */
public record Overrides(Map<String, String> reasons) {
    public static final Overrides NONE = new Overrides(Map.of());

    /** What the scenario's other settings make unused, if only these schemes run. */
    public static Overrides of(Scenario scenario, List<Scheme> schemes) {
        Overrides unused = scenario.parameters().is(Parameter.RADIUS_MEANS, Keyword.INNER)
                ? NONE.and(Parameter.MEMBRANE_THICKNESS, "it counts only with radiusMeans=outer")
                : NONE;
        for (Parameter parameter : Parameter.ALL) {
            if (parameter.group() == Group.MODULATION
                    && parameter != Parameter.THRESHOLD
                    && schemes.stream().noneMatch(scheme -> scheme.uses(parameter))) {
                unused = unused.and(parameter, "none of the chosen schemes uses it");
            }
        }
        if (!scenario.chain().isIterative()) {
            unused = unused.and(TextSetting.ITERATIONS, "only a convolutional code is decoded in rounds");
        }
        String otherKind = "the " + scenario.chain().receiver().kind().key() + " receiver does not use it";
        for (TextSetting setting : TextSetting.ALL) {
            unused = setting.isUnused(scenario) ? unused.and(setting.key(), otherKind) : unused;
        }
        return scenario.chain().receiver().kind().uses("window")
                ? unused
                : unused.and(Parameter.WINDOW_START, otherKind).and(Parameter.WINDOW_END, otherKind);
    }

    /** The warning of a question that is about the nominal vesicle, if the scenario has a batch. */
    public static List<String> nominalOnly(Scenario scenario) {
        Parameters parameters = scenario.parameters();
        boolean batch = parameters.hasSpread()
                || parameters.vesicles() > 1
                || !Factors.of(parameters).equals(Factors.NOMINAL);
        return batch
                ? List.of(
                        "This is one nominal vesicle; the batch's spreads, factors and number of vesicles are not in it.")
                : List.of();
    }

    public Overrides and(Parameter parameter, String reason) {
        return and(parameter.key(), reason);
    }

    public Overrides and(TextSetting setting, String reason) {
        return and(setting.key(), reason);
    }

    private Overrides and(String key, String reason) {
        Map<String, String> more = new HashMap<>(reasons);
        more.put(key, reason);
        return new Overrides(more);
    }

    /** For a question that is asked of the study's sequences. */
    public Overrides onSequences() {
        return and(Scenario.BITS_KEY, "error rates are averaged over the sequences of the scenario's \"ber\" section");
    }

    /** For a question that is asked at the study's rates and buffers too. */
    public Overrides inStudy(Scenario scenario) {
        Overrides atRates = onSequences()
                .and(Parameter.BIT_DURATION, "the study takes its bit durations from the scenario's ber.rates");
        return scenario.ber().bufferMolarities().isEmpty()
                ? atRates
                : atRates.and(
                        Parameter.BUFFER_MOLARITY, "the scenario's ber.bufferMolarities lists the study's buffers");
    }

    /** A warning for each of these keys that is overridden. */
    public List<String> warnings(Collection<String> keys) {
        return keys.stream()
                .filter(reasons::containsKey)
                .map(key -> "Setting " + key + " has no effect here: " + reasons.get(key) + ".")
                .toList();
    }
}
