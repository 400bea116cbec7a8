package org.vesilink.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.vesilink.support.RecentResults;

/** One link's three live results. Each has its own job, so the quick one never waits, and each is computed again only when its inputs change. */
public final class LinkJobs {
    private final Job<Transmission> transmission;
    /** With a spread: the transmission over the batch, which follows the nominal one when the slider rests. */
    private final Job<Optional<Transmission>> bands;

    private final Job<Reception> reception;
    private final Job<BerStudy> study;
    private final RecentResults<Scenario, BerStudy> studies;

    /**
     * The link that the jobs are for.
     *
     * @param buffers those at which its BER curves are wanted
     */
    record Subject(Scenario scenario, List<Double> buffers) {}

    /** @param subject finds the link in the session's scenario */
    LinkJobs(
            Session session,
            SimulationService service,
            ObservableValue<Boolean> wanted,
            Function<Scenario, Subject> subject,
            RecentResults<Scenario, BerStudy> studies) {
        this.studies = studies;
        transmission = service.newJob("Time charts", Job.Pace.QUICK);
        reception = service.newJob("BER study", Job.Pace.LIVE);
        study = service.newJob("BER study", Job.Pace.LIVE);
        // The study follows first, so that nobody sees it as current for a scenario that it has not heard of.
        study.follow(session, wanted, subject.andThen(LinkJobs::studyParts), parts -> (progress, partial) -> {
            service.awaitSliderRest();
            if (parts.get(0).parameters().hasSpread()) {
                partial.accept(study(parts.stream().map(Scenario::nominal).toList(), Progress.NONE, partial));
                service.bands().giveWay();
                return partByPart(parts, progress);
            }
            return study(parts, progress, partial);
        });
        Function<Scenario, Scenario> link = subject.andThen(Subject::scenario);
        reception.follow(session, wanted, link.andThen(LinkJobs::exactWithoutBits), scenario -> (progress, partial) -> {
            service.awaitSliderRest();
            if (scenario.parameters().hasSpread()) {
                service.bands().giveWay();
            }
            return Reception.of(scenario);
        });
        transmission.follow(
                session,
                wanted,
                link.andThen(LinkJobs::withoutStudy).andThen(Scenario::nominal),
                scenario -> (progress, partial) -> Transmission.of(scenario));
        bands = service.newJob("Bands", Job.Pace.LIVE);
        Function<Scenario, Optional<Scenario>> batch = scenario -> Optional.of(scenario)
                .filter(each -> each.parameters().hasSpread())
                .map(LinkJobs::withoutStudy);
        bands.follow(
                session,
                wanted,
                link.andThen(batch),
                spread -> (progress, partial) ->
                        spread.map(scenario -> service.bands().take(() -> {
                            // The wait is inside, so that the error rates find the way taken when their own wait ends.
                            service.awaitSliderRest();
                            partial.accept(Optional.of(Transmission.firstPass(scenario)));
                            return Transmission.of(scenario);
                        })));
    }

    private static Scenario withoutStudy(Scenario scenario) {
        return scenario.link()
                .withBer(BerSettings.STANDARD.withNoise(scenario.ber().noise()));
    }

    private static Scenario exactWithoutBits(Scenario scenario) {
        BerSettings exact = scenario.exact()
                .ber()
                .withTrials(scenario.chain().isExact() ? 1 : scenario.ber().trials());
        return new Scenario(
                scenario.parameters(), Scenario.DEFAULT.bits(), scenario.schemes(), exact, scenario.chain());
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

    /** For each buffer, the study and each further point toward the present rate. */
    private static List<Scenario> studyParts(Subject subject) {
        List<Scenario> parts = new ArrayList<>();
        for (double buffer : subject.buffers) {
            parts.add(studyAt(exactWithoutBits(subject.scenario), List.of(buffer)));
            subject.scenario
                    .towardOwnRate()
                    .forEach(further -> parts.add(studyAt(exactWithoutBits(further), List.of(buffer))));
        }
        return parts;
    }

    /** Sampled curves are all refined together, so that each is there early. */
    private BerStudy study(List<Scenario> parts, Progress progress, Consumer<BerStudy> partial) {
        Scenario first = parts.get(0);
        if (first.chain().isExact()) {
            return partByPart(parts, progress);
        }
        List<Double> rates = parts.stream()
                .flatMap(part -> part.ber().rates().stream())
                .distinct()
                .toList();
        List<Double> buffers = parts.stream()
                .flatMap(part -> part.studyBuffers().stream())
                .distinct()
                .toList();
        Consumer<BerPoint> points =
                BerPoint.collected(soFar -> partial.accept(new BerStudy(soFar, List.of(), List.of())));
        return studies.get(
                first.withBer(first.ber().withRates(rates).withBuffers(buffers)),
                whole -> BerStudy.of(whole, progress, points));
    }

    /** The unbuffered curves stay as they are under the buffer slider, and are not computed again. */
    private BerStudy partByPart(List<Scenario> parts, Progress progress) {
        List<BerStudy> done = new ArrayList<>();
        for (Scenario part : parts) {
            Progress stage = progress.stage((double) done.size() / parts.size(), (done.size() + 1.0) / parts.size());
            done.add(studies.get(part, unknown -> BerStudy.of(unknown, stage, point -> {})));
        }
        return BerStudy.join(
                done,
                part -> parts.get(part).ber().rates().equals(parts.get(0).ber().rates()));
    }

    public Job<Transmission> transmission() {
        return transmission;
    }

    public Job<Optional<Transmission>> bands() {
        return bands;
    }

    public Job<Reception> reception() {
        return reception;
    }

    public Job<BerStudy> study() {
        return study;
    }

    List<Job<?>> all() {
        return List.of(transmission, bands, reception, study);
    }

    /** All that a view of the three results depends on. */
    Stream<ObservableValue<?>> changes() {
        return all().stream().flatMap(job -> Stream.of(job.resultProperty(), job.freshnessProperty()));
    }
}
