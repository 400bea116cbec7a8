package org.vesilink.ui.controls;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.ValueSeries;
import org.vesilink.study.Transmission;
import org.vesilink.support.Numbers;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** One parameter's slider, field, choice and reset. */
public final class ParameterViewModel {
    private static final int DIGITS = 5;

    /** The slider's place, from 0 to 1. */
    public final DoubleProperty position;
    /** The keyword chosen, or empty for a number. */
    public final ObjectProperty<Optional<Keyword>> choice;

    public final FieldViewModel field;

    private final Workbench bench;
    private final Parameter parameter;
    private final BooleanProperty changed = new SimpleBooleanProperty();
    private boolean following;
    private boolean dragging;

    public ParameterViewModel(Workbench bench, Parameter parameter) {
        this.bench = bench;
        this.parameter = parameter;
        position = new SimpleDoubleProperty(bench.session(), parameter.key());
        choice = new SimpleObjectProperty<>(bench.session(), parameter.key(), Optional.empty());
        field = FieldViewModel.of(
                bench.session(),
                scenario -> text(scenario.parameters().get(parameter)),
                (scenario, typed) ->
                        with(scenario, parameter.parse(typed, parameter.range().unit())));
        Watch.now(
                this::follow,
                bench.session().scenarioProperty(),
                bench.session().replacementsProperty());
        Watch.later(
                () -> set(() ->
                        new Value.Amount(parameter.nearest(parameter.range().valueAt(position.get())))),
                position);
        Watch.later(() -> set(() -> choice.get().map(Value.class::cast).orElseGet(this::numberInUse)), choice);
    }

    private Value value() {
        return bench.scenario().parameters().get(parameter);
    }

    private String text(Value value) {
        return value instanceof Value.Amount amount
                ? Numbers.format(
                        parameter.range().unit().fromSi(amount.si()),
                        parameter.range().unit() == Unit.PH ? DIGITS - 1 : DIGITS)
                : "";
    }

    private Scenario with(Scenario scenario, Value value) {
        return ValueSeries.move(scenario, parameter, value);
    }

    private void set(Supplier<Value> value) {
        if (!following) {
            field.attempt(() -> bench.session().edit(scenario -> with(scenario, value.get())));
        }
    }

    /** A switch from a keyword to a number starts from what the keyword came to. */
    private Value numberInUse() {
        double inUse = bench.results()
                .summary()
                .sent()
                .own()
                .value()
                .map(Transmission::modulator)
                .map(modulator -> switch (parameter) {
                    case LOAD_TIME -> modulator.loadTime();
                    case DELOAD_TIME -> modulator.deloadTime();
                    default -> modulator.operatingPoint().threshold().orElse(Double.NaN);
                })
                .orElse(Double.NaN);
        return new Value.Amount(
                parameter.range().contains(inUse)
                        ? Numbers.round(inUse, DIGITS)
                        : parameter.range().valueAt(0.5));
    }

    private void follow() {
        following = true;
        changed.set(!value().equals(parameter.defaultValue()));
        choice.set(value() instanceof Keyword keyword ? Optional.of(keyword) : Optional.empty());
        if (!dragging
                && value() instanceof Value.Amount amount
                && parameter.range().valueAt(position.get()) != amount.si()) {
            position.set(parameter.range().positionOf(amount.si()));
        }
        following = false;
    }

    /** A whole drag is one step of the history. */
    public void beginDrag() {
        dragging = true;
        bench.session().beginGesture();
    }

    /** A slider that was dragged to a refused value springs back. */
    public void endDrag() {
        dragging = false;
        bench.session().endGesture();
        follow();
    }

    public void reset() {
        set(parameter::defaultValue);
    }

    Workbench bench() {
        return bench;
    }

    public Parameter parameter() {
        return parameter;
    }

    public ReadOnlyBooleanProperty changedProperty() {
        return changed;
    }

    /** The value in words, for a screen reader. */
    public String spoken() {
        return parameter.label() + ", " + parameter.show(value());
    }

    public String tooltip() {
        return parameter.help() + "\nDefault: " + parameter.show(parameter.defaultValue()) + ". Allowed: "
                + parameter.allowed() + ".\nIn files: " + parameter.key() + "\nRight-click to compare several values.";
    }
}
