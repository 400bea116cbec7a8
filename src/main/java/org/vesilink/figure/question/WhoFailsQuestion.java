package org.vesilink.figure.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.design.Goal;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.BatchCharts;
import org.vesilink.figure.chart.CountCharts;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Reception;
import org.vesilink.support.Progress;

/**
 * The Error rate tab of a batch, with what the user chose for the chart of who fails.
 *
 * @param factor what that chart has along x; empty for the first factor with a spread
 */
public record WhoFailsQuestion(Optional<Parameter> factor, double targetBer) implements Question {
    /** What {@link TabQuestion#ERROR_RATE} draws. */
    public static final WhoFailsQuestion USUAL = new WhoFailsQuestion(Optional.empty(), Goal.USUAL_TARGET);

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        return TabQuestion.errorRate(scenario, this, progress);
    }

    public Parameter factorOf(Parameters parameters) {
        return factor.orElseGet(() -> BatchCharts.usualFactor(parameters));
    }

    /** The charts beside the BER chart: who fails, or the count distributions if all vesicles are alike. */
    public List<Panel> charts(Reception reception, Parameters parameters) {
        return reception.isOfBatch()
                ? List.of(BatchCharts.whoFails(reception, factorOf(parameters), targetBer))
                : CountCharts.of(reception);
    }
}
