package org.vesilink.scenario;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vesilink.coding.Bits;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Value;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** Everything that a result depends on. Immutable. */
public record Scenario(Parameters parameters, Bits bits, List<Scheme> schemes, BerSettings ber) {
    public static final String BITS_KEY = "bits";
    public static final Scenario DEFAULT =
            new Scenario(Parameters.DEFAULTS, new Bits("0110100111010001"), Scheme.PAPER, BerSettings.STANDARD);

    public Scenario {
        if (schemes.isEmpty()) {
            throw InputException.notAllowed(
                    "schemes", "an empty choice", "at least one of " + Keyed.list(Scheme.PAPER));
        }
        schemes = schemes.stream().distinct().toList();
    }

    public Scenario withParameters(Parameters value) {
        return new Scenario(value, bits, schemes, ber);
    }

    public Scenario with(Parameter parameter, double si) {
        return withParameters(parameters.with(parameter, si));
    }

    public Scenario withBits(String text) {
        return new Scenario(parameters, Bits.parse(BITS_KEY, text, Limits.BITS), schemes, ber);
    }

    public Scenario withSchemes(List<Scheme> value) {
        return new Scenario(parameters, bits, value, ber);
    }

    public Scenario withBer(BerSettings value) {
        return new Scenario(parameters, bits, schemes, value);
    }

    /** The same without Monte Carlo. */
    public Scenario exact() {
        return withBer(ber.withMethod(BerMethod.EXACT));
    }

    /** Applies settings by key, a parameter's or "bits", all at once. Bare numbers are in SI units. */
    public Scenario withSettings(Map<String, String> settings) {
        return withSettings(settings, doubt -> {});
    }

    /** The same; {@code doubts} hears of each text that may have meant something else. */
    public Scenario withSettings(Map<String, String> settings, Consumer<String> doubts) {
        Scenario result = this;
        Map<Parameter, Value> changes = new EnumMap<>(Parameter.class);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (settingKey(setting.getKey()).equals(BITS_KEY)) {
                result = result.withBits(setting.getValue());
            } else {
                Parameter parameter = Parameter.byKey(setting.getKey());
                changes.put(parameter, parameter.parse(setting.getValue()));
                parameter.doubt(setting.getValue()).ifPresent(doubts);
            }
        }
        return result.withParameters(parameters.with(changes));
    }

    /** A setting's key in its proper spelling. */
    public static String settingKey(String typed) {
        return Keyed.fold(typed).equals(BITS_KEY)
                ? BITS_KEY
                : Parameter.byKey(typed).key();
    }

    /** 0 and the scenario's own buffer. */
    public List<Double> ownBuffers() {
        return Stream.of(0.0, parameters.number(Parameter.BUFFER_MOLARITY))
                .distinct()
                .toList();
    }

    /** The scenarios of the further points that take the study's curves to this one's own rate. */
    public List<Scenario> towardOwnRate() {
        return ber.ratesToward(1 / parameters.number(Parameter.BIT_DURATION)).stream()
                .map(rate -> withBer(ber.withRates(List.of(rate))))
                .toList();
    }

    /** What differs in another scenario, in words: "Buffer molarity 20 mM → 5 mM". */
    public List<String> changesTo(Scenario other) {
        return Stream.concat(
                        Parameter.ALL.stream()
                                .filter(each -> !parameters.get(each).equals(other.parameters.get(each)))
                                .map(each -> each.label() + " " + parameters.show(each) + " → "
                                        + other.parameters.show(each)),
                        Stream.of(
                                        bits.equals(other.bits) ? "" : "the bits",
                                        schemes.equals(other.schemes) ? "" : "the schemes",
                                        ber.equals(other.ber) ? "" : "the BER study's settings")
                                .filter(text -> !text.isEmpty()))
                .toList();
    }

    /** The buffers of the BER study. */
    public List<Double> studyBuffers() {
        return ber.bufferMolarities().isEmpty() ? ownBuffers() : ber.bufferMolarities();
    }
}
