package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.PatternCharts;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Eye;

/** The eye diagram of the study's first sequence. */
public record EyeQuestion() implements LinkQuestion<Eye>, Computation<Eye> {
    @Override
    public String name() {
        return "Eye diagram";
    }

    @Override
    public Pace pace() {
        return Pace.QUICK;
    }

    @Override
    public Computation<Eye> computation(Scenario link) {
        return this;
    }

    @Override
    public Overrides ignored(Scenario link) {
        String noiseless = "the eye diagram has no noise";
        return Overrides.of(link, link.schemes())
                .onSequences()
                .atOwnSetting()
                .withoutData()
                .and(BerField.TRIALS, noiseless)
                .and(BerField.NOISE, noiseless);
    }

    @Override
    public Eye compute(Scenario link, Work<Eye> work) {
        return Eye.of(link);
    }

    @Override
    public List<String> warnings(Eye result) {
        return result.warnings();
    }

    @Override
    public Figure draw(Eye result) {
        return Figure.inColumns("Eye diagram", PatternCharts.eyes(result, Optional.empty()));
    }

    @Override
    public Figure combine(Figure own, Scenario scenario, List<Compared<Figure>> designs) {
        return Figure.inColumns(
                own.title(), ComparisonCharts.append(own, scenario, designs).panels());
    }
}
