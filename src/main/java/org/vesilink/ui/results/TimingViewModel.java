package org.vesilink.ui.results;

import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.TimingCharts;
import org.vesilink.figure.question.TabQuestion;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.TimingStudy;
import org.vesilink.support.RecentResults;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The loading bounds against the bit duration. */
public final class TimingViewModel {
    public final FigureViewModel figure = new FigureViewModel();
    public final Job<Figure> job;

    /** The scenario's charts and each compared design's, by the parameters that they depend on. */
    private final RecentResults<Parameters, Figure> charts = new RecentResults<>(2 * Limits.DESIGNS);

    public TimingViewModel(Workbench bench) {
        job = bench.service().newJob("Timing", Job.Pace.LIVE);
        job.follow(
                bench.session(),
                bench.display().showing(Page.TIMING),
                TimingViewModel::withoutBitDuration,
                scenario -> (progress, partial) -> draw(scenario));
        figure.follow(job);
        figure.setQuestion(TabQuestion.TIMING);
        Watch.now(() -> job.computed().ifPresent(this::show), job.resultProperty());
    }

    /** The charts run over all bit durations, so that slider only moves their marker. */
    private static Scenario withoutBitDuration(Scenario scenario) {
        return scenario.withParameters(TimingStudy.withoutBitDuration(scenario.parameters()));
    }

    private Figure draw(Scenario scenario) {
        return ComparisonCharts.merge(
                drawAlone(scenario), scenario, Compared.visible(scenario, this::drawAlone, warning -> {}));
    }

    private Figure drawAlone(Scenario scenario) {
        return charts.get(
                TimingStudy.withoutBitDuration(scenario.parameters()),
                parameters -> TimingCharts.timing(TimingStudy.of(parameters)));
    }

    private void show(Job.Computed<Figure> known) {
        figure.show(
                TimingCharts.withCurrentDuration(
                        known.value(), known.scenario().parameters().number(Parameter.BIT_DURATION)),
                known.scenario());
    }
}
