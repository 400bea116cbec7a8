package org.vesilink.question;

import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.modulation.Modulator;
import org.vesilink.question.source.Computation;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;

/** The charts of one transmission. They share its computation, so several cost no more than one. */
enum LinkChart implements LinkQuestion<Transmission> {
    PROTONS,
    TOTAL,
    ARRIVAL,
    HILL,
    BUFFER,
    /** The protons, with a panel for each scheme. */
    MODULATION;

    @Override
    public Computation<Transmission> computation(Scenario link) {
        return Sending.FOR_CHARTS;
    }

    @Override
    public Figure draw(Transmission sent) {
        return switch (this) {
            case PROTONS -> Figure.of(SignalCharts.protons(sent));
            case TOTAL -> Figure.of(SignalCharts.received(sent));
            case ARRIVAL -> Figure.of(SignalCharts.arrival(sent));
            case HILL -> Figure.of(VesicleCharts.hill(sent.modulator()));
            case BUFFER -> Figure.of(VesicleCharts.buffer(sent.modulator()));
            case MODULATION -> {
                List<Panel> panels = sent.traces().stream()
                        .map(trace -> SignalCharts.protons(sent, trace))
                        .toList();
                yield new Figure(
                        "Modulation", List.of(panels.isEmpty() ? List.of(SignalCharts.protons(sent)) : panels));
            }
        };
    }

    /** The vesicle's two curves stay as they are under most sliders. */
    @Override
    public Object drawnFrom(Transmission sent) {
        Modulator modulator = sent.modulator();
        return switch (this) {
            case HILL -> List.of(modulator.vesicle().hill(), modulator.operatingPoint());
            case BUFFER -> List.of(modulator.vesicle(), modulator.operatingPoint());
            default -> sent;
        };
    }

    @Override
    public Figure combine(Figure own, Scenario scenario, List<Compared<Figure>> designs) {
        return this == MODULATION
                ? ComparisonCharts.append(own, scenario, designs)
                : ComparisonCharts.merge(own, scenario, designs);
    }
}
