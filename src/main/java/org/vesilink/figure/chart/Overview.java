package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;
import org.vesilink.support.Progress;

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

    /** Runs a link's BER study at these buffers, and draws it. The curves reach to the link's own rate. */
    public static Panel ber(Scenario link, List<Double> buffers, List<BerPoint> sampled, Progress progress) {
        Scenario study = link.withBer(link.ber().withBuffers(buffers)).exact();
        List<BerPoint> curves =
                new ArrayList<>(BerStudy.of(study, progress, point -> {}).points());
        study.towardOwnRate()
                .forEach(further -> curves.addAll(BerStudy.of(further).points()));
        return BerCharts.present(link, curves, Reception.of(link).points(), sampled);
    }

    public static Figure of(List<Panel> signals, Panel hill, Panel buffer, Panel ber) {
        return new Figure("Overview", List.of(signals, List.of(hill, buffer, ber)));
    }

    public static Figure errorRate(Panel ber, List<Panel> counts) {
        return new Figure("Error rate", List.of(List.of(ber), counts));
    }
}
