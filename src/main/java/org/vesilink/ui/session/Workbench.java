package org.vesilink.ui.session;

import java.util.Optional;
import org.vesilink.study.Scenario;

/** What every view-model is given. */
public record Workbench(Session session, SimulationService service, LiveResults results, Display display) {
    public static Workbench of(Scenario scenario, SimulationService service) {
        Session session = new Session(scenario);
        Display display = new Display();
        Watch.later(
                () -> {
                    display.pinned.set(display.pinning.get() ? Optional.of(session.scenario()) : Optional.empty());
                    display.status.set(
                            display.pinning.get() ? "Pinned. Move a slider to compare with the faint curves." : "");
                },
                display.pinning);
        return new Workbench(session, service, new LiveResults(session, service), display);
    }

    /** Takes back every change to the scenario, as one step that can be undone, and to the view. */
    public void resetAll() {
        session.replace(Scenario.DEFAULT);
        display.pinning.set(false);
        display.resets.set(display.resets.get() + 1);
    }

    public Scenario scenario() {
        return session.scenario();
    }
}
