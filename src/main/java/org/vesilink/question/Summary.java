package org.vesilink.question;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.study.Transmission;

/** The three results that the window always keeps up to date: its read-out shows them, and most of its charts are drawn from them. */
public record Summary(Results<Transmission> sent, Results<Reception> reception, Results<BerStudy> study) {

    public static Summary of(Scenario scenario, Source source) {
        return new Summary(
                LinkChart.PROTONS.results(scenario, source),
                reception(scenario, source),
                BerCurves.of(scenario, source));
    }

    static Results<Reception> reception(Scenario scenario, Source source) {
        return Results.of(scenario, source, subject -> source.get(new CountsQuestion(), subject));
    }

    /** Why the scenario's own results are missing, if they are. */
    public List<String> failures() {
        return Stream.of(sent, reception, study)
                .map(results -> results.own().failure())
                .filter(failure -> !failure.isEmpty())
                .distinct()
                .toList();
    }

    /**
     * All that the user should know.
     *
     * @param ofStudy whether to include what is about other rates than the present one
     * @param ofDesigns whether to include the compared designs' warnings, beyond why one is left out
     */
    public List<String> notices(boolean ofStudy, boolean ofDesigns) {
        Set<String> notices = new LinkedHashSet<>(failures());
        notices.addAll(sent.own().warnings());
        if (ofStudy && study.own().work() != Freshness.OUTDATED) {
            notices.addAll(study.own().warnings());
        }
        // The reception warns only that the cargo runs out.
        if (notices.stream().noneMatch(notice -> notice.contains("cargo runs out"))) {
            notices.addAll(reception.own().warnings());
        }
        Stream.of(sent, reception, study).forEach(results -> notices.addAll(results.leftOut()));
        if (ofDesigns) {
            notices.addAll(sent.designWarnings());
            notices.addAll(reception.designWarnings());
        }
        return List.copyOf(notices);
    }
}
