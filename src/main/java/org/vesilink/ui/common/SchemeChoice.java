package org.vesilink.ui.common;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ChoiceBox;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Keyed;
import org.vesilink.ui.session.Session;

/** A choice among the scenario's schemes, which come and go. Its value is a scheme's key, or empty for none. */
public final class SchemeChoice {
    private SchemeChoice() {}

    /** {@code none} is what the choice of no scheme is called; if that is empty, there is no such choice. */
    public static ChoiceBox<String> of(
            String name, Session session, ObjectProperty<String> key, String none, UnaryOperator<String> label) {
        return ChangingChoice.of(
                name,
                () -> Stream.concat(
                                session.scenario().chain().allSchemes().stream().map(Scheme::key),
                                Stream.of("").filter(empty -> !none.isEmpty()))
                        .toList(),
                each -> each.isEmpty()
                        ? none
                        : label.apply(Keyed.find(session.scenario().chain().allSchemes(), each)
                                .map(Scheme::label)
                                .orElse(each)),
                key,
                session.schemesProperty());
    }
}
