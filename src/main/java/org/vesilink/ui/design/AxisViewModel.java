package org.vesilink.ui.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.design.SweepAxis;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Numbers;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;

/** One axis of a sweep, as it is being set up. */
final class AxisViewModel {

    /** Empty for a second axis that is not used. */
    final ObjectProperty<Optional<Parameter>> parameter;

    final BooleanProperty log;
    final FieldViewModel from;
    final FieldViewModel to;
    final FieldViewModel count;
    /** Whether the values are listed, and not evenly spaced. */
    final BooleanProperty listing;

    final FieldViewModel values;
    private final ObjectProperty<List<Double>> listed;

    private final ObjectProperty<Double> low;
    private final ObjectProperty<Double> high;
    private final ObjectProperty<Integer> steps;

    AxisViewModel(ViewSettings settings, String key, SweepAxis initial) {
        parameter = settings.keptOption(
                key, Parameter.ALL.stream().filter(Parameter::takesNumbers).toList(), Optional.of(initial.parameter()));
        low = settings.keep(key + "From", settings.of(initial.from()), String::valueOf, Double::valueOf);
        high = settings.keep(key + "To", settings.of(initial.to()), String::valueOf, Double::valueOf);
        steps = settings.keep(
                key + "Points", settings.of(initial.count()), String::valueOf, text -> SweepAxis.parseCount(key, text));
        log = settings.keptFlag(key + "Log", initial.log());
        listing = settings.flag(false);
        listed = settings.of(List.of(initial.from(), initial.to()));
        values = FieldViewModel.of(
                listed,
                list -> list.stream()
                        .map(si -> Numbers.format(unit().fromSi(si), 5))
                        .collect(Collectors.joining("; ")),
                typed -> Quantities.split("Values", typed).stream()
                        .map(item -> SweepAxis.parseEnd(parameter.get().orElseThrow(), item, unit()))
                        .toList());
        from = end(low);
        to = end(high);
        count = FieldViewModel.of(steps, String::valueOf, typed -> SweepAxis.parseCount("Points", typed));

        Watch.later(() -> parameter.get().ifPresent(chosen -> set(SweepAxis.usual(chosen, steps.get()))), parameter);
    }

    private FieldViewModel end(ObjectProperty<Double> value) {
        return FieldViewModel.of(
                value,
                si -> Numbers.format(unit().fromSi(si), 5),
                typed -> SweepAxis.parseEnd(parameter.get().orElseThrow(), typed, unit()));
    }

    void choose(Optional<SweepAxis> axis) {
        parameter.set(axis.map(SweepAxis::parameter));
        axis.ifPresent(this::set);
    }

    private void set(SweepAxis axis) {
        low.set(axis.from());
        high.set(axis.to());
        steps.set(axis.count());
        log.set(axis.log());
        listing.set(!axis.listed().isEmpty());
        listed.set(listing.get() ? axis.listed() : List.of(axis.from(), axis.to()));
        Stream.of(from, to, count, values).forEach(FieldViewModel::revert);
    }

    Unit unit() {
        return parameter.get().map(chosen -> chosen.range().unit()).orElse(Unit.NONE);
    }

    Optional<SweepAxis> axis() {
        boolean inRatios = log.get() || unit() == Unit.PH;
        return parameter
                .get()
                .map(chosen -> listing.get()
                        ? SweepAxis.of(chosen, listed.get(), inRatios)
                        : new SweepAxis(chosen, low.get(), high.get(), steps.get(), inRatios));
    }

    ObservableValue<?>[] inputs() {
        return new ObservableValue<?>[] {parameter, low, high, steps, log, listing, listed};
    }

    Stream<ReadOnlyStringProperty> errors() {
        return Stream.of(from, to, count, values).map(FieldViewModel::errorProperty);
    }
}
