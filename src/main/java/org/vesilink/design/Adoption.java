package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Overlay;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Markup;
import org.vesilink.support.Words;

/**
 * A scenario that has taken over the optimiser's design. Its other schemes keep their timings, and so do its compared designs.
 *
 * <p>All schemes share parameters such as T_l. So the tuned values go there only if nothing else uses them. Otherwise they go into the
 * rules of an own scheme, or where that cannot be, into a compared design.
 *
 * @param message tells the user where the design went, and what else has changed
 */
public record Adoption(Scenario scenario, String message) {
    /** The parameters that belong to schemes, and not to the link. */
    private static final List<Parameter> OF_SCHEMES =
            Stream.concat(Design.TUNED.stream(), Stream.of(Parameter.START)).toList();

    public static Adoption of(Optimum optimum, Scenario present) {
        Scheme winner = optimum.best().design().scheme();
        Parameters tuned = optimum.scenario().parameters();
        Scenario link = present.withParameters(tuned.with(values(OF_SCHEMES, present.parameters())))
                .withChain(optimum.scenario().chain());
        Map<Parameter, Value> timings = values(
                OF_SCHEMES.stream()
                        .filter(parameter -> dependsOn(winner, parameter))
                        .toList(),
                tuned);
        Scenario retimed = link.withParameters(link.parameters().with(timings));
        String linkChanges = linkChanges(present, link);
        if (!changesOthers(link, retimed, winner)) {
            return new Adoption(
                    retimed.including(winner),
                    "Applied. " + winner.label() + "'s BER in the read-out is the tuned one." + linkChanges);
        }

        String name = winner.label() + " tuned";
        boolean preloaded = winner.uses(Parameter.START) && tuned.is(Parameter.START, Keyword.PRELOADED);
        if (!preloaded && link.chain().ownSchemes().size() < Limits.OWN_SCHEMES) {
            Chain chain = link.chain().plus(link.chain().freeName(name), new Modulator(tuned).rulesInSeconds(winner));
            Scheme own = chain.ownSchemes().get(chain.ownSchemes().size() - 1);
            return new Adoption(link.withChain(chain).including(own), applied("own scheme", own.label()) + linkChanges);
        }

        String reason =
                preloaded ? "An own scheme cannot start preloaded." : "There is no room for another own scheme.";
        Overlay overlay = Overlay.only(timings).withSchemes(List.of(winner.key()));
        return withComparedDesign(link, name, overlay)
                .map(kept -> new Adoption(kept.scenario, kept.message + " " + reason + linkChanges))
                .orElseGet(() -> new Adoption(
                        present,
                        "Not applied, as it would change other schemes. " + reason
                                + " Remove a compared design to make room for it."));
    }

    /** Nothing if there is no room for it. A design that is there already is not added again. */
    private static Optional<Adoption> withComparedDesign(Scenario link, String name, Overlay overlay) {
        List<ComparedDesign> designs = new ArrayList<>(link.designs());
        ComparedDesign design = designs.stream()
                .filter(each -> each.overlay().equals(overlay))
                .findFirst()
                .orElseGet(() -> new ComparedDesign(link.figureSetup().freeName(Markup.literal(name)), overlay, false));
        if (!designs.contains(design)) {
            designs.add(design);
        }
        return designs.size() > Limits.DESIGNS
                ? Optional.empty()
                : Optional.of(new Adoption(
                        link.withDesigns(designs), applied("compared design", Markup.plain(design.name()))));
    }

    private static String applied(String kind, String name) {
        return "Applied as the " + kind + " " + InputException.quote(name) + ", so the others keep their timings.";
    }

    private static Map<Parameter, Value> values(List<Parameter> wanted, Parameters from) {
        return wanted.stream().collect(Collectors.toMap(parameter -> parameter, from::get));
    }

    private static boolean dependsOn(Scheme scheme, Parameter parameter) {
        return parameter == Parameter.THRESHOLD ? scheme.needsThreshold() : scheme.uses(parameter);
    }

    /** Whether another chosen scheme is timed differently afterwards, or any scheme of a design that follows the sliders. */
    private static boolean changesOthers(Scenario before, Scenario after, Scheme winner) {
        if (before.schemes().stream().anyMatch(scheme -> !scheme.equals(winner) && changes(scheme, before, after))) {
            return true;
        }
        return before.designs().stream().anyMatch(design -> {
            try {
                Scenario old = design.applyTo(before);
                return old.schemes().stream().anyMatch(scheme -> changes(scheme, old, design.applyTo(after)));
            } catch (InputException doesNotFit) {
                return true;
            }
        });
    }

    private static boolean changes(Scheme scheme, Scenario before, Scenario after) {
        return OF_SCHEMES.stream()
                .filter(parameter -> dependsOn(scheme, parameter))
                .anyMatch(parameter -> !before.parameters()
                        .get(parameter)
                        .equals(after.parameters().get(parameter)));
    }

    /** The bit duration, the preamble, the receiver and the code are the link's, so they cannot change for one scheme alone. */
    private static String linkChanges(Scenario before, Scenario after) {
        List<String> changes = new ArrayList<>();
        if (before.parameters().number(Parameter.BIT_DURATION)
                != after.parameters().number(Parameter.BIT_DURATION)) {
            changes.add("bit duration " + after.parameters().show(Parameter.BIT_DURATION));
        }
        if (!before.departures().equals(after.departures())
                || !before.chain().receiver().equals(after.chain().receiver())) {
            changes.addAll(after.departures().isEmpty() ? List.of("the paper's link") : after.departures());
        }
        String who =
                before.designs().isEmpty() ? "All schemes" : "All schemes, and the designs that follow the sliders,";
        return changes.isEmpty() ? "" : " " + who + " now have " + Words.and(changes) + ".";
    }
}
