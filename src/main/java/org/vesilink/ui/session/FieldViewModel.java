package org.vesilink.ui.session;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/** A text field that edits a value. Bad text stays in the field, with the reason, and changes nothing. */
public final class FieldViewModel {
    public final StringProperty text = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private final StringProperty trouble = new SimpleStringProperty("");
    private final Supplier<String> show;
    private final Consumer<String> apply;
    private String shown = "";

    private FieldViewModel(Supplier<String> show, Consumer<String> apply) {
        this.show = show;
        this.apply = apply;
        revert();
    }

    /** A field for a part of the scenario. */
    public static FieldViewModel of(
            Session session, Function<Scenario, String> show, BiFunction<Scenario, String, Scenario> apply) {
        FieldViewModel field = new FieldViewModel(
                () -> show.apply(session.scenario()), typed -> session.edit(scenario -> apply.apply(scenario, typed)));
        Watch.later(field::refresh, session.scenarioProperty());
        Watch.later(field::revert, session.replacementsProperty());
        Watch.later(
                () -> field.trouble.set(session.before()
                        .filter(old -> !show.apply(old).equals(field.shown))
                        .map(old -> session.troubleProperty().get())
                        .orElse("")),
                session.troubleProperty(),
                session.scenarioProperty());
        return field;
    }

    /** A field that holds its own value. */
    public static <T> FieldViewModel of(ObjectProperty<T> value, Function<T, String> show, Function<String, T> parse) {
        FieldViewModel field =
                new FieldViewModel(() -> show.apply(value.get()), typed -> value.set(parse.apply(typed)));
        Watch.later(field::refresh, value);
        if (ViewSettings.require(value).getBean() instanceof ViewSettings settings) {
            Watch.later(field::revert, settings.resetsProperty());
        }
        return field;
    }

    /** Applies the text, unless it is untouched: the value may have more digits than the field shows. */
    public void commit() {
        attempt(() -> {
            if (isEdited()) {
                apply.accept(text.get());
            }
        });
    }

    public boolean isEdited() {
        return !text.get().equals(shown);
    }

    /** Runs a change to this field's value, and shows its complaint here if it has one. */
    public void attempt(Runnable change) {
        try {
            change.run();
            revert();
        } catch (InputException e) {
            error.set(Wording.of(e.getMessage()));
        }
    }

    /** Shows the value anew if it has changed. */
    public void refresh() {
        if (!show.get().equals(shown)) {
            revert();
        }
    }

    public void revert() {
        shown = show.get();
        text.set(shown);
        error.set("");
    }

    public ReadOnlyStringProperty errorProperty() {
        return error;
    }

    /** Why there is no result, if this field's value was the last to change; otherwise empty. */
    public ReadOnlyStringProperty troubleProperty() {
        return trouble;
    }
}
