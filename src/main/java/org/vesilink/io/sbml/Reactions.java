package org.vesilink.io.sbml;

import static org.vesilink.io.sbml.MathMl.id;
import static org.vesilink.io.sbml.MathMl.number;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vesilink.io.XmlWriter;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Vesicle;

/**
 * The transmitter as compartments, species and reactions. The buffer is always at equilibrium, so it binds the share θ/(1 + θ) of the net inflow.
 *
 * @param protons C at the start
 */
record Reactions(XmlWriter xml, Vesicle vesicle, double protons) {
    static final String PROTONS = "H_in";
    static final String CARGO = "cargo_in";
    static final String RELEASED = "cargo_out";
    private static final String BATH_PROTONS = "H_out";
    private static final String BOUND = "H_bound";

    /** A microlitre. Nothing depends on it. */
    private static final double BATH = 1e-9;

    private static final MathMl CAPACITY = id("V").times(id("N_A"));

    void compartments() {
        Map.of("vesicle", vesicle.capacity() / Unit.AVOGADRO, "bath", BATH).entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByKey().reversed())
                .forEach(each -> xml.empty(
                                "compartment",
                                "id",
                                each.getKey(),
                                "name",
                                each.getKey(),
                                "spatialDimensions",
                                "3",
                                "size",
                                Numbers.exact(each.getValue()),
                                "units",
                                "m3",
                                "constant",
                                "true")
                        .line());
    }

    void species() {
        species(PROTONS, "Free protons", "vesicle", protons * vesicle.capacity());
        species(
                BOUND,
                "Protons bound to the buffer",
                "vesicle",
                vesicle.capacity() * vesicle.bufferMolarity() * protons / (protons + vesicle.bufferDissociation()));
        species(CARGO, "Cargo", "vesicle", vesicle.initialCargo());
        species(BATH_PROTONS, "Protons in the bath", "bath", vesicle.ambientProtons() * BATH * Unit.AVOGADRO);
        species(RELEASED, "Released cargo", "bath", 0);
    }

    private void species(String id, String name, String compartment, double amount) {
        String fixed = String.valueOf(id.equals(BATH_PROTONS));
        xml.empty(
                        "species",
                        "id",
                        id,
                        "name",
                        name,
                        "compartment",
                        compartment,
                        "initialAmount",
                        Numbers.exact(amount),
                        "substanceUnits",
                        "item",
                        "hasOnlySubstanceUnits",
                        "true",
                        "boundaryCondition",
                        fixed,
                        "constant",
                        fixed)
                .line();
    }

    /** With these, the model follows a change to its constants. */
    void initialAssignments(MathMl innerRadius) {
        MathMl radius = id("r_TX");
        assign("A", number(4 * Math.PI).times(radius).times(radius));
        assign(
                "V",
                number(4 * Math.PI / 3).times(innerRadius).times(innerRadius).times(innerRadius));
        assign("vesicle", id("V"));
        MathMl preloaded = id("preloaded");
        MathMl start =
                preloaded.times(id("C_pre")).plus(number(1).minus(preloaded).times(id("C_out")));
        assign(BATH_PROTONS, id("C_out").times(id("bath")).times(id("N_A")));
        assign(PROTONS, start.times(CAPACITY));
        assign(BOUND, id("C_0").times(CAPACITY).times(start.over(start.plus(id("k_D")))));
        assign(CARGO, id("S_0").times(CAPACITY));
        Stream.of(PROTONS, BATH_PROTONS).forEach(species -> assign("symport_" + species, id("nu")));
    }

    private void assign(String symbol, MathMl formula) {
        formula.asMath(xml.open("initialAssignment", "symbol", symbol)).close().line();
    }

    void reactions() {
        MathMl membrane = id("A").times(id("N_A"));
        MathMl pump = id("g_P").times(id("led"));
        MathMl leak = id("P_H").times(membrane).times(id("C").minus(id("C_out")));
        reaction("pump", "Light-driven pump", false, List.of(BATH_PROTONS), List.of(PROTONS), pump);
        reaction("proton_leak", "Proton leak", true, List.of(PROTONS), List.of(BATH_PROTONS), leak);
        reaction("symport", "Symport", false, List.of(PROTONS, CARGO), List.of(BATH_PROTONS, RELEASED), id("j"));
        reaction(
                "cargo_leak",
                "Cargo leak",
                false,
                List.of(CARGO),
                List.of(RELEASED),
                id("P_S").times(membrane).times(id("S")));
        reaction(
                "buffering",
                "Binding to the buffer",
                true,
                List.of(PROTONS),
                List.of(BOUND),
                pump.minus(leak)
                        .minus(id("nu").times(id("j")))
                        .times(id("theta").over(number(1).plus(id("theta")))));
    }

    private void reaction(String id, String name, boolean reversible, List<String> from, List<String> to, MathMl rate) {
        xml.open("reaction", "id", id, "name", name, "reversible", String.valueOf(reversible), "fast", "false");
        references("listOfReactants", id, from);
        references("listOfProducts", id, to);
        rate.asMath(xml.open("kineticLaw")).close().close().line();
    }

    private void references(String list, String reaction, List<String> species) {
        xml.open(list);
        for (String each : species) {
            boolean coupled = reaction.equals("symport") && (each.equals(PROTONS) || each.equals(BATH_PROTONS));
            xml.empty(
                    "speciesReference",
                    "id",
                    coupled ? "symport_" + each : "",
                    "species",
                    each,
                    "stoichiometry",
                    Numbers.exact(coupled ? vesicle.stoichiometry() : 1),
                    "constant",
                    "true");
        }
        xml.close();
    }
}
