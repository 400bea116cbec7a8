package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.support.Markup;

/** Keeps, names and swaps the designs that a scenario is compared with. */
public final class Comparisons {
    private static final String UNNAMED = "This design";

    private Comparisons() {}

    /** Adds another scenario's link with every value written out, under a name like this one. */
    public static Scenario add(Scenario base, Scenario other, String name) {
        List<ComparedDesign> designs = new ArrayList<>(base.designs());
        designs.add(new ComparedDesign(base.figureSetup().freeName(name), Overlay.of(other), false));
        return base.withDesigns(designs);
    }

    /** Adds an ideal transmitter under OOK, as a design that follows the sliders. */
    public static Scenario addIdeal(Scenario base, Keyword transmitter) {
        Overlay overlay =
                Overlay.only(Map.of(Parameter.TRANSMITTER, transmitter)).withSchemes(List.of(Scheme.OOK.key()));
        List<ComparedDesign> designs = new ArrayList<>(base.designs());
        designs.replaceAll(design -> design.overlay().equals(overlay) ? design.withHidden(false) : design);
        if (designs.stream().noneMatch(design -> design.overlay().equals(overlay))) {
            designs.add(new ComparedDesign(base.figureSetup().freeName(transmitter.label()), overlay, false));
        }
        return base.withDesigns(designs);
    }

    /** Keeps the present design. If it has a name, the name goes with it. */
    public static Scenario pin(Scenario scenario) {
        return add(scenario.named(""), scenario, nameToKeep(scenario));
    }

    /** A design comes under the sliders, and the present one is kept in its place. */
    public static Scenario swap(Scenario scenario, int index) {
        ComparedDesign incoming = scenario.designs().get(index);
        Scenario others = remove(scenario.named(""), index).named(incoming.name());
        List<ComparedDesign> designs = new ArrayList<>(others.designs());
        designs.add(
                index,
                new ComparedDesign(others.figureSetup().freeName(nameToKeep(scenario)), Overlay.of(scenario), false));
        return incoming.overlay().applyTo(others).withDesigns(designs);
    }

    public static Scenario remove(Scenario scenario, int index) {
        List<ComparedDesign> designs = new ArrayList<>(scenario.designs());
        designs.remove(index);
        return scenario.withDesigns(designs);
    }

    public static Scenario change(Scenario scenario, int index, UnaryOperator<ComparedDesign> change) {
        List<ComparedDesign> designs = new ArrayList<>(scenario.designs());
        designs.set(index, change.apply(designs.get(index)));
        return scenario.withDesigns(designs);
    }

    /** The scenario's name, or else what differs from the paper's values. */
    private static String nameToKeep(Scenario scenario) {
        String name = scenario.figureSetup().name();
        return name.isEmpty() ? describe(scenario, Scenario.DEFAULT, Overrides.NONE, "Paper's values") : name;
    }

    /** What legends and tables call the scenario itself: its name, or else what differs from the first design that is shown. */
    public static String ownName(Scenario scenario) {
        return ownName(scenario, Overrides.NONE);
    }

    /** The same for a result that ignores some settings, which then must not name it. */
    public static String ownName(Scenario scenario, Overrides ignored) {
        if (!scenario.figureSetup().name().isEmpty()) {
            return scenario.figureSetup().name();
        }
        List<Compared<Scenario>> shown = Compared.visible(scenario);
        Scenario reference = shown.isEmpty() ? scenario : shown.get(0).scenario();
        String described = ValueSeries.parameterOf(scenario)
                .filter(ignored::counts)
                .map(parameter ->
                        ValueSeries.name(parameter, scenario.parameters().get(parameter)))
                .orElseGet(() -> describe(scenario, reference, ignored, UNNAMED));
        // Just after Pin, the description is the compared design's name too.
        boolean taken = !scenario.figureSetup().freeName(described).equals(described);
        return scenario.figureSetup().freeName(taken ? UNNAMED : described);
    }

    /** Under a name that no slider changes, unless it has one. */
    public static Scenario withSteadyName(Scenario scenario) {
        boolean needsOne =
                scenario.figureSetup().name().isEmpty() && !scenario.designs().isEmpty();
        return needsOne ? scenario.named(scenario.figureSetup().freeName(UNNAMED)) : scenario;
    }

    /** As many of the differences as fit into a name. */
    private static String describe(Scenario scenario, Scenario reference, Overrides ignored, String ifSame) {
        List<String> differences = differences(scenario, reference, ignored);
        for (int count = differences.size(); count > 0; count--) {
            String name = String.join(", ", differences.subList(0, count)) + (count < differences.size() ? ", …" : "");
            if (name.length() <= Limits.NAME_LENGTH - 3 || count == 1) {
                return name;
            }
        }
        return ifSame;
    }

    /** A scenario's values where another has different ones, as in "Buffer molarity 20 mM", "code bch-7-4". */
    public static List<String> differences(Scenario scenario, Scenario other, Overrides ignored) {
        List<String> differences = new ArrayList<>();
        for (Parameter parameter : Parameter.MODEL) {
            // The departures name the transmitter.
            if (parameter != Parameter.TRANSMITTER
                    && ignored.counts(parameter)
                    && !scenario.parameters()
                            .get(parameter)
                            .equals(other.parameters().get(parameter))) {
                differences.add(parameter.label() + " " + scenario.parameters().show(parameter));
            }
        }
        if (!scenario.departures().equals(other.departures())) {
            differences.addAll(scenario.departures().isEmpty() ? List.of("paper's link") : scenario.departures());
        }
        if (!scenario.schemes().equals(other.schemes())) {
            differences.add(scenario.schemes().stream()
                    .map(scheme -> Markup.literal(scheme.label()))
                    .collect(Collectors.joining(" + ")));
        }
        return differences;
    }
}
