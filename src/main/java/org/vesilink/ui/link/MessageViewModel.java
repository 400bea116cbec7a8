package org.vesilink.ui.link;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.DetectionCharts;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** A text, and what each scheme makes of it under the present scenario. */
public final class MessageViewModel {
    public final FieldViewModel field;
    public final FigureViewModel figure = new FigureViewModel();
    public final Job<Outcome> job;

    private final ObjectProperty<String> message;
    private final ObjectProperty<Integer> attempt;

    /** One sending, and its deliveries. */
    public record Outcome(Scenario scenario, String text, List<ReceivedText> deliveries) {
        public String summary() {
            int bits = ReceivedText.encode(text).length();
            long sent = scenario.chain().preamble().length()
                    + scenario.chain().code().sentFor(bits);
            double seconds = sent * scenario.parameters().number(Parameter.BIT_DURATION);
            return bits + " bits of UTF-8, sent " + (sent == bits ? "" : "as " + sent + " ") + "in "
                    + (seconds < 120 ? Unit.SECOND.show(seconds, 3) : Numbers.format(seconds / 60, 2) + " min")
                    + ". Each count is drawn from the noise model; wrong characters are underlined"
                    + (scenario.chain().isCoded() ? ", and those that the decoder corrected are green and bold." : ".")
                    + (deliveries.stream().anyMatch(ReceivedText::exhausted) ? " The cargo runs out on the way." : "");
        }
    }

    private record Request(Scenario scenario, String text, int attempt) {}

    public MessageViewModel(Workbench bench) {
        message = bench.display().settings.of("Hello from a vesicle!");
        attempt = bench.display().settings.of(1);
        field = FieldViewModel.of(message, text -> text, typed -> {
            ReceivedText.encode(typed);
            return typed;
        });
        job = bench.service().newJob("Message", Job.Pace.QUICK);
        job.follow(
                bench.session(),
                bench.display().showing(Page.MESSAGE),
                scenario -> new Request(scenario, message.get(), attempt.get()),
                request -> (progress, partial) -> new Outcome(
                        request.scenario,
                        request.text,
                        ReceivedText.send(request.scenario, request.text, request.attempt)),
                message,
                attempt);
        figure.follow(job);
        Watch.now(
                () -> job.result().ifPresent(outcome -> figure.show(charts(outcome.deliveries), outcome.scenario)),
                job.resultProperty());
    }

    /** Two columns keep the charts tall enough to read. */
    private static Figure charts(List<ReceivedText> deliveries) {
        List<Panel> panels = deliveries.stream()
                .map(delivery -> DetectionCharts.counts(delivery.scheme(), delivery.detected()))
                .toList();
        return new Figure(
                "Message",
                panels.size() <= 2
                        ? List.of(panels)
                        : List.of(
                                panels.subList(0, (panels.size() + 1) / 2),
                                panels.subList((panels.size() + 1) / 2, panels.size())));
    }

    /** Sends what is typed, with new noise. */
    public void send() {
        field.commit();
        if (field.errorProperty().get().isEmpty()) {
            attempt.set(attempt.get() + 1);
        }
    }
}
