package org.vesilink.question;

import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.CountCharts;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Reception;

/** The error rates at the scenario's own bit duration and buffer, drawn as the distributions of the counts. */
record CountsQuestion() implements LinkQuestion<Reception>, Computation<Reception> {

    @Override
    public String name() {
        return "BER study";
    }

    @Override
    public Computation<Reception> computation(Scenario link) {
        return this;
    }

    @Override
    public Overrides ignored(Scenario link) {
        Overrides ignored =
                Overrides.of(link, link.schemes()).onSequences().atOwnSetting().withoutData();
        return link.mode().mustSample() ? ignored : ignored.and(BerField.TRIALS, "this BER is summed, and not sampled");
    }

    @Override
    public Reception compute(Scenario link, Work<Reception> work) {
        work.makeWay().run();
        return Reception.of(link);
    }

    @Override
    public List<String> warnings(Reception result) {
        return result.warnings();
    }

    @Override
    public Figure draw(Reception result) {
        return new Figure("Counts", List.of(CountCharts.of(result)));
    }

    @Override
    public Figure combine(Figure own, Scenario scenario, List<Compared<Figure>> designs) {
        return ComparisonCharts.append(own, scenario, designs);
    }

    @Override
    public Scenario subject(Scenario link) {
        return link.exact();
    }
}
