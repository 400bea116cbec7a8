package org.vesilink.figure.chart;

import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;

/** The arrangements of several charts that the window's tabs show. */
public final class Overview {
    private Overview() {}

    /** The three time charts, with any particle runs overlaid on r(t). */
    public static List<Panel> signals(Transmission sent, List<Particles> particles) {
        Panel received = SignalCharts.received(sent);
        return List.of(
                SignalCharts.protons(sent),
                particles.isEmpty() ? received : DetectionCharts.withParticles(received, particles),
                SignalCharts.arrival(sent));
    }

    public static Figure of(List<Panel> signals, Panel hill, Panel buffer, Panel ber) {
        return new Figure("Overview", List.of(signals, List.of(hill, buffer, ber)));
    }

    public static Figure errorRate(Panel ber, List<Panel> counts) {
        return new Figure("Error rate", List.of(List.of(ber), counts));
    }
}
