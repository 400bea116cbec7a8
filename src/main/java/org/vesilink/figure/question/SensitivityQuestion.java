package org.vesilink.figure.question;

import java.util.List;
import org.vesilink.design.Goal;
import org.vesilink.design.Sensitivity;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.DesignCharts;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

/** The parameters, ranked by their effect on one scheme's metric. */
public record SensitivityQuestion(Goal goal, String scheme) implements Question {

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        Sensitivity result = Sensitivity.of(scenario, goal, Drawings.scheme(scheme, scenario), progress);
        return new Drawn(Figure.of(DesignCharts.tornado(result)), scenario, result.warnings());
    }

    @Override
    public Overrides overrides(Scenario scenario) {
        return goal.overrides(scenario, List.of(Drawings.scheme(scheme, scenario)));
    }
}
