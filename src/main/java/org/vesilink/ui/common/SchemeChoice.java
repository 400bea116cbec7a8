package org.vesilink.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ChoiceBox;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Keyed;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;

/** A choice among the scenario's schemes, which come and go. Its value is a scheme's key, or empty for none. */
public final class SchemeChoice {
    private SchemeChoice() {}

    /** {@code none} is what the choice of no scheme is called; if that is empty, there is no such choice. */
    public static ChoiceBox<String> of(String name, Session session, ObjectProperty<String> key, String none, UnaryOperator<String> label) {
        ObjectProperty<String> shown = new SimpleObjectProperty<>(session, name, key.get());
        ChoiceBox<String> box = Widgets.choice(name, List.of(),
            each -> each.isEmpty() ? none : label.apply(Keyed.find(session.scenario().chain().allSchemes(), each).map(Scheme::label).orElse(each)), shown);
        Watch.now(() -> {
            List<String> keys = Stream.concat(session.scenario().chain().allSchemes().stream().map(Scheme::key), Stream.of("").filter(empty -> !none.isEmpty())).toList();
            if (!keys.equals(box.getItems())) { box.getItems().setAll(keys); }
            // A scheme that is gone is stood in for as the view-models do: by none, or else by the first.
            shown.set(keys.contains(key.get()) ? key.get() : none.isEmpty() ? keys.get(0) : "");
        }, session.schemesProperty(), ViewSettings.require(key));
        // The box has no value while its items change.
        Watch.later(() -> Optional.ofNullable(shown.get()).ifPresent(key::set), shown);
        return box;
    }
}
