package org.vesilink.parameter;

import java.util.List;
import java.util.Optional;
import org.vesilink.support.Numbers;

/** The parameters that people also know as a pH. */
final class ProtonLevels {
    private static final List<Parameter> ALL = List.of(
            Parameter.AMBIENT_PROTONS,
            Parameter.THRESHOLD,
            Parameter.PROTON_HALF_ACTIVATION,
            Parameter.BUFFER_DISSOCIATION);

    private ProtonLevels() {}

    static Optional<String> ambiguity(Parameter parameter, String text) {
        if (ALL.contains(parameter)
                && Quantities.unitOf(text).isEmpty()
                && parameter.parse(text) instanceof Value.Amount amount
                && amount.si() >= 1
                && amount.si() <= 14) {
            String number = Numbers.format(amount.si(), 6);
            Unit usual = parameter.range().unit();
            return Optional.of(parameter.field() + ": " + number + " is read as " + Unit.MOL_PER_M3.show(amount.si(), 6)
                    + ", which is " + Unit.PH.show(amount.si(), 2) + ". If you meant \"pH " + number + "\""
                    + (usual == Unit.PH ? "" : " or \"" + usual.attach(number) + "\"") + ", write that.");
        }
        return Optional.empty();
    }
}
