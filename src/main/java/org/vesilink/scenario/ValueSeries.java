package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.support.InputException;
import org.vesilink.support.Markup;

/** A curve for each value of one parameter: the scenario takes the first, and each other is a design that sets only that parameter. */
public final class ValueSeries {
    private ValueSeries() {}

    /** It takes the place of an earlier series. */
    public static Scenario of(Scenario scenario, Parameter parameter, List<Value> values) {
        if (values.isEmpty() || values.size() > Limits.DESIGNS + 1) {
            throw InputException.notAllowed(
                    parameter.field(),
                    "a list of " + values.size() + " values to compare",
                    "1 to " + (Limits.DESIGNS + 1));
        }
        List<String> names =
                values.stream().map(value -> name(parameter, value)).toList();
        names.stream()
                .filter(name -> Collections.frequency(names, name) > 1)
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(parameter.field() + ": " + Markup.plain(name) + " is in the list twice.");
                });
        List<ComparedDesign> designs = new ArrayList<>(scenario.designs());
        designs.removeIf(design -> parameterOf(design).isPresent());
        values.stream().skip(1).forEach(value -> designs.add(design(parameter, value)));
        Scenario first = scenario.named("")
                .withParameters(scenario.parameters().with(parameter, values.get(0)))
                .withDesigns(designs);
        return parameter == Parameter.BUFFER_MOLARITY ? atOwnBuffer(first) : first;
    }

    private static Scenario atOwnBuffer(Scenario scenario) {
        return scenario.withBer(
                scenario.ber().withBuffers(List.of(scenario.parameters().number(Parameter.BUFFER_MOLARITY))));
    }

    private static ComparedDesign design(Parameter parameter, Value value) {
        return new ComparedDesign(name(parameter, value), Overlay.only(Map.of(parameter, value)), false);
    }

    /** "5 mM"; or "n = 3", where no unit says what it is. */
    static String name(Parameter parameter, Value value) {
        String shown = parameter.show(value);
        boolean bare = value instanceof Value.Amount && parameter.range().unit() == Unit.NONE;
        return bare ? (parameter.symbol().isEmpty() ? parameter.label() : parameter.symbol()) + " = " + shown : shown;
    }

    private static Optional<Parameter> parameterOf(ComparedDesign design) {
        return design.overlay().parameters().entrySet().stream()
                .limit(1)
                .filter(set -> design.withHidden(false).equals(design(set.getKey(), set.getValue())))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The parameter of a scenario's series, if it has one. */
    public static Optional<Parameter> parameterOf(Scenario scenario) {
        return scenario.designs().stream()
                .flatMap(design -> parameterOf(design).stream())
                .findFirst();
    }

    /** Whether the scenario is one of a series of buffers, each of which is studied alone. */
    public static boolean isOfBuffers(Scenario scenario) {
        return parameterOf(scenario).equals(Optional.of(Parameter.BUFFER_MOLARITY))
                && scenario.ber().equals(atOwnBuffer(scenario).ber());
    }

    /** Sets a parameter. In a series of buffers, the scenario's own study goes with it. */
    public static Scenario move(Scenario scenario, Parameter parameter, Value value) {
        Scenario moved = scenario.withParameters(scenario.parameters().with(parameter, value));
        return isOfBuffers(scenario) ? atOwnBuffer(moved) : moved;
    }
}
