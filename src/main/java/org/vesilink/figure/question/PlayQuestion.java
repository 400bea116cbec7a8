package org.vesilink.figure.question;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vesilink.detection.Detection;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.DetectionCharts;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;
import org.vesilink.support.InputException;
import org.vesilink.support.Progress;

/**
 * The Link tab's charts: the protons and the counts of each row.
 *
 * @param players the keys of the {@link Player}s
 * @param redraws how often the user has asked for other molecules
 */
public record PlayQuestion(List<String> players, int redraws) implements Question {

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        List<Panel> panels = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (String key : players) {
            Player player = Player.find(scenario, key)
                    .orElseThrow(() -> new InputException(
                            "the figure shows " + InputException.quote(key) + ", which its scenario lacks."));
            Transmission sent = Transmission.runningOn(player.scenario());
            warnings.addAll(sent.warnings());
            sent.trace(player.scheme()).ifPresent(trace -> {
                Particles particles =
                        Particles.of(sent, trace, scenario.ber().sequences().seed() + redraws, true);
                panels.add(protons(player.label(), sent, trace));
                panels.add(counts(player.label(), trace, particles.detected(sent)));
            });
        }
        if (panels.isEmpty()) {
            throw new InputException(String.join(" ", warnings));
        }
        return new Drawn(new Figure("Link", List.of(panels)), scenario, List.copyOf(warnings));
    }

    public static Panel protons(String name, Transmission sent, Trace trace) {
        return SignalCharts.protons(sent, List.of(trace)).withTitle(name + " protons");
    }

    public static Panel counts(String name, Trace trace, Detection detected) {
        return DetectionCharts.counts(trace.scheme(), detected).withTitle(name + " counts");
    }
}
