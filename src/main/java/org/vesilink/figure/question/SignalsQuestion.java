package org.vesilink.figure.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.figure.chart.Overview;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;
import org.vesilink.support.Progress;

/** The three time charts. Without a number of samples in each bit, they get as many as they need. */
public record SignalsQuestion(Optional<Integer> samplesPerBit) implements Question {

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        return Drawings.compared(scenario, progress, (design, stage) -> {
            Transmission sent = samplesPerBit
                    .map(samples -> Transmission.of(design, samples, stage))
                    .orElseGet(() -> Transmission.of(design));
            return new Drawn(
                    new Figure("Transmission", List.of(Overview.signals(sent, List.of()))), design, sent.warnings());
        });
    }

    @Override
    public Overrides overrides(Scenario scenario) {
        return Overrides.of(scenario, scenario.schemes());
    }
}
