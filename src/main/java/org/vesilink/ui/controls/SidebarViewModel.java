package org.vesilink.ui.controls;

import java.util.List;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.coding.DataBits;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Group;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;

/** The bits, the schemes, and which groups of parameters have been changed. */
public final class SidebarViewModel {
    public final FieldViewModel bits;
    private final Session session;
    private final UniformRandomProvider random = new SplitMix64(System.nanoTime());
    private final StringProperty schemeError = new SimpleStringProperty("");

    public SidebarViewModel(Session session) {
        this.session = session;
        bits = FieldViewModel.of(session, scenario -> scenario.bits().digits(), Scenario::withBits);
        Watch.later(() -> schemeError.set(""), session.scenarioProperty());
    }

    /** Draws a new sequence of the same length. */
    public void shuffle() {
        bits.attempt(() -> session.edit(scenario -> scenario.withBits(
                DataBits.random(scenario.bits().length(), random).digits())));
    }

    public boolean isOn(Scheme scheme) {
        return session.scenario().schemes().contains(scheme);
    }

    public void toggle(Scheme scheme) {
        List<Scheme> chosen = session.scenario().chain().allSchemes().stream()
                .filter(each -> isOn(each) != each.equals(scheme))
                .toList();
        if (chosen.isEmpty()) {
            schemeError.set("At least one scheme must stay on.");
        } else {
            session.edit(scenario -> scenario.withSchemes(chosen));
        }
    }

    public ReadOnlyStringProperty schemeErrorProperty() {
        return schemeError;
    }

    public static List<Parameter> members(Group group) {
        return Parameter.ALL.stream()
                .filter(parameter -> parameter.group() == group)
                .toList();
    }

    /** The group's name, and how many of its parameters differ from their defaults. */
    public String title(Group group) {
        return title(group.label(), List.of(group));
    }

    /** The same for several groups under one name. */
    String title(String name, List<Group> groups) {
        long changed = groups.stream()
                .flatMap(group -> members(group).stream())
                .filter(parameter ->
                        !session.scenario().parameters().get(parameter).equals(parameter.defaultValue()))
                .count();
        return name + (changed == 0 ? "" : "  ·  " + changed + " changed");
    }
}
