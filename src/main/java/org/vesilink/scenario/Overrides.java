package org.vesilink.scenario;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Group;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.support.Keyed;
import org.vesilink.transmitter.Factors;

/** The settings that a question does not listen to, by key, each with what takes its place. */
public record Overrides(Map<String, String> reasons) {
    public static final Overrides NONE = new Overrides(Map.of());

    private static final String ALL_ALIKE = "ideal transmitters are all alike";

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
        if (scenario.parameters().isIdeal()) {
            unused = unused.and(Parameter.SPREADS, ALL_ALIKE).and(Parameter.FACTORS, ALL_ALIKE);
        }
        if (scenario.chain().channel().isPresent()) {
            unused = unused.and(Parameter.OF_BUILT_IN_CHANNEL, "the own channel's table takes its place");
        }
        if (!scenario.ber().sequences().given().isEmpty()) {
            String given = "the study has sequences of its own";
            unused = unused.and(BerField.SEQUENCE_COUNT, given).and(BerField.SEQUENCE_LENGTH, given);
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
        if (parameters.isIdeal()) {
            return List.of("This is about the vesicle. The ideal transmitter has only its steady rate of release.");
        }
        boolean batch = parameters.hasSpread()
                || parameters.vesicles() > 1
                || !Factors.of(parameters).equals(Factors.NOMINAL);
        return batch
                ? List.of(
                        "This is one nominal vesicle; the batch's spreads, factors and number of vesicles are not in it.")
                : List.of();
    }

    /** Whether designs that differ in this setting get different results. A design's buffer also becomes its study's list. */
    boolean counts(Keyed setting) {
        boolean throughList =
                setting == Parameter.BUFFER_MOLARITY && !reasons.containsKey(BerField.BUFFER_MOLARITIES.key());
        return throughList || !reasons.containsKey(setting.key());
    }

    public Overrides and(Overrides other) {
        Map<String, String> both = new HashMap<>(reasons);
        both.putAll(other.reasons);
        return new Overrides(both);
    }

    public Overrides and(Keyed setting, String reason) {
        return and(setting.key(), reason);
    }

    public Overrides and(List<Parameter> parameters, String reason) {
        Map<String, String> more = new HashMap<>(reasons);
        parameters.forEach(parameter -> more.put(parameter.key(), reason));
        return new Overrides(more);
    }

    private Overrides and(String key, String reason) {
        Map<String, String> more = new HashMap<>(reasons);
        more.put(key, reason);
        return new Overrides(more);
    }

    /** For a question that measured data do not enter. They are only drawn on top of its charts. */
    public Overrides withoutData() {
        return and(Scenario.DATA_KEY, "measured data are only drawn on top");
    }

    /** For a question about one nominal vesicle, and not about what it sends. */
    public Overrides ofVesicleAlone() {
        String reason = "this is about the vesicle alone";
        Overrides ignored = and(TextSetting.BITS, reason);
        for (Parameter parameter : Parameter.ALL) {
            if (List.of(Group.CHANNEL, Group.MEDIUM, Group.BATCH, Group.WINDOW).contains(parameter.group())) {
                ignored = ignored.and(parameter, reason);
            }
        }
        return ignored;
    }

    /** For a question that runs no BER study. */
    public Overrides withoutStudy() {
        Map<String, String> more = new HashMap<>(reasons);
        BerField.ALL.stream().forEach(field -> more.put(field.key(), "it belongs to the BER study, which is not run"));
        return new Overrides(more);
    }

    /** For a question that takes only its sequences and its noise from the BER study. */
    public Overrides atOwnSetting() {
        return and(BerField.RATES, "the rate is that of the bitDuration")
                .and(BerField.BUFFER_MOLARITIES, "the buffer is the bufferMolarity")
                .and(BerField.METHOD, "the BER is sampled only where it cannot be summed");
    }

    /** For a question that is asked of the study's sequences. */
    public Overrides onSequences() {
        return and(Scenario.BITS_KEY, "error rates are averaged over the sequences of the BER study");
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

    /** The keys of the overridden settings in which a compared design differs from its scenario. */
    public List<String> differences(Scenario scenario, Scenario design) {
        Map<String, Object> own = scenario.values();
        Map<String, Object> other = design.values();
        return Stream.<Keyed>concat(Parameter.ALL.stream(), TextSetting.ALL.stream())
                .filter(setting -> !counts(setting))
                .map(Keyed::key)
                .filter(key -> !Objects.equals(own.get(key), other.get(key)))
                .toList();
    }

    /** A warning for each of these keys that is overridden. */
    public List<String> warnings(Collection<String> keys) {
        return keys.stream()
                .filter(reasons::containsKey)
                .map(key -> "Setting " + key + " has no effect here: " + reasons.get(key) + ".")
                .toList();
    }
}
