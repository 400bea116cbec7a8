package org.vesilink.question;

import java.util.List;
import org.vesilink.design.Goal;
import org.vesilink.design.Sensitivity;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.DesignCharts;
import org.vesilink.format.Format;
import org.vesilink.format.ObjectFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Work;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.Columns;
import org.vesilink.question.table.ResultColumn;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;

/** The parameters, ranked by their effect on one scheme's metric. */
public record SensitivityQuestion(Goal goal, String scheme) implements LinkQuestion<Sensitivity> {

    static Format<SensitivityQuestion> format() {
        return new ObjectFormat<>(
                new SensitivityQuestion(QuestionFormat.ANY_GOAL, ""),
                keys -> new SensitivityQuestion(
                        keys.required("goal", QuestionFormat.GOAL, SensitivityQuestion::goal),
                        keys.required("scheme", QuestionFormat.NAME, SensitivityQuestion::scheme)));
    }

    private Scheme ranked(Scenario link) {
        return link.chain().scheme("the figure's scheme", scheme);
    }

    private record Ranking(SensitivityQuestion question) implements Computation<Sensitivity> {
        @Override
        public String name() {
            return "Design";
        }

        @Override
        public Pace pace() {
            return Pace.LONG;
        }

        /** Every parameter counts: one without an effect still has its row. */
        @Override
        public Overrides ignored(Scenario link) {
            return Overrides.NONE
                    .onSequences()
                    .atOwnSetting()
                    .withoutData()
                    .and(TextSetting.SCHEMES, "only " + question.scheme + " is ranked");
        }

        @Override
        public Sensitivity compute(Scenario link, Work<Sensitivity> work) {
            return Sensitivity.of(link, question.goal, question.ranked(link), work.progress());
        }

        @Override
        public List<String> warnings(Sensitivity result) {
            return result.warnings();
        }
    }

    @Override
    public Computation<Sensitivity> computation(Scenario link) {
        return new Ranking(this);
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        return goal.overrides(scenario, List.of(ranked(scenario))).atOwnSetting();
    }

    @Override
    public Results<Sensitivity> results(Scenario scenario, Source source) {
        return resultsAlone(scenario, source, "the parameters are ranked for one design");
    }

    @Override
    public Figure draw(Sensitivity result) {
        return Figure.of(DesignCharts.tornado(result));
    }

    @Override
    public ResultTable table(Sensitivity result) {
        String present = result.scheme().label() + ": " + result.goal().labelWithUnit();
        Columns<Sensitivity.Effect> columns = new Columns<>(List.of(
                ResultColumn.outsideWindow("scheme", "scheme", effect -> result.scheme()),
                ResultColumn.of("parameter", Sensitivity.Effect::parameter)
                        .in(
                                Audience.WINDOW,
                                "Parameter",
                                effect -> effect.parameter().label()),
                ResultColumn.of("lowered", "÷ 1.1", Sensitivity.Effect::lowered),
                ResultColumn.<Sensitivity.Effect>of(
                                "present", result.goal().metric().key(), effect -> result.present())
                        .in(Audience.WINDOW, present),
                ResultColumn.of("raised", "× 1.1", Sensitivity.Effect::raised),
                ResultColumn.only(Audience.WINDOW, "Largest ÷ smallest", effect -> effect.swing(result.present()))));
        return ResultTable.ofRows("effects", columns, result.effects());
    }
}
