package org.vesilink.ui.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.support.Keyed;

/**
 * Makes every setting of the window that is no part of the scenario, and so knows them all: Reset all takes each back, and those with a key are
 * kept from one start to the next. A control can only be bound to a property from here, from the {@link Session} or from the {@link Display}.
 */
public final class ViewSettings {
    private final List<Runnable> resetters = new ArrayList<>();
    private final Map<String, Supplier<String>> writers = new LinkedHashMap<>();
    private final Map<String, Consumer<String>> readers = new LinkedHashMap<>();
    private final IntegerProperty resets = new SimpleIntegerProperty();

    /** Refuses a property that Reset all would not reach. */
    public static <P extends ReadOnlyProperty<?>> P require(P property) {
        Object owner = property.getBean();
        if (!(owner instanceof ViewSettings || owner instanceof Session || owner instanceof Display)) {
            throw new IllegalArgumentException(
                    "Reset all would miss this control; make its property with ViewSettings or Session.");
        }
        return property;
    }

    public <T> ObjectProperty<T> of(T initial) {
        return resetTo(new SimpleObjectProperty<>(this, "", initial), initial);
    }

    public BooleanProperty flag(boolean initial) {
        return resetTo(new SimpleBooleanProperty(this, "", initial), initial);
    }

    public DoubleProperty number(double initial) {
        return resetTo(new SimpleDoubleProperty(this, "", initial), initial);
    }

    private <T, P extends Property<T>> P resetTo(P property, T initial) {
        resetters.add(() -> property.setValue(initial));
        return property;
    }

    /** Has a setting kept as text. They are restored, like reset, in the order in which they were made. */
    public <T, P extends Property<T>> P keep(
            String key, P property, Function<T, String> write, Function<String, T> read) {
        writers.put(key, () -> write.apply(property.getValue()));
        readers.put(key, text -> property.setValue(read.apply(text)));
        return property;
    }

    public BooleanProperty keptFlag(String key, boolean initial) {
        return keep(key, flag(initial), String::valueOf, Boolean::valueOf);
    }

    public <T extends Keyed> ObjectProperty<T> keptChoice(String key, List<T> choices, T initial) {
        return keep(key, of(initial), Keyed::key, text -> Keyed.parse(key, choices, text));
    }

    /** A choice that may be none. */
    public <T extends Keyed> ObjectProperty<Optional<T>> keptOption(String key, List<T> choices, Optional<T> initial) {
        return keep(key, of(initial), choice -> choice.map(Keyed::key).orElse(""), text -> Keyed.find(choices, text));
    }

    public Map<String, String> kept() {
        Map<String, String> texts = new LinkedHashMap<>();
        writers.forEach((key, writer) -> texts.put(key, writer.get()));
        return texts;
    }

    public void restore(Map<String, String> texts) {
        readers.forEach((key, reader) -> {
            try {
                Optional.ofNullable(texts.get(key)).ifPresent(reader);
            } catch (IllegalArgumentException unreadable) {
                // This one keeps its default; the others are still worth having.
            }
        });
    }

    void reset() {
        resetters.forEach(Runnable::run);
        resets.set(resets.get() + 1);
    }

    /** Counts the resets, which half-typed fields and the charts' zooms follow. */
    public ReadOnlyIntegerProperty resetsProperty() {
        return resets;
    }
}
