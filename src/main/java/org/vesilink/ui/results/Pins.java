package org.vesilink.ui.results;

import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Figure;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.LiveResults;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** Keeps a figure's pinned curves in step with the pinned scenario. */
final class Pins {
    private Pins() {}

    static void follow(Workbench bench, Page page, FigureViewModel figure, Function<LiveResults.Pinned, Figure> draw) {
        Job<Optional<LiveResults.Pinned>> pinned = bench.results().pinned();
        Job<Optional<FigureViewModel.Snapshot>> job = bench.service().newJob("Pin", Job.Pace.LIVE);
        job.follow(
                bench.session(),
                bench.display().showing(page),
                scenario -> pinned.result()
                        .filter(known -> pinned.freshness() == Freshness.CURRENT)
                        .flatMap(known -> known),
                results -> (progress, partial) -> results.map(known -> new FigureViewModel.Snapshot(
                        draw.apply(known), known.sent().scenario())),
                pinned.freshnessProperty());
        bench.unpinIfFails(job);
        Watch.later(
                () -> figure.pin(
                        job.freshness() == Freshness.CURRENT ? job.result().orElseThrow() : Optional.empty()),
                job.freshnessProperty());
    }
}
