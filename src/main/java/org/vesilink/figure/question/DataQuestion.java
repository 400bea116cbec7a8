package org.vesilink.figure.question;

import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.figure.chart.FitCharts;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.modulation.Modulator;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.support.Progress;

/** Sets of the scenario's data beside the model, without a fit. If there are several, all are against time. */
public record DataQuestion(List<String> data, String scheme) implements Question {

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        List<Dataset> sets =
                data.stream().map(name -> Drawings.dataset(name, scenario)).toList();
        List<Panel> panels = switch (sets.get(0).shows()) {
            case ACTIVATION -> List.of(VesicleCharts.hill(new Modulator(scenario.parameters())));
            case BER -> List.of(berPanel(scenario));
            default -> FitCharts.beside(scenario, Drawings.scheme(scheme, scenario), sets);
        };
        return new Drawn(new Figure("Data", List.of(panels)), scenario, List.of());
    }

    /** With few trials, so that it can follow the sliders. */
    private static Panel berPanel(Scenario scenario) {
        Scenario exact = scenario.exact();
        int trials = Math.min(Reception.MOST_ROUNDS, scenario.ber().trials());
        Scenario quick = exact.withBer(exact.ber().withTrials(trials));
        return BerCharts.ber(BerStudy.of(quick).points(), List.of());
    }
}
