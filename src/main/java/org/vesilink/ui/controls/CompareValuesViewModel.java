package org.vesilink.ui.controls;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.ValueSeries;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** A parameter and a list of its values, each of which gets a curve. */
public final class CompareValuesViewModel {
    public final ObjectProperty<Parameter> parameter;
    /** In the unit of the parameter's own field. */
    public final StringProperty values = new SimpleStringProperty("");

    final StringProperty error = new SimpleStringProperty("");
    private final Workbench bench;

    public CompareValuesViewModel(Workbench bench, Parameter first) {
        this.bench = bench;
        parameter = new SimpleObjectProperty<>(bench.session(), "compared", first);
        Watch.now(() -> values.set(String.join("; ", suggestions())), parameter);
        Watch.later(() -> error.set(""), values);
    }

    /** The present value, and then its keywords or two other places on its slider. */
    private List<String> suggestions() {
        Parameter chosen = parameter.get();
        Stream<Value> others = chosen.keywords().isEmpty()
                ? DoubleStream.of(0.25, 0.75)
                        .mapToObj(place -> new Value.Amount(
                                chosen.nearest(Numbers.round(chosen.range().valueAt(place), 1))))
                : chosen.keywords().stream().map(Value.class::cast);
        return Stream.concat(Stream.of(bench.scenario().parameters().get(chosen)), others)
                .map(value -> value instanceof Value.Amount amount
                        ? Numbers.format(chosen.range().unit().fromSi(amount.si()), 4)
                        : value.key())
                .distinct()
                .toList();
    }

    /** Whether the values were taken. Otherwise the error says why not. */
    public boolean apply() {
        Parameter chosen = parameter.get();
        try {
            List<Value> list = Quantities.split(chosen.key(), values.get()).stream()
                    .map(text -> chosen.parse(text, chosen.range().unit()))
                    .toList();
            bench.session().replace(ValueSeries.of(bench.scenario(), chosen, list));
            bench.display().status.set("The slider has the first value, and the others are in the list on the left.");
            return true;
        } catch (InputException refused) {
            error.set(Wording.of(refused.getMessage()));
            return false;
        }
    }
}
