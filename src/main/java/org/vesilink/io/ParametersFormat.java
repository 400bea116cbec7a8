package org.vesilink.io;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.JsonValue;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Range;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.support.InputException;

/** The section "parameters". Its keys follow from the enum {@link Parameter}. They are applied together, as they limit each other. */
final class ParametersFormat implements Format<Parameters> {
    @Override
    public Parameters read(JsonValue json, Reading reading) {
        return overlay(json, Parameters.DEFAULTS, reading);
    }

    @Override
    public Parameters overlay(JsonValue json, Parameters base, Reading reading) {
        return base.with(changes(json, reading));
    }

    /** For a section that has only some of the parameters, and leaves the others as they are. */
    static Format<Map<Parameter, Value>> partial() {
        return Formats.of(
                Schema.EMPTY.with("$ref", "#/properties/parameters"),
                ParametersFormat::changes,
                ParametersFormat::writeChanges,
                changes -> changes.keySet().stream()
                        .mapToInt(Parameter::formatVersion)
                        .max()
                        .orElse(1));
    }

    private static Object writeChanges(Map<Parameter, Value> changes) {
        Map<String, Object> members = new LinkedHashMap<>();
        new TreeMap<>(changes).forEach((parameter, value) -> members.put(parameter.key(), write(value)));
        return members;
    }

    private static Map<Parameter, Value> changes(JsonValue section, Reading reading) {
        Map<Parameter, Value> changes = new EnumMap<>(Parameter.class);
        for (JsonValue member : section.members()) {
            Parameter parameter = member.read(() -> Parameter.byKey(member.key()));
            if (changes.put(parameter, member.read(() -> parameter.parse(member.text()))) != null) {
                throw member.located(new InputException(parameter.field() + " is given twice; keep only one."));
            }
            parameter.ambiguity(member.text()).ifPresent(reading::warn);
        }
        return changes;
    }

    @Override
    public Object write(Parameters parameters, int version) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (Parameter parameter : Parameter.MODEL) {
            if (parameter.formatVersion() <= version) {
                members.put(parameter.key(), write(parameters.get(parameter)));
            }
        }
        return members;
    }

    static Object write(Value value) {
        return value instanceof Value.Amount amount ? (Object) amount.si() : value;
    }

    @Override
    public int version(Parameters parameters) {
        return Parameter.ALL.stream()
                .filter(parameter -> !parameters.get(parameter).equals(parameter.defaultValue()))
                .mapToInt(parameter -> parameter.formatVersion())
                .max()
                .orElse(1);
    }

    @Override
    public Schema schema() {
        Map<String, Schema> properties = new LinkedHashMap<>();
        Parameter.MODEL.forEach(parameter -> properties.put(parameter.key(), schema(parameter)));
        return Schema.object(properties);
    }

    private static Schema schema(Parameter parameter) {
        List<Schema> forms = new ArrayList<>();
        List<String> words =
                new ArrayList<>(parameter.keywords().stream().map(Keyword::key).toList());
        String description = parameter.help();
        if (parameter.takesNumbers()) {
            Range range = parameter.range();
            forms.addAll(Schema.quantity(range.min(), range.max()));
            if (range.unit().si() != Unit.NONE) {
                description += " A number is in " + range.unit().si().symbol() + ".";
            }
            if (Double.isInfinite(range.max())) {
                words.add("inf");
            }
        }
        if (!words.isEmpty()) {
            forms.add(Schema.oneOf(words));
        }
        return Schema.EMPTY
                .with("title", parameter.label())
                .with("description", description)
                .with("default", write(parameter.defaultValue()))
                .and(Schema.anyOf(forms));
    }
}
