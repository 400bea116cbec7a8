package org.vesilink.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;

/** The scenario being edited, with undo and redo. */
public final class Session {
    private static final int LONGEST_HISTORY = 500;

    private final ObjectProperty<Scenario> scenario;
    private final ObservableValue<List<Scheme>> schemes;
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();
    private final IntegerProperty replacements = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<Stash>> stash = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding borrowed = stash.isNotEqualTo(Optional.empty());
    private final StringProperty trouble = new SimpleStringProperty("");
    private Deque<Scenario> past = new ArrayDeque<>();
    private Deque<Scenario> future = new ArrayDeque<>();
    private Optional<Scenario> gestureStart = Optional.empty();

    private record Stash(Scenario scenario, Deque<Scenario> past, Deque<Scenario> future) {}

    public Session(Scenario initial) {
        scenario = new SimpleObjectProperty<>(initial);
        schemes = scenario.map(each -> each.chain().allSchemes());
    }

    public Scenario scenario() {
        return scenario.get();
    }

    public ReadOnlyObjectProperty<Scenario> scenarioProperty() {
        return scenario;
    }

    /** All the schemes that the scenario has, chosen or not. */
    public ObservableValue<List<Scheme>> schemesProperty() {
        return schemes;
    }

    /** Applies a change as one step of the history. If it throws, nothing changes. */
    public void edit(UnaryOperator<Scenario> change) {
        Scenario before = scenario();
        Scenario after = change.apply(before);
        if (!after.equals(before)) {
            if (gestureStart.isEmpty()) {
                remember(before);
            }
            scenario.set(after);
        }
    }

    /** A part of the scenario, as a property that a control can be bound to. */
    public <T, P extends Property<T>> P bind(
            BiFunction<Object, String, P> make, Function<Scenario, T> show, BiFunction<Scenario, T, Scenario> apply) {
        P property = make.apply(this, "");
        Watch.now(() -> property.setValue(show.apply(scenario())), scenario);
        Watch.later(
                () -> {
                    if (!property.getValue().equals(show.apply(scenario()))) {
                        edit(before -> apply.apply(before, property.getValue()));
                    }
                },
                property);
        return property;
    }

    /** The scenario before the latest change. */
    Optional<Scenario> before() {
        return gestureStart.or(() -> Optional.ofNullable(past.peek()));
    }

    /** Why the present scenario has no result; otherwise empty. */
    StringProperty troubleProperty() {
        return trouble;
    }

    /** Like an edit, and every field drops whatever was half typed or refused. */
    public void replace(Scenario value) {
        edit(before -> value);
        replaced();
    }

    /** From here to {@link #endGesture()}, all edits make one step. */
    public void beginGesture() {
        endGesture();
        gestureStart = Optional.of(scenario());
    }

    public void endGesture() {
        gestureStart.filter(start -> !start.equals(scenario())).ifPresent(this::remember);
        gestureStart = Optional.empty();
    }

    private void remember(Scenario before) {
        past.push(before);
        if (past.size() > LONGEST_HISTORY) {
            past.removeLast();
        }
        future.clear();
        historyChanged();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    private void travel(Deque<Scenario> from, Deque<Scenario> to) {
        endGesture();
        if (!from.isEmpty()) {
            to.push(scenario());
            scenario.set(from.pop());
            replaced();
        }
    }

    /** Begins afresh, with no history. */
    public void restart(Scenario value) {
        restore(new Stash(value, new ArrayDeque<>(), new ArrayDeque<>()));
    }

    /** Shows another scenario for a while. The user's own, and its history, wait for {@link #giveBack()}. */
    public void borrow(Scenario value) {
        endGesture();
        if (stash.get().isEmpty()) {
            stash.set(Optional.of(new Stash(scenario(), past, future)));
        }
        restart(value);
    }

    public void giveBack() {
        stash.get().ifPresent(this::restore);
        stash.set(Optional.empty());
    }

    private void restore(Stash state) {
        gestureStart = Optional.empty();
        past = state.past;
        future = state.future;
        scenario.set(state.scenario);
        replaced();
    }

    /** The user's scenario, even while another is borrowed. */
    public Scenario own() {
        return stash.get().map(Stash::scenario).orElse(scenario());
    }

    public BooleanBinding borrowed() {
        return borrowed;
    }

    private void replaced() {
        replacements.set(replacements.get() + 1);
        historyChanged();
    }

    private void historyChanged() {
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }

    /** Changes whenever the scenario is replaced as a whole, even by an equal one. */
    public ReadOnlyIntegerProperty replacementsProperty() {
        return replacements;
    }

    public ReadOnlyBooleanProperty canUndoProperty() {
        return canUndo;
    }

    public ReadOnlyBooleanProperty canRedoProperty() {
        return canRedo;
    }
}
