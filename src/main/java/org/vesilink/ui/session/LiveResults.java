package org.vesilink.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.study.Transmission;
import org.vesilink.support.RecentResults;

/** The results that several parts of the window show: the scenario's own, and its compared designs'. */
public final class LiveResults {
    private static final int REMEMBERED_STUDIES = 200;

    private final LinkJobs own;
    private final ComparedResults compared;

    public LiveResults(Session session, SimulationService service) {
        Watch.later(service::inputMoved, session.scenarioProperty());
        RecentResults<Scenario, BerStudy> studies = new RecentResults<>(REMEMBERED_STUDIES);
        own = new LinkJobs(
                session,
                service,
                Watch.ALWAYS,
                scenario -> new LinkJobs.Subject(scenario, shownBuffers(scenario)),
                studies);
        compared = new ComparedResults(session, service, studies);
    }

    /** The buffers that the Overview or the Error rate tab shows. */
    static List<Double> shownBuffers(Scenario scenario) {
        return Stream.concat(scenario.ownBuffers().stream(), scenario.studyBuffers().stream())
                .distinct()
                .toList();
    }

    public Job<Transmission> transmission() {
        return own.transmission();
    }

    public Job<Optional<Transmission>> bands() {
        return own.bands();
    }

    public Job<Reception> reception() {
        return own.reception();
    }

    public Job<BerStudy> study() {
        return own.study();
    }

    /** A scenario as legends should name it. While a slider moves, a name with its value would flicker, and lay out the window anew. */
    public Scenario forLegend(Scenario scenario) {
        return study().freshness() == Freshness.UPDATING ? Comparisons.withSteadyName(scenario) : scenario;
    }

    public ComparedResults compared() {
        return compared;
    }

    /** All that a view of these results depends on. */
    public Stream<ObservableValue<?>> changes() {
        return Stream.concat(own.changes(), Stream.of(compared.revisionProperty()));
    }
}
