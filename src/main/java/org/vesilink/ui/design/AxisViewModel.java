package org.vesilink.ui.design;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.design.SweepAxis;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Numbers;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Watch;

/** One axis of a sweep, as it is being set up. */
final class AxisViewModel {
    private static final int USUAL_COUNT = 21;

    /** Empty for a second axis that is not used. */
    final ObjectProperty<Optional<Parameter>> parameter;

    final BooleanProperty log = new SimpleBooleanProperty();
    final FieldViewModel from;
    final FieldViewModel to;
    final FieldViewModel count;

    private final ObjectProperty<Double> low = new SimpleObjectProperty<>(0.0);
    private final ObjectProperty<Double> high = new SimpleObjectProperty<>(1.0);
    private final ObjectProperty<Integer> steps = new SimpleObjectProperty<>(USUAL_COUNT);

    AxisViewModel(SweepAxis initial) {
        parameter = new SimpleObjectProperty<>(Optional.of(initial.parameter()));
        from = end(low);
        to = end(high);
        count = FieldViewModel.of(steps, String::valueOf, typed -> SweepAxis.parseCount("Points", typed));
        set(initial);
        Watch.later(() -> parameter.get().ifPresent(chosen -> set(SweepAxis.usual(chosen, steps.get()))), parameter);
    }

    private FieldViewModel end(ObjectProperty<Double> value) {
        return FieldViewModel.of(
                value,
                si -> Numbers.format(unit().fromSi(si), 5),
                typed -> SweepAxis.parseEnd(parameter.get().orElseThrow(), typed, unit()));
    }

    private void set(SweepAxis axis) {
        low.set(axis.from());
        high.set(axis.to());
        steps.set(axis.count());
        log.set(axis.log());
        Stream.of(from, to, count).forEach(FieldViewModel::revert);
    }

    Unit unit() {
        return parameter.get().map(chosen -> chosen.range().unit()).orElse(Unit.NONE);
    }

    Optional<SweepAxis> axis() {
        return parameter
                .get()
                .map(chosen ->
                        new SweepAxis(chosen, low.get(), high.get(), steps.get(), log.get() || unit() == Unit.PH));
    }

    ObservableValue<?>[] inputs() {
        return new ObservableValue<?>[] {parameter, low, high, steps, log};
    }

    Stream<ReadOnlyStringProperty> errors() {
        return Stream.of(from, to, count).map(FieldViewModel::errorProperty);
    }
}
