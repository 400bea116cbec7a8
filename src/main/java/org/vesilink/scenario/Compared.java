package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.vesilink.support.InputException;

/**
 * A compared design's result.
 *
 * @param index its place among the scenario's designs, which gives it its look
 * @param scenario the design as a scenario of its own
 */
public record Compared<T>(ComparedDesign design, int index, Scenario scenario, T result) {
    /** A scenario's designs as scenarios of their own. One whose values do not fit together with the scenario's is left out. */
    public static List<Compared<Scenario>> designs(Scenario base, boolean withHidden, Consumer<String> leftOut) {
        List<Compared<Scenario>> designs = new ArrayList<>();
        for (ComparedDesign design : base.designs().stream()
                .filter(each -> withHidden || !each.hidden())
                .toList()) {
            try {
                Scenario alone = design.applyTo(base);
                designs.add(new Compared<>(design, base.designs().indexOf(design), alone, alone));
            } catch (InputException refused) {
                leftOut.accept(design.leftOut(refused.getMessage()));
            }
        }
        return designs;
    }

    /** The designs that charts show. */
    public static List<Compared<Scenario>> visible(Scenario base) {
        return designs(base, false, leftOut -> {});
    }

    public <U> Compared<U> with(U other) {
        return new Compared<>(design, index, scenario, other);
    }

    /** The design's own warnings, each under its name. */
    public List<String> about(List<String> warnings) {
        return warnings.stream().map(design::about).toList();
    }
}
