package org.vesilink.ui.results;

import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Figure;
import org.vesilink.study.Scenario;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** Keeps a figure's pinned curves in step with the pinned scenario. */
final class Pins {
    private Pins() {}

    /** The pinned figure is computed afresh, so a pin set while a chart was out of date is still right. */
    static void follow(Workbench bench, Page page, FigureViewModel figure, Function<Scenario, Figure> draw) {
        Job<Optional<Figure>> job = bench.service().newJob();
        job.follow(
                bench.session(),
                bench.display().showing(page),
                scenario -> bench.display().pinned.get(),
                pinned -> (progress, partial) -> pinned.map(draw),
                bench.display().pinned);
        Watch.later(
                () -> figure.pin(
                        job.freshness() == Freshness.CURRENT ? job.result().orElseThrow() : Optional.empty()),
                job.freshnessProperty());
    }
}
