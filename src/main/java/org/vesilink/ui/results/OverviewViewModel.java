package org.vesilink.ui.results;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.figure.chart.Overview;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.modulation.Modulator;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.LiveResults;
import org.vesilink.ui.session.Memo;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The six live charts. */
public final class OverviewViewModel {
    private static final int BER_PANEL = 5;

    public final FigureViewModel figure = new FigureViewModel(Topic.PROTONS, Topic.ARRIVAL);

    /** Whether the particle simulation is overlaid on r(t). */
    public final BooleanProperty withParticles;

    public final Job<List<Particles>> particles;

    private final Workbench bench;
    private final ReadOnlyBooleanProperty showing;
    private final Memo<List<Panel>> signals = new Memo<>();
    private final Memo<Panel> hill = new Memo<>();
    private final Memo<Panel> buffer = new Memo<>();
    private final BerPanel ber;

    public OverviewViewModel(Workbench bench) {
        this.bench = bench;
        showing = bench.display().showing(Page.OVERVIEW);
        LiveResults results = bench.results();
        ber = new BerPanel(results, Scenario::ownBuffers);
        withParticles = bench.display().settings.flag(false);
        figure.explainBy(results.transmission());
        particles = bench.service().newJob("Particles", Job.Pace.LIVE);
        particles.follow(
                bench.session(),
                showing,
                scenario -> results.transmission().result().filter(sent -> withParticles.get()),
                wanted -> (progress, partial) -> wanted.stream()
                        .flatMap(sent -> sent.traces().stream().map(trace -> Particles.of(sent, trace, 1, false)))
                        .toList(),
                withParticles,
                results.transmission().resultProperty());
        Watch.later(this::update, particles.resultProperty());

        Watch.now(
                this::update,
                Stream.concat(Stream.of(showing), results.changes()).toArray(ObservableValue<?>[]::new));
        Pins.follow(
                bench,
                Page.OVERVIEW,
                figure,
                pinned -> Overview.of(
                        Overview.signals(pinned.sent(), List.of()),
                        VesicleCharts.hill(pinned.sent().modulator()),
                        VesicleCharts.buffer(pinned.sent().modulator()),
                        BerCharts.ber(pinned.study().at(pinned.sent().scenario().ownBuffers()), List.of())));
    }

    private void update() {
        Job<Transmission> quick = bench.results().transmission();
        Job<BerStudy> slow = bench.results().study();
        Freshness sentState = quick.freshness();
        figure.setFreshness(sentState, sentState, sentState, sentState, sentState, slow.shownFreshness());
        if (!showing.get() || quick.result().isEmpty()) {
            return;
        }
        figure.setUnfinished(BER_PANEL, ber.unfinished());
        Transmission sent = quick.result().get();
        Modulator modulator = sent.modulator();
        List<Particles> walked = particles.result().orElse(List.of()).stream()
                .filter(run -> sent.traces().contains(run.trace()))
                .toList();
        figure.show(
                Overview.of(
                        signals.get(List.of(sent, walked), () -> Overview.signals(sent, walked)),
                        hill.get(
                                List.of(modulator.vesicle().hill(), modulator.operatingPoint()),
                                () -> VesicleCharts.hill(modulator)),
                        buffer.get(
                                List.of(modulator.vesicle(), modulator.operatingPoint()),
                                () -> VesicleCharts.buffer(modulator)),
                        ber.panel(List.of())),
                // This tab's BER is the exact one, whatever the scenario's method.
                index -> (index == BER_PANEL ? ber.basis() : quick.computed().map(Job.Computed::scenario))
                        .map(Scenario::exact));
    }
}
