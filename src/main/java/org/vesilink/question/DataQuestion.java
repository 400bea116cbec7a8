package org.vesilink.question;

import java.util.List;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.figure.chart.FitCharts;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.fitting.PredictedTrace;
import org.vesilink.format.Format;
import org.vesilink.format.ObjectFormat;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Conditions;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.support.InputException;

/** Sets of the scenario's data beside the model, without a fit. If there are several, all are against time. */
public record DataQuestion(List<String> data, String scheme) implements Question {

    static Format<DataQuestion> format() {
        return new ObjectFormat<>(
                new DataQuestion(List.of(), ""),
                keys -> new DataQuestion(
                        keys.required("data", QuestionFormat.list(QuestionFormat.NAME), DataQuestion::data),
                        keys.required("scheme", QuestionFormat.NAME, DataQuestion::scheme)));
    }

    List<Dataset> sets(Scenario scenario) {
        return data.stream()
                .map(name -> scenario.dataset(name)
                        .orElseThrow(() -> new InputException("the figure shows the data " + InputException.quote(name)
                                + ", which its scenario lacks.")))
                .toList();
    }

    Scheme scheme(Scenario scenario) {
        return scenario.chain().scheme("the figure's scheme", scheme);
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        Overrides ignored = Overrides.of(scenario, scenario.chain().allSchemes());
        List<Conditions> all = sets(scenario).stream().map(Dataset::conditions).toList();
        if (all.isEmpty()) {
            return ignored;
        }
        String reason = "the conditions of every set of data fix it";
        for (Parameter parameter : Parameter.ALL) {
            if (all.stream().allMatch(conditions -> conditions.parameters().containsKey(parameter))) {
                ignored = ignored.and(parameter, reason);
            }
        }
        return all.stream().allMatch(conditions -> conditions.bits().isPresent())
                ? ignored.and(TextSetting.BITS, reason)
                : ignored;
    }

    @Override
    public Answer answer(Scenario scenario, Source source) {
        Part<Figure> drawn = source.get(new Predicting(this), Subject.own(scenario));
        return Answer.of(drawn.value().orElse(Figure.NONE), drawn);
    }

    private record Predicting(DataQuestion question) implements Computation<Figure> {
        @Override
        public String name() {
            return "Data";
        }

        @Override
        public Pace pace() {
            return Pace.QUICK;
        }

        @Override
        public Overrides ignored(Scenario link) {
            return Overrides.NONE;
        }

        @Override
        public Figure compute(Scenario link, Work<Figure> work) {
            List<Dataset> sets = question.sets(link);
            return new Figure("Data", List.of(sets.isEmpty() ? List.of(placeholder()) : panels(link, sets)));
        }

        private List<Panel> panels(Scenario link, List<Dataset> sets) {
            return switch (sets.get(0).shows()) {
                case ACTIVATION -> List.of(VesicleCharts.hill(new Modulator(link.parameters())));
                case BER -> {
                    // With few trials, so that it can follow the sliders.
                    BerSettings quick = link.exact()
                            .ber()
                            .withTrials(
                                    Math.min(Reception.MOST_ROUNDS, link.ber().trials()));
                    yield List.of(BerCharts.ber(BerStudy.of(link.withBer(quick)).points(), List.of()));
                }
                default -> {
                    Scheme usual = question.scheme(link);
                    yield FitCharts.beside(
                            link,
                            usual,
                            sets.stream()
                                    .map(set -> PredictedTrace.of(link, usual, set))
                                    .toList());
                }
            };
        }

        private static Panel placeholder() {
            return Panel.empty(
                    Topic.FIT,
                    Axis.linear(Quantity.TIME, 0, 1),
                    Axis.linear("Measured", "", "", 0, 1),
                    "Drop a CSV, text or .xlsx file on the window, or paste cells from a spreadsheet. The points are drawn on the charts, and the model can be fitted to them. To try it, press Load an example.");
        }

        @Override
        public List<String> warnings(Figure result) {
            return List.of();
        }
    }
}
