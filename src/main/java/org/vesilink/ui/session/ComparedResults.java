package org.vesilink.ui.session;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.support.RecentResults;

/** The live results of the compared designs. Each design has jobs of its own, so one that a slider does not affect is not computed again. */
public final class ComparedResults {
    private final Session session;
    private final SimulationService service;
    private final RecentResults<Scenario, BerStudy> studies;
    private final IntegerProperty revision = new SimpleIntegerProperty();

    /** By a design's place in the scenario. They are made when first needed. */
    private final List<LinkJobs> jobs = new ArrayList<>();

    private final Memo<Resolved> resolved = new Memo<>();

    private List<Object> announced = List.of();

    /** The visible designs as scenarios of their own, and why the others among them are none. */
    private record Resolved(List<Compared<Scenario>> designs, List<String> failures) {}

    ComparedResults(Session session, SimulationService service, RecentResults<Scenario, BerStudy> studies) {
        this.session = session;
        this.service = service;
        this.studies = studies;
        Watch.now(this::follow, session.scenarioProperty());
    }

    private void follow() {
        while (jobs.size() < session.scenario().designs().size()) {
            int index = jobs.size();
            LinkJobs made = new LinkJobs(
                    session,
                    service,
                    session.scenarioProperty()
                            .map(scenario -> design(scenario, index).isPresent()),
                    scenario -> subject(scenario, index),
                    studies);
            jobs.add(made);
            made.all().forEach(this::announceChangesOf);
        }
        // Most moves of a slider leave the kept designs as they are.
        Scenario scenario = session.scenario();
        List<Object> now = List.of(scenario.figureSetup(), resolve(scenario), scenario.rate(), scenario.schemes());
        if (!jobs.isEmpty() && !now.equals(announced)) {
            announced = now;
            announceChange();
        }
    }

    /** A slider's move gives every kept result a newer scenario. That alone is no change, or each move would draw the charts many times. */
    private <T> void announceChangesOf(Job<T> job) {
        Watch.later(this::announceChange, job.freshnessProperty());
        job.resultProperty().addListener((property, before, after) -> {
            if (!before.map(ComparedResults::essence).equals(after.map(ComparedResults::essence))) {
                announceChange();
            }
        });
    }

    private static List<Object> essence(Job.Computed<?> result) {
        return List.of(result.value(), result.finished(), result.scenario().designs());
    }

    private void announceChange() {
        revision.set(revision.get() + 1);
    }

    private Resolved resolve(Scenario scenario) {
        return resolved.get(List.of(scenario), () -> {
            List<String> failures = new ArrayList<>();
            return new Resolved(Compared.visible(scenario, alone -> alone, failures::add), failures);
        });
    }

    private Optional<Compared<Scenario>> design(Scenario scenario, int index) {
        return resolve(scenario).designs.stream()
                .filter(design -> design.index() == index)
                .findFirst();
    }

    /** Without a design in this place, there are no buffers, and nothing is computed. */
    private LinkJobs.Subject subject(Scenario scenario, int index) {
        return design(scenario, index)
                .map(design -> new LinkJobs.Subject(design.scenario(), design.buffers(LiveResults::shownBuffers)))
                .orElse(new LinkJobs.Subject(Scenario.DEFAULT, List.of()));
    }

    /** The visible designs whose values fit together with the scenario's, each with its jobs. */
    public List<Compared<LinkJobs>> designs() {
        return resolve(session.scenario()).designs.stream()
                .filter(design -> design.index() < jobs.size())
                .map(design -> design.with(jobs.get(design.index())))
                .toList();
    }

    /** One kind of result, for each design that has it. It may be of a slider's earlier position, but never of another design. */
    public <T> List<Compared<T>> results(Function<LinkJobs, Job<T>> kind) {
        List<Compared<T>> results = new ArrayList<>();
        for (Compared<LinkJobs> design : designs()) {
            Job<T> job = kind.apply(design.result());
            job.computed()
                    .filter(known -> job.failureProperty().get().isEmpty() && isOf(known.scenario(), design))
                    .ifPresent(known -> results.add(design.with(known.value())));
        }
        return results;
    }

    private static boolean isOf(Scenario then, Compared<?> design) {
        return design.index() < then.designs().size()
                && then.designs()
                        .get(design.index())
                        .overlay()
                        .equals(design.design().overlay());
    }

    /** Whether every design that can have one kind of result has it, for the present scenario and in full. */
    public boolean isFinished(Function<LinkJobs, Job<?>> kind) {
        return designs().stream()
                .map(design -> kind.apply(design.result()))
                .allMatch(job -> job.freshness() == Freshness.CURRENT
                        || !job.failureProperty().get().isEmpty());
    }

    /** Why a design is left out, and what to know about the others. */
    public List<String> notices() {
        Set<String> notices = new LinkedHashSet<>(resolve(session.scenario()).failures);
        for (Compared<LinkJobs> design : designs()) {
            design.result().all().stream()
                    .map(job -> job.failureProperty().get())
                    .filter(failure -> !failure.isEmpty())
                    .findFirst()
                    .ifPresent(failure -> notices.add(design.design().leftOut(failure)));
        }
        results(LinkJobs::transmission)
                .forEach(design -> notices.addAll(design.about(design.result().warnings())));
        results(LinkJobs::reception)
                .forEach(design -> notices.addAll(design.about(design.result().warnings())));
        return List.copyOf(notices);
    }

    /** Changes whenever a design, or one of its results, does. */
    public ReadOnlyIntegerProperty revisionProperty() {
        return revision;
    }
}
