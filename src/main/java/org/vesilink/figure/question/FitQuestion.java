package org.vesilink.figure.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.figure.chart.FitCharts;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.FitRequest;
import org.vesilink.fitting.Fitter;
import org.vesilink.fitting.PredictedBer;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Conditions;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.support.Progress;

/** A fit to some of the scenario's sets of data. Its figure carries the fitted scenario, so a second fit begins at the first one's result. */
public record FitQuestion(List<String> data, String scheme, List<Parameter> varied, List<Calibration.Term> free)
        implements Question {

    public static FitQuestion of(Fit fit) {
        FitRequest request = fit.request();
        return new FitQuestion(fit.setNames(), request.scheme().key(), request.varied(), request.free());
    }

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        FitRequest request = new FitRequest(
                data.stream().map(name -> Drawings.dataset(name, scenario)).toList(),
                Drawings.scheme(scheme, scenario),
                varied,
                free);
        return draw(Fitter.fit(scenario, request, progress.stage(0, 0.7)), progress.stage(0.7, 1));
    }

    public static Drawn draw(Fit fit, Progress progress) {
        return new Drawn(FitCharts.fit(fit, PredictedBer.of(fit, progress)), fit.scenario(), fit.warnings());
    }

    @Override
    public Optional<ChartName> chart() {
        return Optional.of(ChartName.FIT);
    }

    /** The settings that no set listens to. */
    public Overrides fixedByData(Scenario scenario) {
        List<Conditions> all = data.stream()
                .map(name -> Drawings.dataset(name, scenario).conditions())
                .toList();
        String reason = "the conditions of every set of data fix it";
        Overrides overrides = Question.super.overrides(scenario);
        for (Parameter parameter : Parameter.ALL) {
            if (all.stream().allMatch(conditions -> conditions.parameters().containsKey(parameter))) {
                overrides = overrides.and(parameter, reason);
            }
        }
        return all.stream().allMatch(conditions -> conditions.bits().isPresent())
                ? overrides.and(TextSetting.BITS, reason)
                : overrides;
    }

    @Override
    public Overrides overrides(Scenario scenario) {
        Overrides overrides = fixedByData(scenario);
        for (Parameter fitted : varied) {
            overrides = overrides.and(fitted, "it is fitted, so this is only where the search begins");
        }
        return overrides;
    }
}
