package org.vesilink.figure.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.figure.chart.Overview;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;
import org.vesilink.support.InputException;
import org.vesilink.support.KeyedEnum;
import org.vesilink.support.Progress;

/** The charts of a tab that follows the sliders. The window builds the same figures from its live results, part by part. */
public enum TabQuestion implements Question, KeyedEnum {
    OVERVIEW,
    OVERVIEW_WITH_PARTICLES,
    ERROR_RATE,
    TIMING,
    CHAIN_PROTONS,
    CHAIN_ARRIVAL;

    public static final List<TabQuestion> ALL = List.of(values());

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        return switch (this) {
            case OVERVIEW, OVERVIEW_WITH_PARTICLES -> overview(scenario.exact(), progress);
            case ERROR_RATE -> errorRate(scenario, WhoFailsQuestion.USUAL, progress);
            case TIMING -> NamedFigure.TIMING.draw(scenario, progress);
            case CHAIN_PROTONS -> chain(NamedFigure.PROTONS.draw(scenario.exact(), progress), progress);
            case CHAIN_ARRIVAL -> chain(NamedFigure.ARRIVAL.draw(scenario.exact(), progress), progress);
        };
    }

    @Override
    public Optional<ChartName> chart() {
        return switch (this) {
            case OVERVIEW, OVERVIEW_WITH_PARTICLES -> Optional.of(ChartName.OVERVIEW);
            case TIMING -> Optional.of(ChartName.TIMING);
            case ERROR_RATE, CHAIN_PROTONS, CHAIN_ARRIVAL -> Optional.empty();
        };
    }

    private Drawn overview(Scenario scenario, Progress progress) {
        // Only the scenario's own molecules are followed.
        Drawn quick = Drawings.compared(
                scenario,
                Progress.NONE,
                (link, stage) -> quickCharts(link, this == OVERVIEW_WITH_PARTICLES && link.equals(scenario)));
        List<String> warnings = new ArrayList<>(quick.warnings());
        Panel ber = berPanel(scenario, Scenario::ownBuffers, List.of(), progress, warnings);
        List<Panel> vesicle = quick.figure().columns().get(1);
        return new Drawn(
                Overview.of(quick.figure().columns().get(0), vesicle.get(0), vesicle.get(1), ber), scenario, warnings);
    }

    /** A column of the time charts, and one of the vesicle's two curves. */
    private static Drawn quickCharts(Scenario link, boolean withParticles) {
        Transmission sent = Transmission.of(link);
        List<Particles> particles = withParticles
                ? sent.traces().stream()
                        .map(trace -> Particles.of(sent, trace, 1, false))
                        .toList()
                : List.of();
        List<Panel> vesicle = List.of(VesicleCharts.hill(sent.modulator()), VesicleCharts.buffer(sent.modulator()));
        return new Drawn(new Figure("", List.of(Overview.signals(sent, particles), vesicle)), link, sent.warnings());
    }

    static Drawn errorRate(Scenario scenario, WhoFailsQuestion whoFails, Progress progress) {
        boolean monteCarlo = scenario.isSampled() && scenario.chain().isExact();
        List<BerPoint> sampled =
                monteCarlo ? BerStudy.of(scenario, progress, point -> {}).points() : List.of();
        Reception reception = Reception.of(scenario);
        List<String> warnings = new ArrayList<>(reception.warnings());
        Panel ber =
                berPanel(scenario, Scenario::studyBuffers, sampled, monteCarlo ? Progress.NONE : progress, warnings);
        List<Panel> counts = whoFails.charts(reception, scenario.parameters());
        return new Drawn(counts.isEmpty() ? Figure.of(ber) : Overview.errorRate(ber, counts), scenario, warnings);
    }

    private static Drawn chain(Drawn signal, Progress progress) {
        List<String> warnings = new ArrayList<>(signal.warnings());
        Function<Scenario, List<Double>> ownBuffer =
                link -> List.of(link.parameters().number(Parameter.BUFFER_MOLARITY));
        Panel ber = berPanel(signal.scenario(), ownBuffer, List.of(), progress, warnings);
        return new Drawn(
                Figure.row("Chain", List.of(signal.figure().panels().get(0), ber)), signal.scenario(), warnings);
    }

    /** A design that sets the buffer is drawn at that buffer alone. */
    private static Panel berPanel(
            Scenario scenario,
            Function<Scenario, List<Double>> buffers,
            List<BerPoint> sampled,
            Progress progress,
            List<String> warnings) {
        Panel own = Overview.ber(scenario, buffers.apply(scenario), sampled, progress);
        List<Compared<Panel>> designs = new ArrayList<>();
        for (Compared<Scenario> design : Compared.visible(scenario, link -> link, warnings::add)) {
            List<Double> at = design.buffers(buffers);
            try {
                designs.add(design.with(Overview.ber(design.scenario(), at, List.of(), Progress.NONE)));
            } catch (InputException refused) {
                warnings.addAll(design.about(List.of("It is left out: " + refused.getMessage())));
            }
        }
        return ComparisonCharts.merge(own, scenario, designs);
    }
}
