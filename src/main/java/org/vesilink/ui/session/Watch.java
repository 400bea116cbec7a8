package org.vesilink.ui.session;

import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;

/** Runs an action whenever one of some values changes. */
public final class Watch {
    public static final ObservableValue<Boolean> ALWAYS = new ReadOnlyBooleanWrapper(true).getReadOnlyProperty();

    private Watch() {}

    /** Runs it now too. */
    public static void now(Runnable action, ObservableValue<?>... values) {
        later(action, values);
        action.run();
    }

    public static void later(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((source, before, after) -> action.run());
        }
    }
}
