package org.vesilink.figure.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vesilink.design.Sweep;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.figure.chart.SweepCharts;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;

/**
 * A sweep.
 *
 * @param mapped for two parameters, the scheme whose heat map is drawn; without one, the map of the best scheme
 * @param only the one scheme that is swept, in the compared designs too
 */
public record SweepQuestion(Sweep.Plan plan, Optional<String> mapped, Optional<String> only) implements Question {

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        return plan.y().isPresent()
                ? drawAlone(scenario, progress)
                : Drawings.compared(scenario, progress, this::drawAlone);
    }

    /** With only the scheme that is swept, if one is named. */
    public Scenario narrowed(Scenario scenario) {
        return only.map(key -> scenario.withSchemes(List.of(Drawings.scheme(key, scenario))))
                .orElse(scenario);
    }

    private Drawn drawAlone(Scenario scenario, Progress progress) {
        Sweep sweep = Sweep.of(narrowed(scenario), plan, progress, partial -> {});
        List<String> warnings = new ArrayList<>(sweep.warnings());
        Optional<Scheme> scheme = mapped.map(
                key -> Keyed.find(sweep.schemes(), key).orElse(sweep.schemes().get(0)));
        if (plan.y().isPresent() && scheme.isPresent() && !mapped.equals(scheme.map(Scheme::key))) {
            warnings.add("The figure's scheme is not among those swept, so the map shows "
                    + scheme.get().label() + ".");
        }
        return new Drawn(Figure.of(SweepCharts.of(sweep, scheme)), sweep.scenario(), warnings);
    }

    @Override
    public Overrides overrides(Scenario scenario) {
        return plan.overrides(narrowed(scenario));
    }
}
