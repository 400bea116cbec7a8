package org.vesilink.ui.results;

import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.figure.chart.TimingCharts;
import org.vesilink.parameter.Parameter;
import org.vesilink.study.TimingStudy;
import org.vesilink.support.Progress;
import org.vesilink.ui.chart.FigureViewModel;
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
        job = bench.service().newJob("Timing", Job.Pace.LIVE);
        job.follow(
                bench.session(),
                bench.display().showing(Page.TIMING),
                scenario -> TimingStudy.withoutBitDuration(scenario.parameters()),
                parameters -> (progress, partial) -> TimingStudy.of(parameters));
        figure.follow(job);
        Memo<Figure> curves = new Memo<>();
        Watch.now(
                () -> {
                    job.computed()
                            .ifPresent(known -> figure.show(
                                    TimingCharts.withCurrentDuration(
                                            curves.get(
                                                    List.of(known.value()), () -> TimingCharts.timing(known.value())),
                                            known.scenario().parameters().number(Parameter.BIT_DURATION)),
                                    known.scenario()));
                },
                job.resultProperty());
        Pins.follow(
                bench,
                Page.TIMING,
                figure,
                pinned -> NamedFigure.TIMING
                        .draw(pinned.sent().scenario(), Progress.NONE)
                        .figure());
    }
}
