package org.vesilink.ui.results;

import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.figure.chart.TimingCharts;
import org.vesilink.parameter.Parameter;
import org.vesilink.study.TimingStudy;
import org.vesilink.support.Progress;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Memo;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The loading bounds against the bit duration. */
public final class TimingViewModel {
    public final FigureViewModel figure = new FigureViewModel();
    public final Job<TimingStudy> job;

    public TimingViewModel(Workbench bench) {
        job = bench.service().newJob();
        job.follow(
                bench.session(),
                bench.display().showing(Page.TIMING),
                scenario -> TimingStudy.essence(scenario.parameters()),
                parameters -> (progress, partial) -> TimingStudy.of(parameters));
        Memo<Figure> curves = new Memo<>();
        Watch.now(
                () -> {
                    figure.setFreshness(job.freshness());
                    if (job.freshness() == Freshness.CURRENT) {
                        TimingStudy study = job.result().orElseThrow();
                        figure.show(
                                TimingCharts.withCurrentDuration(
                                        curves.get(List.of(study), () -> TimingCharts.timing(study)),
                                        bench.scenario().parameters().number(Parameter.BIT_DURATION)),
                                bench.scenario());
                    }
                },
                job.freshnessProperty(),
                bench.session().scenarioProperty());
        Pins.follow(
                bench,
                Page.TIMING,
                figure,
                scenario -> NamedFigure.TIMING.draw(scenario, Progress.NONE).figure());
    }
}
