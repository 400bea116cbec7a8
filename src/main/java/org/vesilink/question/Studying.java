package org.vesilink.question;

import java.util.List;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;

/** Runs a link's BER study as it is set up. */
record Studying() implements Computation<BerStudy> {

    /** The window asks for it by itself only where it adds Monte Carlo points to the exact curves. */
    @Override
    public String name() {
        return "Monte Carlo";
    }

    @Override
    public Pace pace() {
        return Pace.LONG;
    }

    @Override
    public Overrides ignored(Scenario link) {
        Overrides ignored = Overrides.NONE.inStudy(link).withoutData();
        return link.mode().studySamples()
                ? ignored
                : ignored.and(BerField.TRIALS, "this BER is summed, and not sampled");
    }

    @Override
    public BerStudy compute(Scenario link, Work<BerStudy> work) {
        return BerStudy.of(
                link,
                work.progress(),
                BerPoint.collected(points -> work.soFar().accept(new BerStudy(points, List.of(), List.of()))));
    }

    @Override
    public List<String> warnings(BerStudy result) {
        return result.warnings();
    }
}
