package org.vesilink.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vesilink.support.InputException;

/**
 * What a scenario's figures are made of, beyond its own link.
 *
 * @param name the scenario's own name in legends and tables; empty if the user has given none
 * @param designs those that it is compared with
 */
public record FigureSetup(String name, List<ComparedDesign> designs) {
    public static final FigureSetup NONE = new FigureSetup("", List.of());

    public FigureSetup {
        name = name.isBlank() ? "" : Names.require("name", name.strip());
        designs = List.copyOf(designs);
        Limits.require("the number of compared designs", designs.size(), Limits.DESIGNS);
        Set<String> names = new HashSet<>(Set.of(name));
        for (ComparedDesign design : designs) {
            if (!names.add(design.name())) {
                throw new InputException("compare: the name " + InputException.quote(design.name())
                        + " is repeated; give each design its own.");
            }
        }
    }

    public FigureSetup withName(String value) {
        return new FigureSetup(value, designs);
    }

    public FigureSetup withDesigns(List<ComparedDesign> value) {
        return new FigureSetup(name, value);
    }

    /** A name like this one that neither the scenario nor a design has. */
    public String freeName(String wanted) {
        return Names.free(
                wanted,
                text -> text.equals(name)
                        || designs.stream().anyMatch(design -> design.name().equals(text)));
    }
}
