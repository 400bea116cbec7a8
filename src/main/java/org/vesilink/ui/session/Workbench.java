package org.vesilink.ui.session;

import java.util.List;
import java.util.Optional;
import org.vesilink.scenario.Reset;
import org.vesilink.scenario.Scenario;

/** What every view-model is given. */
public record Workbench(Session session, SimulationService service, LiveResults results, Display display) {
    public static Workbench of(Scenario scenario, SimulationService service) {
        Session session = new Session(scenario);
        Display display = new Display();
        Workbench bench = new Workbench(session, service, new LiveResults(session, service, display.pinned), display);
        Watch.later(
                () -> {
                    display.pinned.set(display.pinning.get() ? Optional.of(session.scenario()) : Optional.empty());
                    display.status.set(display.pinning.get() ? "Pinning…" : "");
                },
                display.pinning);
        Job<?> pin = bench.results.pinned();
        Watch.later(
                () -> {
                    if (display.pinning.get() && pin.freshness() == Freshness.CURRENT) {
                        display.status.set("");
                    }
                },
                pin.freshnessProperty());
        bench.unpinIfFails(pin);
        List<Job<?>> live = List.of(bench.results.transmission(), bench.results.reception(), bench.results.study());
        live.forEach(job -> Watch.later(
                () -> session.troubleProperty()
                        .set(live.stream()
                                .map(each -> each.failureProperty().get())
                                .filter(text -> !text.isEmpty())
                                .findFirst()
                                .orElse("")),
                job.failureProperty()));
        return bench;
    }

    /** Takes the pin back, and says why, if a job that it needs ends without a result. */
    public void unpinIfFails(Job<?> job) {
        Watch.later(
                () -> {
                    String reason = job.isStopped()
                            ? "it was cancelled."
                            : job.failureProperty().get();
                    if (job.freshness() == Freshness.OUTDATED && !reason.isEmpty()) {
                        // The job is still announcing this change, and must finish that before it is told of the next.
                        service.toWindow(() -> {
                            display.pinning.set(false);
                            display.status.set("Nothing was pinned: " + reason);
                        });
                    }
                },
                job.freshnessProperty());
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
