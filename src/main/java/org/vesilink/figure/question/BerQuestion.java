package org.vesilink.figure.question;

import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.support.Progress;

/** The scenario's BER study. */
public record BerQuestion() implements Question {

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        return Drawings.compared(scenario, progress, (design, stage) -> {
            BerStudy study = BerStudy.of(design, stage, point -> {});
            return new Drawn(Figure.of(BerCharts.ber(design, study)), design, study.warnings());
        });
    }

    @Override
    public Overrides overrides(Scenario scenario) {
        return Overrides.of(scenario, scenario.schemes()).inStudy(scenario);
    }
}
