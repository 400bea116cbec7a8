package org.vesilink.figure.question;

import java.util.Optional;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

/**
 * What a figure shows: with a scenario, it is all that is needed to compute the figure. Schemes and data are held by name, so that a
 * question also fits a changed scenario. Each kind is a record, with one declaration in {@code QuestionFormat}.
 */
public interface Question {

    Drawn draw(Scenario scenario, Progress progress);

    /** The name that the whole figure's edits stand under. Without one, only its panels' names count. */
    default Optional<ChartName> chart() {
        return Optional.empty();
    }

    /** The settings that have no effect on the answer. */
    default Overrides overrides(Scenario scenario) {
        return Overrides.of(scenario, scenario.chain().allSchemes());
    }
}
