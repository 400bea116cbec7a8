package org.vesilink.question;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;
import org.vesilink.support.KeyedEnum;

/** The arrangements of several charts that the window's tabs show. */
public enum TabQuestion implements Question, KeyedEnum {
    OVERVIEW,
    OVERVIEW_WITH_PARTICLES,
    ERROR_RATE,
    TIMING,
    TIMING_WITH_BOUNDS,
    CHAIN_PROTONS,
    CHAIN_ARRIVAL;

    public static final List<TabQuestion> ALL = List.of(values());

    @Override
    public Answer answer(Scenario scenario, Source source) {
        return switch (this) {
            case OVERVIEW, OVERVIEW_WITH_PARTICLES -> overview(scenario, source).carrying(Scenario::exact);
            case ERROR_RATE -> WhoFailsQuestion.USUAL.answer(scenario, source);
            case TIMING -> NamedFigure.TIMING.answer(scenario, source);
            case TIMING_WITH_BOUNDS -> timingWithBounds(scenario, source);
            case CHAIN_PROTONS -> chain(LinkChart.PROTONS, scenario, source).carrying(Scenario::exact);
            case CHAIN_ARRIVAL -> chain(LinkChart.ARRIVAL, scenario, source).carrying(Scenario::exact);
        };
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        return switch (this) {
            case ERROR_RATE -> WhoFailsQuestion.USUAL.ignored(scenario);
            case TIMING -> NamedFigure.TIMING.ignored(scenario);
            case TIMING_WITH_BOUNDS -> NamedFigure.BOUNDS.ignored(scenario);
            default -> Overrides.of(scenario, scenario.schemes());
        };
    }

    @Override
    public Optional<ChartName> chart() {
        return switch (this) {
            case OVERVIEW, OVERVIEW_WITH_PARTICLES -> Optional.of(ChartName.OVERVIEW);
            case TIMING, TIMING_WITH_BOUNDS -> Optional.of(ChartName.TIMING);
            case ERROR_RATE, CHAIN_PROTONS, CHAIN_ARRIVAL -> Optional.empty();
        };
    }

    /** Only the charts of one topic, computed now, as the Overview or else the Errors tab has them. */
    public static List<Panel> chartsAbout(Topic topic, Scenario link, boolean ofOverview) {
        Source source = new DirectSource(Purpose.FIGURE);
        Optional<Answer> answer = switch (topic) {
            case PROTONS -> Optional.of(LinkChart.PROTONS.answer(link, source));
            case RECEIVED -> Optional.of(LinkChart.TOTAL.answer(link, source));
            case ARRIVAL -> Optional.of(LinkChart.ARRIVAL.answer(link, source));
            case HILL -> Optional.of(LinkChart.HILL.answer(link, source));
            case BUFFER -> Optional.of(LinkChart.BUFFER.answer(link, source));
            case COUNTS -> Optional.of(new CountsQuestion().answer(link, source));
            case BER -> Optional.of((ofOverview ? BerChart.OVERVIEW : BerChart.STUDY).answer(link, source));
            default -> Optional.empty();
        };
        return answer.map(known -> known.figure().panels()).orElse(List.of());
    }

    /** Computes and draws the Overview's quick charts, only so that Java compiles their code. */
    public static void warmUp(Scenario scenario) {
        Source source = new DirectSource(Purpose.FIGURE);
        Results<Transmission> sent = LinkChart.PROTONS.results(scenario, source);
        EnumSet.range(LinkChart.PROTONS, LinkChart.BUFFER).forEach(chart -> chart.answer(sent, source));
    }

    private Answer overview(Scenario scenario, Source source) {
        Results<Transmission> sent = LinkChart.PROTONS.results(scenario, source);
        List<Answer> charts = List.of(
                LinkChart.PROTONS.answer(sent, source),
                this == OVERVIEW ? LinkChart.TOTAL.answer(sent, source) : ParticleChart.of(sent, scenario, source),
                LinkChart.ARRIVAL.answer(sent, source),
                LinkChart.HILL.answer(sent, source),
                LinkChart.BUFFER.answer(sent, source),
                BerChart.OVERVIEW.answer(scenario, source));
        List<Panel> panels = panels(charts);
        return Answer.joined(
                sent.own().value().isEmpty()
                        ? Figure.NONE
                        : new Figure("Overview", List.of(panels.subList(0, 3), panels.subList(3, 6))),
                charts);
    }

    private static Answer timingWithBounds(Scenario scenario, Source source) {
        List<Answer> charts =
                List.of(NamedFigure.TIMING.answer(scenario, source), NamedFigure.BOUNDS.answer(scenario, source));
        List<List<Panel>> columns =
                charts.stream().map(chart -> chart.figure().panels()).toList();
        return Answer.joined(
                columns.stream().anyMatch(List::isEmpty) ? Figure.NONE : new Figure("Timing and its bounds", columns),
                charts);
    }

    private static Answer chain(LinkChart signal, Scenario scenario, Source source) {
        List<Answer> charts = List.of(signal.answer(scenario, source), BerChart.OWN_BUFFER.answer(scenario, source));
        return Answer.joined(
                charts.get(0).main().value().isEmpty() ? Figure.NONE : Figure.row("Chain", panels(charts)), charts);
    }

    private static List<Panel> panels(List<Answer> charts) {
        return charts.stream()
                .flatMap(chart -> chart.figure().panels().stream())
                .toList();
    }
}
