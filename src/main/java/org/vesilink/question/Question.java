package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Inputs;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;

/**
 * Something that a user can ask of a scenario. The window, the commands and the library all make one, and show its answer.
 *
 * <p>It is a value, which an exported figure carries: see {@link QuestionFormat}. Schemes and data are held by name, so that it
 * also fits a changed scenario.
 */
public interface Question {
    Answer answer(Scenario scenario, Source source);

    /** The settings that have no effect on the answer, each with the reason. */
    Overrides ignored(Scenario scenario);

    /** The name that the whole figure's edits stand under. Without one, only its panels' names count. */
    default Optional<ChartName> chart() {
        return Optional.empty();
    }

    /** Computes the answer now, with its figure. */
    default Answer answer(Scenario scenario) {
        return answer(scenario, new DirectSource(Purpose.FIGURE));
    }

    /** All that the answer is computed from. An answer is stale once these have changed. */
    default List<Inputs> dependencies(Scenario scenario) {
        List<Inputs> inputs = new ArrayList<>();
        Source listing = new Source() {
            @Override
            public Purpose purpose() {
                return Purpose.WINDOW;
            }

            @Override
            public <R> Part<R> get(Computation<R> computation, Subject subject) {
                inputs.add(computation.inputs(subject.link()));
                return Part.missing(computation.name(), subject.link(), Freshness.UPDATING, "");
            }
        };
        answer(scenario, listing);
        return inputs;
    }
}
