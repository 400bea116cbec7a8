package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.support.Progress;

/**
 * The curves of the live BER charts: the study without Monte Carlo, at every buffer that one of them shows.
 *
 * @param furtherRates those that take the curves to the link's own rate
 */
record BerCurves(List<Double> buffers, List<Double> furtherRates) implements Computation<BerStudy> {

    static Results<BerStudy> of(Scenario scenario, Source source) {
        return Results.of(scenario, source, subject -> {
            Scenario link = subject.link();
            List<Double> buffers =
                    subject.buffers(each -> Stream.concat(each.ownBuffers().stream(), each.studyBuffers().stream())
                            .distinct()
                            .toList());
            return source.get(new BerCurves(buffers, link.ber().ratesToward(link.rate(), link.codeRate())), subject);
        });
    }

    @Override
    public String name() {
        return "BER study";
    }

    @Override
    public Overrides ignored(Scenario link) {
        return new Studying()
                .ignored(atBuffers(link, buffers))
                .and(BerField.BUFFER_MOLARITIES, "it has its own list")
                .and(BerField.METHOD, "these curves are exact");
    }

    private static Scenario atBuffers(Scenario link, List<Double> buffers) {
        return link.withBer(link.ber().withBuffers(buffers).withMethod(BerMethod.EXACT));
    }

    @Override
    public BerStudy compute(Scenario link, Work<BerStudy> work) {
        if (link.mode().isBatch()) {
            work.preview(() -> curves(link.nominal(), work, Progress.NONE));
        }
        return curves(link, work, work.progress());
    }

    private BerStudy curves(Scenario link, Work<BerStudy> work, Progress progress) {
        if (link.mode().mustSample() && !link.mode().isBatch()) {
            // Sampled curves are all refined together, so that each is there early.
            List<Double> rates = Stream.concat(link.ber().rates().stream(), furtherRates.stream())
                    .toList();
            return work.part(
                    new Studying(),
                    atBuffers(link.withBer(link.ber().withRates(rates)), buffers),
                    progress,
                    work.soFar());
        }
        // Each piece is remembered. So the unbuffered curves are not computed again under the buffer slider.
        List<Scenario> pieces = new ArrayList<>();
        for (double buffer : buffers) {
            Scenario study = atBuffers(link, List.of(buffer));
            pieces.add(study);
            furtherRates.forEach(rate -> pieces.add(study.withBer(study.ber().withRates(List.of(rate)))));
        }
        List<BerStudy> done = new ArrayList<>();
        for (Scenario piece : pieces) {
            Progress stage = progress.stage((double) done.size() / pieces.size(), (done.size() + 1.0) / pieces.size());
            done.add(work.part(new Studying(), piece, stage, soFar -> {}));
        }
        return BerStudy.join(done, piece -> piece % (1 + furtherRates.size()) == 0);
    }

    /** The study's other warnings are those of the transmission. */
    @Override
    public List<String> warnings(BerStudy result) {
        return result.findings();
    }
}
