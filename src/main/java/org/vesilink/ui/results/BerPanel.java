package org.vesilink.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.parameter.Parameter;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Scenario;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Memo;

/** The BER chart of the live study, with the rate of the study's scenario marked. */
final class BerPanel {
    private final Memo<Panel> marked = new Memo<>();
    private final Function<Scenario, List<Double>> buffers;

    BerPanel(Function<Scenario, List<Double>> buffers) {
        this.buffers = buffers;
    }

    /** Before the first result, the chart is empty. */
    Panel panel(Optional<Job.Computed<BerStudy>> study, List<BerPoint> sampled) {
        Scenario scenario = study.map(Job.Computed::scenario).orElse(Scenario.DEFAULT);
        List<BerPoint> exact =
                study.map(known -> known.value().at(buffers.apply(scenario))).orElse(List.of());
        double rate = 1 / scenario.parameters().number(Parameter.BIT_DURATION);
        return marked.get(List.of(exact, sampled, rate, study.isPresent()), () -> {
            Panel panel = BerCharts.ber(exact, sampled);
            return BerCharts.withCurrentRate(study.isPresent() ? panel : panel.withNote(""), rate);
        });
    }
}
