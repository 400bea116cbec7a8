package org.vesilink.scenario;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.support.Keyed;

/** Settings as --set takes them: a parameter, a {@link TextSetting} or a {@link BerField}, each by its key. Bare numbers are in SI units. */
public final class KeyedSettings {
    private static final List<Keyed> ALL = Stream.of(Parameter.ALL, TextSetting.ALL, BerField.ALL)
            .<Keyed>flatMap(List::stream)
            .toList();

    private KeyedSettings() {}

    /** A setting's key in its proper spelling. */
    public static String key(String typed) {
        return find(typed).key();
    }

    private static Keyed find(String typed) {
        return Keyed.find(ALL, typed)
                .orElseThrow(() -> Keyed.unknown(
                        "parameter", typed, ALL.stream().map(Keyed::key).toList()));
    }

    /** The parameters are set all at once. {@code warnings} is told of each text that may have meant something else. */
    public static Scenario apply(Scenario scenario, Map<String, String> settings, Consumer<String> warnings) {
        Scenario result = scenario;
        Map<Parameter, Value> changes = new EnumMap<>(Parameter.class);
        for (Map.Entry<String, String> entry : settings.entrySet()) {
            Keyed setting = find(entry.getKey());
            String text = entry.getValue();
            if (setting instanceof Parameter parameter) {
                changes.put(parameter, parameter.parse(text));
                parameter.ambiguity(text).ifPresent(warnings);
            } else if (setting instanceof BerField field) {
                result = result.withBer(field.set(result.ber(), field.isList() ? items(text) : List.of(text)));
            } else {
                result = ((TextSetting) setting).set(result, text);
            }
        }
        return result.withParameters(scenario.parameters().with(changes));
    }

    /** The items of a list in a command. Commas separate them, or semicolons if it has any, which leaves the comma for decimals. */
    public static List<String> items(String text) {
        String list = text.strip().replaceAll("^\\[|]$", "");
        return Arrays.stream(list.split(list.contains(";") ? ";" : ",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
