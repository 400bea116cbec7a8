package org.vesilink.scenario;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.channel.ChannelTable;
import org.vesilink.coding.Code;
import org.vesilink.coding.SentBits;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.support.Keyed;

/**
 * The values in which a design differs from a scenario. What it leaves out follows the scenario.
 *
 * @param parameters the counting window's are among them
 * @param schemes the names of the chosen schemes
 * @param receiver the receiver's other settings, as text
 * @param channel empty if it follows the scenario's
 */
public record Overlay(
        Map<Parameter, Value> parameters,
        Optional<List<Scheme>> ownSchemes,
        Optional<List<String>> schemes,
        Optional<SentBits> preamble,
        Map<TextSetting, String> receiver,
        Optional<Code> code,
        Optional<Overlay.ChannelChoice> channel) {

    public static final Overlay NONE = only(Map.of());

    /** An own channel, or without a table the built-in one. */
    public record ChannelChoice(Optional<ChannelTable> table) {
        public static final ChannelChoice BUILT_IN = new ChannelChoice(Optional.empty());
    }

    public Overlay {
        parameters = Map.copyOf(parameters);
        receiver = Map.copyOf(receiver);
    }

    public static Overlay only(Map<Parameter, Value> parameters) {
        return new Overlay(
                parameters,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                Optional.empty());
    }

    public Overlay withSchemes(List<String> names) {
        return new Overlay(parameters, ownSchemes, Optional.of(names), preamble, receiver, code, channel);
    }

    /** Every value of a scenario's link, so that no slider moves it. */
    public static Overlay of(Scenario scenario) {
        Map<Parameter, Value> parameters = new EnumMap<>(Parameter.class);
        Parameter.ALL.forEach(
                parameter -> parameters.put(parameter, scenario.parameters().get(parameter)));
        Map<TextSetting, String> receiver = new EnumMap<>(TextSetting.class);
        TextSetting.OF_RECEIVER.forEach(setting -> receiver.put(setting, setting.get(scenario)));
        Chain chain = scenario.chain();
        return new Overlay(
                parameters,
                Optional.of(chain.ownSchemes()),
                Optional.of(scenario.schemes().stream().map(Scheme::key).toList()),
                Optional.of(chain.preamble()),
                receiver,
                Optional.of(chain.code()),
                Optional.of(new ChannelChoice(chain.channel())));
    }

    /** Refuses values that do not fit together with the scenario's. */
    public Scenario applyTo(Scenario base) {
        Chain chain = new Chain(
                ownSchemes.orElse(base.chain().ownSchemes()),
                preamble.orElse(base.chain().preamble()),
                base.chain().receiver(),
                code.orElse(base.chain().code()),
                channel.map(ChannelChoice::table).orElse(base.chain().channel()));
        Scenario result =
                base.withParameters(base.parameters().with(parameters)).withChain(chain);
        for (Map.Entry<TextSetting, String> setting : receiver.entrySet()) {
            if (!setting.getKey().get(result).equals(setting.getValue())) {
                result = setting.getKey().set(result, setting.getValue());
            }
        }
        if (schemes.isPresent()) {
            return result.withSchemes(schemes.get().stream()
                    .map(name -> Keyed.parse("schemes", chain.allSchemes(), name))
                    .toList());
        }
        boolean allChosen = base.schemes().equals(base.chain().allSchemes());
        return allChosen ? result.withSchemes(chain.allSchemes()) : result;
    }
}
