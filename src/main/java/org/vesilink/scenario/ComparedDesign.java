package org.vesilink.scenario;

import java.util.List;
import java.util.Optional;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.support.InputException;
import org.vesilink.support.Markup;

/**
 * A design that a scenario is compared with. It sends the scenario's bits and sequences.
 *
 * @param name it may have the subscripts and superscripts of {@link Markup}
 * @param hidden whether the charts and the read-out leave it out
 */
public record ComparedDesign(String name, Overlay overlay, boolean hidden) {
    public ComparedDesign {
        name = Names.require("a design's name", name.strip());
    }

    /** The design as a scenario of its own. It is refused if its values do not fit together with the scenario's. */
    public Scenario applyTo(Scenario base) {
        Scenario alone = overlay.applyTo(base.link());
        return buffer().map(buffer -> alone.withBer(alone.ber().withBuffers(List.of(buffer))))
                .orElse(alone);
    }

    /** A design that sets the buffer is studied at that buffer alone. */
    public Optional<Double> buffer() {
        return overlay.parameters().get(Parameter.BUFFER_MOLARITY) instanceof Value.Amount amount
                ? Optional.of(amount.si())
                : Optional.empty();
    }

    public ComparedDesign named(String value) {
        return new ComparedDesign(value, overlay, hidden);
    }

    public ComparedDesign withHidden(boolean value) {
        return new ComparedDesign(name, overlay, value);
    }

    /** A message about this design. */
    public String about(String message) {
        return "Design " + InputException.quote(Markup.plain(name)) + ": " + message;
    }

    /** The message for a design that has no result. */
    public String leftOut(String reason) {
        return "Design " + InputException.quote(Markup.plain(name)) + " is left out: " + reason;
    }
}
