package org.vesilink.ui.session;

import java.util.List;
import java.util.function.UnaryOperator;
import org.vesilink.design.Goal;
import org.vesilink.parameter.Keyword;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Reset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** What every view-model is given. */
public record Workbench(Session session, SimulationService service, LiveResults results, Display display) {
    private static final String NO_ROOM =
            "A scenario compares at most " + Limits.DESIGNS + " designs. Remove one from the list on the left first.";

    public static Workbench of(Scenario scenario, SimulationService service) {
        Session session = new Session(scenario);
        Display display = new Display();
        Workbench bench = new Workbench(session, service, new LiveResults(session, service), display);
        session.troubleProperty()
                .bind(bench.results
                        .summaryProperty()
                        .map(summary -> summary.failures().stream().findFirst().orElse("")));
        return bench;
    }

    public double targetBer() {
        return scenario().choices().targetBer();
    }

    public void setTargetBer(double value) {
        session.edit(scenario -> scenario.withChoices(scenario.choices().withTargetBer(value)));
    }

    public FieldViewModel targetField() {
        return FieldViewModel.of(
                session,
                scenario -> Numbers.format(scenario.choices().targetBer(), 4),
                (scenario, typed) ->
                        scenario.withChoices(scenario.choices().withTargetBer(Goal.parseTarget("Target BER", typed))));
    }

    /** Keeps the present design to compare others with. */
    public void pin() {
        keep(Comparisons::pin, "Move a slider to compare with it.");
    }

    /** Adds another scenario's link to the comparison. */
    public void compareWith(Scenario other, String name) {
        keep(scenario -> Comparisons.add(scenario, other, name), "The charts now show it beside yours.");
    }

    /** Adds an ideal transmitter under OOK, which follows the sliders. */
    public void compareWithIdeal(Keyword transmitter) {
        try {
            session.edit(scenario -> Comparisons.addIdeal(scenario, transmitter));
            display.status.set(transmitter.label() + " is in the charts, under OOK. It follows the sliders.");
        } catch (InputException noRoom) {
            display.status.set(NO_ROOM);
        }
    }

    private void keep(UnaryOperator<Scenario> add, String hint) {
        if (scenario().designs().size() == Limits.DESIGNS) {
            display.status.set(NO_ROOM);
            return;
        }
        session.edit(add);
        List<ComparedDesign> designs = scenario().designs();
        display.status.set("Pinned as "
                + InputException.quote(
                        Markup.plain(designs.get(designs.size() - 1).name())) + ". " + hint);
    }

    /** Resets the scenario's settings and the view. */
    public void resetAll() {
        display.settings.reset();
        resetScenario();
    }

    /** Takes the scenario's settings back to the paper's, as one step that can be undone, and says what it has kept. */
    public void resetScenario() {
        session.replace(Reset.of(scenario()));
        display.status.set(Reset.kept(scenario()));
    }

    public Scenario scenario() {
        return session.scenario();
    }
}
