package org.vesilink.ui.results;

import java.util.List;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.parameter.Parameter;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Scenario;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Memo;

/** The BER chart of the live study, with the present rate marked. */
final class BerPanel {
    private final Memo<Panel> marked = new Memo<>();
    private List<BerPoint> exact = List.of();
    private boolean filled;

    /** While the study is behind, the curves stay as they last were. */
    Panel panel(Job<BerStudy> study, List<Double> buffers, List<BerPoint> sampled, Scenario scenario) {
        if (study.result().isPresent() && (study.freshness() == Freshness.CURRENT || !filled)) {
            exact = study.result().get().points().stream()
                    .filter(point -> buffers.contains(point.bufferMolarity()))
                    .toList();
            filled = true;
        }
        double rate = 1 / scenario.parameters().number(Parameter.BIT_DURATION);
        return marked.get(List.of(exact, sampled, rate, filled), () -> {
            Panel panel = BerCharts.ber(exact, sampled);
            return BerCharts.withCurrentRate(filled ? panel : panel.withNote(""), rate);
        });
    }
}
