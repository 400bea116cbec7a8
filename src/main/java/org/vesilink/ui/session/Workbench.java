package org.vesilink.ui.session;

import org.vesilink.study.Scenario;

/** What every view-model is given. */
public record Workbench(Session session, SimulationService service, LiveResults results, Display display) {
    public static Workbench of(Scenario scenario, SimulationService service) {
        Session session = new Session(scenario);
        return new Workbench(session, service, new LiveResults(session, service), new Display());
    }

    public Scenario scenario() {
        return session.scenario();
    }
}
