package org.vesilink.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.Overview;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.figure.question.TabQuestion;
import org.vesilink.modulation.Modulator;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.ComparedResults;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.LinkJobs;
import org.vesilink.ui.session.LiveResults;
import org.vesilink.ui.session.Memo;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The six live charts. */
public final class OverviewViewModel {
    private static final int TIME_PANELS = 3;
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

    /** The first five charts, in their order. */
    private final List<ComparedPanels<Transmission>> compared = List.of(
            new ComparedPanels<>(design -> SignalCharts.protons(design.result())),
            new ComparedPanels<>(design -> SignalCharts.received(design.result())),
            new ComparedPanels<>(design -> SignalCharts.arrival(design.result())),
            new ComparedPanels<>(design -> VesicleCharts.hill(design.result().modulator())),
            new ComparedPanels<>(design -> VesicleCharts.buffer(design.result().modulator())));

    public OverviewViewModel(Workbench bench) {
        this.bench = bench;
        showing = bench.display().showing(Page.OVERVIEW);
        LiveResults results = bench.results();
        ber = new BerPanel(bench, Scenario::ownBuffers);
        withParticles = bench.display().settings.flag(false);
        figure.explainBy(results.transmission());
        particles = bench.service().newJob("Particles", Job.Pace.LIVE);
        particles.follow(
                bench.session(),
                showing,
                scenario -> results.bands()
                        .result()
                        .flatMap(batch -> batch)
                        .or(results.transmission()::result)
                        .filter(sent -> withParticles.get()),
                wanted -> (progress, partial) -> wanted.stream()
                        .flatMap(sent -> sent.traces().stream().map(trace -> Particles.of(sent, trace, 1, false)))
                        .toList(),
                withParticles,
                results.bands().resultProperty(),
                results.transmission().resultProperty());
        Watch.later(this::update, particles.resultProperty());

        Watch.now(
                this::update,
                Stream.concat(Stream.of(showing), results.changes()).toArray(ObservableValue<?>[]::new));
    }

    /** Empty once the time charts are final. */
    private String whatBandsLack(boolean shown, Freshness state) {
        if (!bench.scenario().parameters().hasSpread() || (shown && state == Freshness.CURRENT)) {
            return "";
        }
        return shown
                ? "These bands are a first estimate, from few vesicles."
                : "This is the nominal vesicle; the batch's bands are not there yet.";
    }

    private void update() {
        Job<Transmission> quick = bench.results().transmission();
        Job<BerStudy> slow = bench.results().study();
        ComparedResults designs = bench.results().compared();
        Freshness sentState = quick.freshness().unless(!designs.isFinished(LinkJobs::transmission));
        figure.setFreshness(sentState, sentState, sentState, sentState, sentState, slow.shownFreshness());
        if (!showing.get() || quick.result().isEmpty()) {
            return;
        }
        figure.setUnfinished(BER_PANEL, ber.unfinished());
        Job<Optional<Transmission>> bands = bench.results().bands();
        Optional<Transmission> batch =
                bands.result().flatMap(known -> known).filter(known -> bands.shownFreshness() == Freshness.CURRENT);
        String unfinished = whatBandsLack(batch.isPresent(), bands.freshness());
        IntStream.range(0, TIME_PANELS).forEach(panel -> figure.setUnfinished(panel, unfinished));
        Transmission sent = batch.orElse(quick.result().get());
        Modulator modulator = sent.modulator();
        List<Particles> walked = particles.result().orElse(List.of()).stream()
                .filter(run -> sent.traces().contains(run.trace()))
                .toList();
        Figure alone = Overview.of(
                signals.get(List.of(sent, walked), () -> Overview.signals(sent, walked)),
                hill.get(
                        List.of(modulator.vesicle().hill(), modulator.operatingPoint()),
                        () -> VesicleCharts.hill(modulator)),
                buffer.get(
                        List.of(modulator.vesicle(), modulator.operatingPoint()),
                        () -> VesicleCharts.buffer(modulator)),
                ber.panel(List.of()));
        figure.setQuestion(walked.isEmpty() ? TabQuestion.OVERVIEW : TabQuestion.OVERVIEW_WITH_PARTICLES);
        List<Compared<Transmission>> others = designs.results(LinkJobs::transmission);
        // The legend names the design that the curves are of, which may be a move behind the sliders.
        Scenario shown =
                bench.results().forLegend(quick.computed().orElseThrow().scenario());
        figure.show(
                alone.map((index, panel) ->
                        index == BER_PANEL ? panel : compared.get(index).merge(panel, shown, others)),
                // This tab's BER is the exact one, whatever the scenario's method.
                index -> (index == BER_PANEL ? ber.basis() : quick.computed().map(Job.Computed::scenario))
                        .map(Scenario::exact));
    }
}
