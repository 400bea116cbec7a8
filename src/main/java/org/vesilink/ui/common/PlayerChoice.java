package org.vesilink.ui.common;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ChoiceBox;
import org.vesilink.question.Player;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Markup;
import org.vesilink.ui.session.Session;

/** A choice among the schemes of the scenario and of its compared designs. */
public final class PlayerChoice {
    private PlayerChoice() {}

    /** {@code optional} adds the empty key, for none. */
    public static ChoiceBox<String> of(String name, Session session, ObjectProperty<String> key, boolean optional) {
        Supplier<List<String>> keys = () -> Stream.concat(
                        Player.all(session.scenario()).stream().map(Player::key),
                        optional ? Stream.of("") : Stream.empty())
                .toList();
        UnaryOperator<String> label = each -> Player.find(session.scenario(), each)
                .map(player -> Markup.plain(player.label()))
                .orElse("No other");
        return ChangingChoice.of(
                name,
                keys,
                label,
                key,
                session.schemesProperty(),
                session.scenarioProperty().map(Scenario::designs));
    }
}
