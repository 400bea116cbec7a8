package org.vesilink.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ChoiceBox;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;

/** A choice among names that come and go. */
public final class ChangingChoice {
    private ChangingChoice() {}

    /** A name that is gone is stood in for as the view-models do: by the empty one, or else by the first. {@code triggers} tell when the names change. */
    public static ChoiceBox<String> of(
            String name,
            Supplier<List<String>> names,
            UnaryOperator<String> label,
            ObjectProperty<String> key,
            ObservableValue<?>... triggers) {
        ObjectProperty<String> shown =
                new SimpleObjectProperty<>(ViewSettings.require(key).getBean(), name, key.get());
        ChoiceBox<String> box = Widgets.choice(name, List.of(), label, shown);
        Runnable update = () -> {
            List<String> keys = names.get();
            String wanted = key.get();
            if (!keys.equals(box.getItems())) {
                box.getItems().setAll(keys);
            }
            shown.set(keys.contains(wanted) || keys.isEmpty() ? wanted : keys.contains("") ? "" : keys.get(0));
        };
        Watch.later(update, triggers);
        Watch.now(update, key);
        // The box has no value while its items change.
        Watch.later(() -> Optional.ofNullable(shown.get()).ifPresent(key::set), shown);
        return box;
    }
}
