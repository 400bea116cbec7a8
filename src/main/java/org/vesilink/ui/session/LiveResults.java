package org.vesilink.ui.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.study.Transmission;
import org.vesilink.support.Progress;

/** The results that several parts of the window show. Each has its own job, so the quick ones never wait. */
public final class LiveResults {

    private static final int REMEMBERED_STUDIES = 120;

    private final Job<Transmission> transmission;
    private final Job<Reception> reception;
    private final Job<BerStudy> study;
    private final Job<Optional<Pinned>> pinned;

    /** The results of the scenario that the present one is compared with. */
    public record Pinned(Transmission sent, Reception reception, BerStudy study) {}

    private final Map<Scenario, BerStudy> studies = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Scenario, BerStudy> eldest) {
            return size() > REMEMBERED_STUDIES;
        }
    });

    public LiveResults(Session session, SimulationService service, ObservableValue<Optional<Scenario>> pin) {
        Watch.later(service::inputMoved, session.scenarioProperty());
        transmission = service.newJob("Time charts", Job.Pace.QUICK);
        reception = service.newJob("BER study", Job.Pace.LIVE);
        study = service.newJob("BER study", Job.Pace.LIVE);
        pinned = service.newJob("Pin", Job.Pace.LIVE);
        // They are computed afresh, so a pin set while a chart was out of date is still right.
        pinned.follow(
                session,
                Watch.ALWAYS,
                scenario -> pin.getValue(),
                wanted -> (progress, partial) -> wanted.map(scenario -> new Pinned(
                        Transmission.of(scenario),
                        Reception.of(scenario),
                        study(
                                exactStudy(scenario.withBer(scenario.ber()
                                        .withTrials(Math.min(
                                                Reception.MOST_ROUNDS,
                                                scenario.ber().trials())))),
                                progress,
                                unfinished -> {}))),
                pin);
        // The study follows first, so that nobody sees it as current for a scenario that it has not heard of.
        study.follow(session, Watch.ALWAYS, LiveResults::exactStudy, parts -> (progress, partial) -> {
            service.awaitSliderRest();
            return study(parts, progress, partial);
        });
        reception.follow(session, Watch.ALWAYS, LiveResults::exactWithoutBits, scenario -> (progress, partial) -> {
            service.awaitSliderRest();
            return Reception.of(scenario);
        });
        transmission.follow(
                session,
                Watch.ALWAYS,
                scenario -> scenario.withBer(
                        BerSettings.STANDARD.withNoise(scenario.ber().noise())),
                scenario -> (progress, partial) -> Transmission.of(scenario));
    }

    private static Scenario exactWithoutBits(Scenario scenario) {
        return new Scenario(
                scenario.parameters(),
                Scenario.DEFAULT.bits(),
                scenario.schemes(),
                scenario.exact()
                        .ber()
                        .withTrials(
                                scenario.chain().isExact() ? 1 : scenario.ber().trials()),
                scenario.chain());
    }

    /** The same study at these buffers, with all that it does not depend on set to the default. */
    public static Scenario studyAt(Scenario scenario, List<Double> buffers) {
        return new Scenario(
                scenario.parameters().reset(Parameter.BIT_DURATION).reset(Parameter.BUFFER_MOLARITY),
                Scenario.DEFAULT.bits(),
                scenario.schemes(),
                scenario.ber().withBuffers(buffers),
                scenario.chain());
    }

    /** For each buffer that the Overview or the Error rate tab shows, the study and each further point toward the present rate. */
    private static List<Scenario> exactStudy(Scenario scenario) {
        return Stream.concat(scenario.ownBuffers().stream(), scenario.studyBuffers().stream())
                .distinct()
                .flatMap(buffer -> Stream.concat(Stream.of(scenario), scenario.towardOwnRate().stream())
                        .map(part -> studyAt(exactWithoutBits(part), List.of(buffer))))
                .toList();
    }

    /** Sampled curves are all refined together, so that each is there early. */
    private BerStudy study(List<Scenario> parts, Progress progress, Consumer<BerStudy> partial) {
        Scenario first = parts.get(0);
        if (first.chain().isExact()) {
            return byBuffer(parts, progress);
        }
        return BerStudy.of(
                first.withBer(first.ber()
                        .withRates(parts.stream()
                                .flatMap(part -> part.ber().rates().stream())
                                .distinct()
                                .toList())
                        .withBuffers(parts.stream()
                                .flatMap(part -> part.studyBuffers().stream())
                                .distinct()
                                .toList())),
                progress,
                BerPoint.collected(points -> partial.accept(new BerStudy(points, List.of(), List.of()))));
    }

    /** The unbuffered curves stay as they are under the buffer slider, and are not computed again. */
    private BerStudy byBuffer(List<Scenario> parts, Progress progress) {
        List<BerStudy> done = new ArrayList<>();
        for (Scenario part : parts) {
            BerStudy known = studies.get(part);
            BerStudy result = known != null
                    ? known
                    : BerStudy.of(
                            part,
                            progress.stage((double) done.size() / parts.size(), (done.size() + 1.0) / parts.size()),
                            point -> {});
            studies.put(part, result);
            done.add(result);
        }
        return BerStudy.join(
                done,
                part -> parts.get(part).ber().rates().equals(parts.get(0).ber().rates()));
    }

    public Job<Transmission> transmission() {
        return transmission;
    }

    public Job<Reception> reception() {
        return reception;
    }

    public Job<BerStudy> study() {
        return study;
    }

    public Job<Optional<Pinned>> pinned() {
        return pinned;
    }

    /** All that a view of the three live results depends on. */
    public Stream<ObservableValue<?>> changes() {
        return Stream.<Job<?>>of(transmission, reception, study)
                .flatMap(job -> Stream.of(job.resultProperty(), job.freshnessProperty()));
    }
}
