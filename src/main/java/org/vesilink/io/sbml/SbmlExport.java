package org.vesilink.io.sbml;

import static org.vesilink.io.sbml.MathMl.apply;
import static org.vesilink.io.sbml.MathMl.id;
import static org.vesilink.io.sbml.MathMl.number;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.io.XmlWriter;
import org.vesilink.io.export.EmbeddedScenario;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.About;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Vesicle;

/**
 * Writes the transmitter as SBML Level 3 Version 1, with one scheme's LED schedule as events.
 *
 * <p>Species are counted in molecules: in a vesicle of 1e-21 m³, amounts in moles fall below every simulator's absolute tolerance. The
 * parameters C and N follow from them by rules. JSBML is not used, as it brings a logger, JUnit and other repositories.
 */
public final class SbmlExport {
    /** The Hill coefficient that stands in for steeper ones, on which general solvers stall. */
    private static final double STEEPEST = 1e4;
    /** Above this, (K/C)ⁿ can overflow. */
    private static final double STEEPEST_AS_POWER = 30;

    private static final String CONCENTRATION = "mole_per_m3";
    private static final String FLUX = "item_per_second";
    private static final String NONE = "dimensionless";
    private static final String SPEED = "metre_per_second";
    private static final List<String> UNITS = List.of(
            "mole_per_m3 mole 1 metre -3",
            "item_per_second item 1 second -1",
            "item_per_mole item 1 mole -1",
            "metre_per_second metre 1 second -1",
            "m2 metre 2",
            "m3 metre 3");

    private final XmlWriter xml = new XmlWriter();
    private final Scenario scenario;
    private final Scheme scheme;
    private final Modulator modulator;
    private final List<Pulse.Flash> flashes;
    private final double steepness;

    public SbmlExport(Scenario scenario, Scheme scheme) {
        if (scenario.parameters().isIdeal()) {
            throw new InputException(
                    "SBML holds the vesicle's reactions, and an ideal transmitter has none; set transmitter to vesicle.");
        }
        this.scenario = scenario;
        this.scheme = scheme;
        modulator = new Modulator(scenario.parameters());
        modulator.whyUnavailable(List.of(scheme)).ifPresent(reason -> {
            throw new InputException(reason);
        });
        flashes = modulator.flashes(scheme, scenario.sent());
        steepness = Math.min(STEEPEST, modulator.vesicle().hill().coefficient());
    }

    /** All that a user should know about the file. */
    public List<String> warnings() {
        List<String> warnings =
                new ArrayList<>(scheme.needsThreshold() ? modulator.notices(List.of(scheme)) : List.of());
        if (steepness < modulator.vesicle().hill().coefficient()) {
            warnings.add("The Hill coefficient is exported as 10000, since general solvers stall on a hard threshold.");
        }
        warnings.addAll(Overrides.nominalOnly(scenario));
        return warnings;
    }

    /** The whole file. It can be asked for once. */
    public String text() {
        xml.open("sbml", "xmlns", "http://www.sbml.org/sbml/level3/version1/core", "level", "3", "version", "1")
                .line();
        xml.open(
                        "model",
                        "id",
                        "vesicle_transmitter",
                        "name",
                        "Vesicle transmitter, " + scheme.label(),
                        "timeUnits",
                        "second",
                        "substanceUnits",
                        "item",
                        "extentUnits",
                        "item",
                        "volumeUnits",
                        "m3")
                .line();
        xml.open("notes")
                .open("body", "xmlns", "http://www.w3.org/1999/xhtml")
                .open("p")
                .text("Sends the bits " + scenario.sent().digits() + " with " + scheme.label() + " in "
                        + Unit.SECOND.show(scenario.sent().length() * modulator.bitDuration(), 6)
                        + ". Exported by VesiLink, after " + About.CITATION)
                .close()
                .close()
                .close()
                .line();
        xml.open("annotation");
        EmbeddedScenario.write(xml, ScenarioFormat.write(scenario.exported()));
        xml.close().line();
        list("listOfUnitDefinitions", () -> UNITS.forEach(this::unit));
        Reactions reactions = new Reactions(
                xml,
                modulator.vesicle(),
                modulator.start(scheme, scenario.sent()).protons());
        list("listOfCompartments", reactions::compartments);
        list("listOfSpecies", reactions::species);
        list("listOfParameters", this::parameters);
        list("listOfInitialAssignments", () -> reactions.initialAssignments(innerRadius()));
        list("listOfRules", this::rules);
        list("listOfReactions", reactions::reactions);
        // SBML forbids an empty list.
        List<Runnable> events = events();
        if (!events.isEmpty()) {
            list("listOfEvents", () -> events.forEach(Runnable::run));
        }
        return xml.close().line().finish();
    }

    private MathMl innerRadius() {
        return hasOuterRadius() ? id("r_TX").minus(id("d_mem")) : id("r_TX");
    }

    private boolean hasOuterRadius() {
        return scenario.parameters().is(Parameter.RADIUS_MEANS, Keyword.OUTER);
    }

    private void list(String element, Runnable content) {
        xml.open(element).line();
        content.run();
        xml.close().line();
    }

    /** From an id followed by pairs of a kind and its exponent. */
    private void unit(String definition) {
        String[] words = definition.split(" ", -1);
        xml.open("unitDefinition", "id", words[0]).open("listOfUnits");
        for (int i = 1; i < words.length; i += 2) {
            xml.empty("unit", "kind", words[i], "exponent", words[i + 1], "scale", "0", "multiplier", "1");
        }
        xml.close().close().line();
    }

