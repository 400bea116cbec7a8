package org.vesilink.figure.chart;

import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.study.Transmission;

/** The arrangements of several charts that the window's tabs show. */
public final class Overview {
    private Overview() {}

    public static List<Panel> signals(Transmission sent) {
        return List.of(SignalCharts.protons(sent), SignalCharts.received(sent), SignalCharts.arrival(sent));
    }

    public static Figure of(List<Panel> signals, Panel hill, Panel buffer, Panel ber) {
        return new Figure("Overview", List.of(signals, List.of(hill, buffer, ber)));
    }

    public static Figure errorRate(Panel ber, List<Panel> counts) {
        return new Figure("Error rate", List.of(List.of(ber), counts));
    }
}
