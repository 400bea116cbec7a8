package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.FitCharts;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.FitRequest;
import org.vesilink.fitting.Fitter;
import org.vesilink.fitting.PredictedBer;
import org.vesilink.fitting.PredictedTrace;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.ObjectFormat;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Work;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;

/** A fit to some of the scenario's sets of data. Its figure carries the fitted scenario, so a second fit begins at the first one's result. */
public record FitQuestion(List<String> data, String scheme, List<Parameter> varied, List<Calibration.Term> free)
        implements LinkQuestion<FitQuestion.Fitted> {
    /** The part of the work that the fit takes, where a figure predicts its error rates too. */
    private static final double SHARE_OF_FIT = 0.7;

    public record Fitted(Fit fit, Figure figure) {}

    public FitQuestion {
        varied = varied.stream().distinct().toList();
        free = free.stream().distinct().sorted().toList();
    }

    static Format<FitQuestion> format() {
        return new ObjectFormat<>(
                new FitQuestion(List.of(), "", List.of(), List.of()),
                keys -> new FitQuestion(
                        keys.required("data", QuestionFormat.list(QuestionFormat.NAME), FitQuestion::data),
                        keys.required("scheme", QuestionFormat.NAME, FitQuestion::scheme),
                        keys.required("vary", QuestionFormat.list(Formats.choice(Parameter.ALL)), FitQuestion::varied),
                        keys.onlyIfSet(
                                "free", QuestionFormat.list(Formats.choice(Calibration.Term.ALL)), FitQuestion::free)));
    }

    private record Fitting(FitQuestion question) implements Computation<Fitted> {
        @Override
        public String name() {
            return "Fit";
        }

        @Override
        public Pace pace() {
            return Pace.LONG;
        }

        /** The fitted scenario is a part of the result, so everything counts. */
        @Override
        public Overrides ignored(Scenario link) {
            return Overrides.NONE;
        }

        @Override
        public Fitted compute(Scenario link, Work<Fitted> work) {
            DataQuestion shown = new DataQuestion(question.data, question.scheme);
            FitRequest request = new FitRequest(shown.sets(link), shown.scheme(link), question.varied, question.free);
            if (work.purpose() == Purpose.TABLE) {
                return new Fitted(Fitter.fit(link, request, work.progress()), Figure.NONE);
            }
            Fit fit = Fitter.fit(link, request, work.progress().stage(0, SHARE_OF_FIT));
            List<PredictedTrace> traces = fit.sets().stream()
                    .map(set -> PredictedTrace.of(fit.scenario(), request.scheme(), set.data()))
                    .toList();
            return new Fitted(
                    fit,
                    FitCharts.fit(
                            fit, traces, PredictedBer.of(fit, work.progress().stage(SHARE_OF_FIT, 1))));
        }

        @Override
        public List<String> warnings(Fitted result) {
            return result.fit.warnings();
        }
    }

    @Override
    public Computation<Fitted> computation(Scenario link) {
        return new Fitting(this);
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        return new DataQuestion(data, scheme).ignored(scenario);
    }

    @Override
    public Results<Fitted> results(Scenario scenario, Source source) {
        return resultsAlone(scenario, source, "a fit is of one design");
    }

    @Override
    public Answer answer(Results<Fitted> results, Source source) {
        Answer answer = LinkQuestion.super.answer(results, source);
        // Designs may have been kept, and charts edited, since the fit began.
        return answer.carrying(start -> answer.found().orElse(start).withFigureSetup(start.figureSetup()));
    }

    @Override
    public Optional<Scenario> found(Fitted result) {
        return Optional.of(result.fit.scenario());
    }

    @Override
    public Optional<ChartName> chart() {
        return Optional.of(ChartName.FIT);
    }

    @Override
    public Figure draw(Fitted result) {
        return result.figure;
    }

    @Override
    public ResultTable table(Fitted result) {
        return FitTable.of(result.fit);
    }
}
