package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.DetectionCharts;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;

/** r(t), with the arrivals of the scenario's own simulated molecules on top. */
record ParticleChart(Optional<Transmission> own, List<Particles> walked) implements LinkQuestion<Transmission> {

    static Answer of(Results<Transmission> sent, Scenario scenario, Source source) {
        if (scenario.chain().channel().isPresent()) {
            Answer plain = LinkChart.TOTAL.answer(sent, source);
            Key remark = Key.note("No particles: the channel is a table");
            return Answer.of(
                    plain.figure().map((index, panel) -> panel.plus(List.of(), List.of(remark))),
                    sent.parts(),
                    sent.warnings());
        }
        Part<List<Particles>> walks = source.get(new Walking(), Subject.own(scenario));
        List<Particles> walked = walks.valueFor(sent.own().scenario()).orElse(List.of());
        Figure figure = new ParticleChart(sent.own().value(), walked)
                .answer(sent, source)
                .figure();
        return Answer.of(
                figure, Stream.concat(sent.parts().stream(), Stream.of(walks)).toList(), sent.warnings());
    }

    private record Walking() implements Computation<List<Particles>> {
        @Override
        public String name() {
            return "Particles";
        }

        @Override
        public Overrides ignored(Scenario link) {
            return Sending.FOR_CHARTS.ignored(link);
        }

        @Override
        public List<Particles> compute(Scenario link, Work<List<Particles>> work) {
            Transmission sent = Transmission.of(link);
            return sent.traces().stream()
                    .map(trace -> Particles.of(sent, trace, 1, false))
                    .toList();
        }

        @Override
        public List<String> warnings(List<Particles> result) {
            return List.of();
        }
    }

    @Override
    public Computation<Transmission> computation(Scenario link) {
        return Sending.FOR_CHARTS;
    }

    @Override
    public Figure draw(Transmission sent) {
        Panel received = SignalCharts.received(sent);
        return Figure.of(
                own.equals(Optional.of(sent)) && !walked.isEmpty()
                        ? DetectionCharts.withParticles(received, walked)
                        : received);
    }
}
