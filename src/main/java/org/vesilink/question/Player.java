package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Tag;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/**
 * Who sends, in a view that shows one sender at a time: a scheme of the scenario, or of one of its compared designs.
 *
 * @param key stands for it in the choice; a design's has its name before the scheme's, on a line of its own
 * @param scenario the link, with only this scheme chosen
 */
public record Player(String key, String label, Scenario scenario) {
    /** Every scheme that the scenario has, and the chosen ones of each visible design. */
    public static List<Player> all(Scenario scenario) {
        List<Player> players = new ArrayList<>();
        for (Scheme scheme : scenario.chain().allSchemes()) {
            players.add(new Player(
                    scheme.key(), Tag.of(scheme).label(), scenario.link().withSchemes(List.of(scheme))));
        }
        for (Compared<Scenario> design : Compared.visible(scenario)) {
            String name = design.design().name();
            for (Scheme scheme : design.scenario().schemes()) {
                players.add(new Player(
                        name + "\n" + scheme.key(),
                        name + ": " + Tag.of(scheme).label(),
                        design.scenario().withSchemes(List.of(scheme))));
            }
        }
        return players;
    }

    public static Optional<Player> find(Scenario scenario, String key) {
        return all(scenario).stream().filter(player -> player.key.equals(key)).findFirst();
    }

    static Player required(Scenario scenario, String key) {
        return find(scenario, key)
                .orElseThrow(() -> new InputException(
                        "the figure shows " + InputException.quote(key) + ", which its scenario lacks."));
    }

    /** The one of that key, or the first if it is gone. */
    public static Player findOrFirst(Scenario scenario, String key) {
        return find(scenario, key).orElseGet(() -> all(scenario).get(0));
    }

    public Scheme scheme() {
        return scenario.schemes().get(0);
    }
}
