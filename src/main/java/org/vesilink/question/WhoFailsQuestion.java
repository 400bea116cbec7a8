package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.design.Goal;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.BatchCharts;
import org.vesilink.figure.chart.CountCharts;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.ObjectFormat;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Reception;

/**
 * The BER study, and beside it who fails in a batch; or the count distributions, if all vesicles are alike.
 *
 * @param factor what the chart of who fails has along x; empty for the first factor with a spread
 */
public record WhoFailsQuestion(Optional<Parameter> factor, double targetBer) implements Question {
    /** What {@link TabQuestion#ERROR_RATE} draws. */
    public static final WhoFailsQuestion USUAL = new WhoFailsQuestion(Optional.empty(), Goal.USUAL_TARGET);

    static Format<WhoFailsQuestion> format() {
        return new ObjectFormat<>(
                USUAL,
                keys -> new WhoFailsQuestion(
                        keys.onlyIfSet(
                                "factor", Formats.choice(Parameter.FACTORS).optional(), WhoFailsQuestion::factor),
                        keys.optional("targetBer", QuestionFormat.TARGET, WhoFailsQuestion::targetBer)));
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        return Overrides.of(scenario, scenario.schemes()).onSequences();
    }

    @Override
    public Answer answer(Scenario scenario, Source source) {
        Answer ber = BerChart.STUDY.answer(scenario, source);
        Part<Reception> own = source.get(new CountsQuestion(), Subject.own(scenario));
        Parameter along = factorOf(own.scenario().parameters());
        List<Panel> beside = own.value()
                .map(reception -> source.remember(this, List.of(reception, along), () -> charts(reception, along)))
                .orElse(List.of());
        Answer counts = Answer.of(
                new Figure("", List.of(beside)),
                own.withWarnings(scenario.bufferWarning().stream().toList()));
        return Answer.joined(
                beside.isEmpty()
                        ? ber.figure()
                        : new Figure("Error rate", List.of(ber.figure().panels(), beside)),
                List.of(ber, counts));
    }

    public Parameter factorOf(Parameters parameters) {
        return factor.orElseGet(() -> BatchCharts.usualFactor(parameters));
    }

    private List<Panel> charts(Reception reception, Parameter along) {
        return reception.isOfBatch()
                ? List.of(BatchCharts.whoFails(reception, along, targetBer))
                : CountCharts.of(reception);
    }
}
