package org.vesilink.figure.question;

import java.util.Optional;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;

/** One of the figures that have a name. */
public record NamedQuestion(NamedFigure figure) implements Question {

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        return figure.draw(scenario, progress);
    }

    @Override
    public Optional<ChartName> chart() {
        return Keyed.find(ChartName.ALL, figure.key());
    }

    @Override
    public Overrides overrides(Scenario scenario) {
        return figure.overrides(scenario);
    }
}
