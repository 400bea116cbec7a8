package org.vesilink.question;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vesilink.detection.Detection;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.DetectionCharts;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.format.Format;
import org.vesilink.format.ObjectFormat;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;
import org.vesilink.support.InputException;

/**
 * The animation: each row's molecules, with its protons and its counts as charts.
 *
 * @param players the keys of the {@link Player}s
 * @param redraws how often the user has asked for other molecules
 */
public record PlayQuestion(List<String> players, int redraws) implements LinkQuestion<PlayQuestion.Play> {

    /** One row: its transmission, its molecules, and its two charts. */
    public record Run(
            String name, Transmission sent, Particles particles, Detection detected, Panel protons, Panel counts) {}

    /** The rows share one clock, so that a design with shorter bits is seen to finish first. */
    public record Play(List<Run> runs, List<String> warnings) {
        public Transmission sent() {
            return runs.get(0).sent;
        }
    }

    static Format<PlayQuestion> format() {
        return new ObjectFormat<>(
                new PlayQuestion(List.of(), 0),
                keys -> new PlayQuestion(
                        keys.required("players", QuestionFormat.list(QuestionFormat.NAME), PlayQuestion::players),
                        keys.onlyIfSet("redraws", QuestionFormat.COUNTER, PlayQuestion::redraws)));
    }

    private record Playing(List<Player> players, long seed) implements Computation<Play> {
        @Override
        public String name() {
            return "Link";
        }

        @Override
        public Pace pace() {
            return Pace.QUICK;
        }

        @Override
        public Overrides ignored(Scenario link) {
            return Overrides.NONE.withoutData();
        }

        @Override
        public Play compute(Scenario link, Work<Play> work) {
            List<Run> runs = new ArrayList<>();
            Set<String> warnings = new LinkedHashSet<>();
            for (Player player : players) {
                Transmission sent = Transmission.runningOn(player.scenario());
                warnings.addAll(sent.warnings());
                sent.trace(player.scheme()).ifPresent(trace -> runs.add(run(player.label(), sent, trace)));
            }
            if (runs.isEmpty()) {
                throw new InputException(String.join(" ", warnings));
            }
            return new Play(runs, List.copyOf(warnings));
        }

        private Run run(String name, Transmission sent, Trace trace) {
            Particles particles = Particles.of(sent, trace, seed, true);
            Detection detected = particles.detected(sent);
            Panel protons = SignalCharts.protons(sent, List.of(trace)).withTitle(name + " protons");
            return new Run(
                    name,
                    sent,
                    particles,
                    detected,
                    protons,
                    DetectionCharts.counts(trace.scheme(), detected).withTitle(name + " counts"));
        }

        @Override
        public List<String> warnings(Play result) {
            return result.warnings;
        }
    }

    @Override
    public Computation<Play> computation(Scenario link) {
        List<Player> found =
                players.stream().map(key -> Player.required(link, key)).toList();
        return new Playing(found, link.ber().sequences().seed() + redraws);
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        return Overrides.of(scenario, scenario.chain().allSchemes());
    }

    /** A design takes part as a player. */
    @Override
    public Results<Play> results(Scenario scenario, Source source) {
        return Results.alone(source.get(computation(scenario), Subject.own(scenario)));
    }

    @Override
    public Figure draw(Play play) {
        return new Figure(
                "Link",
                List.of(play.runs.stream()
                        .flatMap(run -> Stream.of(run.protons, run.counts))
                        .toList()));
    }
}
