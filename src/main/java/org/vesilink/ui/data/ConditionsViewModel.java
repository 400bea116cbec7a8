package org.vesilink.ui.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.coding.DataBits;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Conditions;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Session;

/** The conditions of the chosen set of data. An empty field follows the scenario. */
final class ConditionsViewModel {
    /** Those that experiments vary most have fields of their own. */
    private static final List<Parameter> USUAL = List.of(Parameter.BUFFER_MOLARITY, Parameter.BIT_DURATION);

    final FieldViewModel buffer;
    final FieldViewModel bitDuration;
    final FieldViewModel bits;

    /** Any other parameters, as "key=value; key=value". */
    final FieldViewModel others;

    /** A scheme's key; empty for the one that the tab has chosen. */
    final ObjectProperty<String> scheme;

    private final Session session;
    private final Function<Scenario, Optional<Dataset>> chosen;

    ConditionsViewModel(Session session, Function<Scenario, Optional<Dataset>> chosen) {
        this.session = session;
        this.chosen = chosen;
        buffer = field(Parameter.BUFFER_MOLARITY);
        bitDuration = field(Parameter.BIT_DURATION);
        bits = field(
                conditions -> conditions.bits().map(DataBits::digits).orElse(""),
                (conditions, text) -> conditions.withBits(
                        text.isBlank() ? Optional.empty() : Optional.of(DataBits.parse("Bits", text, Limits.BITS))));
        others = field(ConditionsViewModel::showOthers, ConditionsViewModel::withOthers);
        scheme = session.bind(
                SimpleObjectProperty<String>::new,
                scenario -> of(scenario).scheme().orElse(""),
                (scenario, key) -> changed(
                        scenario, of(scenario).withScheme(Optional.of(key).filter(name -> !name.isEmpty()))));
    }

    List<FieldViewModel> fields() {
        return List.of(buffer, bitDuration, bits, others);
    }

    /** Shows another set's values, after the choice has changed. */
    void refresh() {
        fields().forEach(FieldViewModel::revert);
        scheme.set(of(session.scenario()).scheme().orElse(""));
    }

    private Conditions of(Scenario scenario) {
        return chosen.apply(scenario).map(Dataset::conditions).orElse(Conditions.NONE);
    }

    private Scenario changed(Scenario scenario, Conditions conditions) {
        // Values that do not fit together are refused at the field.
        conditions.applyTo(scenario);
        return chosen.apply(scenario)
                .map(data -> scenario.replaceData(data.with(conditions)))
                .orElse(scenario);
    }

    private FieldViewModel field(Function<Conditions, String> show, BiFunction<Conditions, String, Conditions> apply) {
        return FieldViewModel.of(
                session,
                scenario -> show.apply(of(scenario)),
                (scenario, text) -> changed(scenario, apply.apply(of(scenario), text)));
    }

    private FieldViewModel field(Parameter parameter) {
        Unit unit = parameter.range().unit();
        return field(
                conditions -> conditions.parameters().get(parameter) instanceof Value.Amount amount
                        ? Numbers.format(unit.fromSi(amount.si()), 5)
                        : "",
                (conditions, text) -> {
                    Map<Parameter, Value> parameters = new HashMap<>(conditions.parameters());
                    parameters.remove(parameter);
                    if (!text.isBlank()) {
                        parameters.put(parameter, parameter.parse(text, unit));
                    }
                    return conditions.withParameters(parameters);
                });
    }

    private static String showOthers(Conditions conditions) {
        return new TreeMap<>(conditions.parameters())
                .entrySet().stream()
                        .filter(setting -> !USUAL.contains(setting.getKey()))
                        .map(setting -> setting.getKey().key() + "="
                                + setting.getValue().key())
                        .collect(Collectors.joining("; "));
    }

    private static Conditions withOthers(Conditions conditions, String text) {
        Map<Parameter, Value> parameters = new HashMap<>(conditions.parameters());
        parameters.keySet().retainAll(USUAL);
        for (String setting :
                text.isBlank() ? List.<String>of() : List.of(text.strip().split("\\s*;\\s*"))) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw InputException.notAllowed(
                        "Other conditions", InputException.quote(setting), "KEY=VALUE, such as pumpRate=0");
            }
            Parameter parameter = Parameter.byKey(parts[0]);
            parameters.put(parameter, parameter.parse(parts[1]));
        }
        return conditions.withParameters(parameters);
    }
}
