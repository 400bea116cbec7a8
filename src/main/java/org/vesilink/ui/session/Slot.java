package org.vesilink.ui.session;

import java.util.List;
import java.util.Optional;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Inputs;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Memo;
import org.vesilink.support.RecentResults;

/** The window's job for one kind of computation on one link. While a new result is on its way, it still has the one before. */
final class Slot<R> {
    final Job<R> job;

    private final SimulationService service;
    private final RecentResults<Inputs, Object> memory;
    private final Memo<Inputs> inputs = new Memo<>();
    private final Memo<List<String>> warnings = new Memo<>();
    private Computation<R> computation;

    /** What asking for a result does to the work on it. */
    enum Start {
        /** It starts if its inputs have changed. */
        IF_CHANGED,
        /** It also starts again after it was stopped or has failed. */
        AGAIN,
        /** As that, but it waits for its tab's first frame. */
        AFTER_FIRST_FRAME,
        /** It ends, and what it has given so far stays. */
        NEVER
    }

    Slot(Computation<R> first, SimulationService service, RecentResults<Inputs, Object> memory) {
        computation = first;
        this.service = service;
        this.memory = memory;
        job = service.newJob(first.name(), first.pace());
    }

    Inputs inputs(Computation<R> wanted, Scenario link) {
        return inputs.get(List.of(wanted, link), () -> wanted.inputs(link));
    }

    Part<R> ask(Computation<R> wanted, Scenario link, Start start) {
        computation = wanted;
        Inputs key = inputs(wanted, link);
        if (start == Start.NEVER) {
            cancelIfPending();
        } else if (start != Start.IF_CHANGED && job.freshness() == Freshness.OUTDATED) {
            job.run(link, key, task(wanted, link, start));
        } else {
            job.want(link, key, task(wanted, link, start));
        }
        String failure = job.failureProperty().get();
        return job.computed()
                .map(known -> {
                    boolean ofPresent = known.key().equals(key);
                    List<String> said = warnings.get(List.of(known.value()), () -> wanted.warnings(known.value()));
                    return new Part<>(
                            wanted.name(),
                            Optional.of(known.value()),
                            said,
                            ofPresent ? link : known.scenario(),
                            ofPresent,
                            known.finished(),
                            job.freshness(),
                            failure);
                })
                .orElseGet(() -> Part.missing(wanted.name(), link, job.freshness(), failure));
    }

    private Job.Task<R> task(Computation<R> wanted, Scenario link, Start start) {
        return (progress, soFar) -> {
            if (wanted.pace() == Pace.QUICK) {
                return service.quickWork()
                        .take(() -> wanted.compute(
                                link, new Work<>(progress, soFar, Purpose.WINDOW, service::awaitSliderRest, memory)));
            }
            if (start == Start.AFTER_FIRST_FRAME) {
                service.awaitFirstFrame();
            }
            service.awaitSliderRest();
            return wanted.compute(
                    link, new Work<>(progress, soFar, Purpose.WINDOW, service.quickWork()::giveWay, memory));
        };
    }

    /** Nobody asks for it at present. Its work goes on for as long as it is still that of the scenario. */
    void release(Scenario scenario) {
        if (job.isPending() && !job.isAsked(computation.inputs(scenario))) {
            job.cancel();
        }
    }

    private void cancelIfPending() {
        if (job.isPending()) {
            job.cancel();
        }
    }
}