    private void parameters() {
        Vesicle vesicle = modulator.vesicle();
        double start = modulator.start(scheme, scenario.sent()).protons();
        variable("C", "Protons inside", Numbers.exact(start), CONCENTRATION);
        variable("N", "Molecules released", "0", "item");
        variable("led", "LED", !flashes.isEmpty() && flashes.get(0).from() == 0 ? "1" : "0", NONE);
        variable("S", "Cargo inside", "", CONCENTRATION);
        variable("H", "Hill activation", "", NONE);
        variable("theta", "Buffer attenuation", "", NONE);
        variable("j", "Symport", "", FLUX);
        constant("C_0", Parameter.BUFFER_MOLARITY, CONCENTRATION);
        constant("k_D", Parameter.BUFFER_DISSOCIATION, CONCENTRATION);
        constant("C_out", Parameter.AMBIENT_PROTONS, CONCENTRATION);
        constant("S_0", Parameter.INITIAL_CARGO, CONCENTRATION);
        constant("K_m", Parameter.CARGO_MICHAELIS, CONCENTRATION);
        constant("K", Parameter.PROTON_HALF_ACTIVATION, CONCENTRATION);
        constant("nu", Parameter.STOICHIOMETRY, NONE);
        constant("g_S", Parameter.SYMPORTER_RATE, FLUX);
        constant("g_P", Parameter.PUMP_RATE, FLUX);
        constant("P_H", Parameter.PROTON_PERMEABILITY, SPEED);
        constant("P_S", Parameter.CARGO_PERMEABILITY, SPEED);
        constant("n", Parameter.HILL_COEFFICIENT.label(), steepness, NONE);
        constant("preloaded", "1 starts at C_pre, and 0 at C_out", start == vesicle.ambientProtons() ? 0 : 1, NONE);
        constant(
                "C_pre",
                "Protons inside at a preloaded start",
                modulator.operatingPoint().threshold().orElse(start),
                CONCENTRATION);
        constant("r_TX", Parameter.VESICLE_RADIUS, "metre");
        if (hasOuterRadius()) {
            constant("d_mem", Parameter.MEMBRANE_THICKNESS, "metre");
        }
        constant("V", "Inner volume", vesicle.capacity() / Unit.AVOGADRO, "m3");
        constant(
                "A",
                "Membrane area",
                4 * Math.PI * Math.pow(scenario.parameters().number(Parameter.VESICLE_RADIUS), 2),
                "m2");
        constant("N_A", "Avogadro constant", Unit.AVOGADRO, "item_per_mole");
    }

    private void variable(String id, String name, String start, String units) {
        xml.empty("parameter", "id", id, "name", name, "value", start, "units", units, "constant", "false")
                .line();
    }

    private void constant(String id, Parameter parameter, String units) {
        constant(id, parameter.label(), scenario.parameters().number(parameter), units);
    }

    private void constant(String id, String name, double value, String units) {
        xml.empty(
                        "parameter",
                        "id",
                        id,
                        "name",
                        name,
                        "value",
                        Numbers.exact(value),
                        "units",
                        units,
                        "constant",
                        "true")
                .line();
    }

    /**
     * A solver may step a little below 0. There each formula stays finite and leads back: no protons activate nothing, and the symport
     * runs backwards for negative cargo. At and above 0 they are the model's own.
     */
    private void rules() {
        MathMl protons = id("C");
        MathMl cargo = id("S");
        MathMl capacity = id("V").times(id("N_A"));
        MathMl logit = id("n").times(apply("ln", protons.over(id("K"))));
        rule("C", id(Reactions.PROTONS).over(capacity));
        rule("N", id(Reactions.RELEASED));
        rule("S", id(Reactions.CARGO).over(capacity));
        MathMl hill = steepness <= STEEPEST_AS_POWER
                ? number(1).over(number(1).plus(apply("power", id("K").over(protons), id("n"))))
                : number(0.5).times(number(1).plus(apply("tanh", number(0.5).times(logit))));
        rule("H", MathMl.onlyIf(apply("gt", protons, number(0, CONCENTRATION)), hill));
        MathMl binding = protons.abs().plus(id("k_D"));
        rule("theta", id("k_D").times(id("C_0")).over(binding.times(binding)));
        rule("j", id("g_S").times(cargo.over(cargo.abs().plus(id("K_m")))).times(id("H")));
    }

    private void rule(String variable, MathMl formula) {
        xml.open("assignmentRule", "variable", variable);
        formula.asMath(xml).close().line();
    }

    private List<Runnable> events() {
        List<Runnable> events = new ArrayList<>();
        for (int i = 0; i < flashes.size(); i++) {
            Pulse.Flash flash = flashes.get(i);
            int number = i + 1;
            if (flash.from() > 0) {
                events.add(() -> event("led_on_" + number, flash.from(), 1));
            }
            events.add(() -> event("led_off_" + number, flash.to(), 0));
        }
        return events;
    }

    private void event(String id, double time, int led) {
        xml.open("event", "id", id, "useValuesFromTriggerTime", "true")
                .open("trigger", "initialValue", "false", "persistent", "true");
        apply("geq", MathMl.TIME, number(time, "second"))
                .asMath(xml)
                .close()
                .open("listOfEventAssignments")
                .open("eventAssignment", "variable", "led");
        number(led).asMath(xml).close().close().close().line();
    }
}
