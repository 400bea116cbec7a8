package org.vesilink.ui.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.coding.BlockCode;
import org.vesilink.figure.question.MessageQuestion;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Reception;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.support.Numbers;
import org.vesilink.support.RecentResults;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.results.ReadoutViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** A text, and what each scheme makes of it under the present scenario and under each visible compared design. */
public final class MessageViewModel {

    public final FieldViewModel field;
    public final FigureViewModel figure = new FigureViewModel();
    public final Job<Outcome> job;

    private final ObjectProperty<String> message;
    private final ObjectProperty<Integer> attempt;

    private final Workbench bench;
    private final RecentResults<Request, List<ReceivedText>> recent = new RecentResults<>(2 * Limits.DESIGNS);

    /** The user's own text, while a lesson sends another. */
    private Optional<String> ownText = Optional.empty();

    /**
     * One sending.
     *
     * @param deliveries those of the scenario's own schemes
     * @param designs those of each compared design, which meets the same noise
     * @param leftOut why a design is not among them
     */
    public record Outcome(
            Scenario scenario,
            String text,
            List<ReceivedText> deliveries,
            List<Compared<List<ReceivedText>>> designs,
            List<String> leftOut) {
        private boolean hasChartsOfDesigns() {
            return MessageQuestion.hasRoomForDesigns(deliveries, designs);
        }

        public String summary() {
            boolean coded = Stream.concat(Stream.of(scenario), designs.stream().map(Compared::scenario))
                    .map(Scenario::chain)
                    .anyMatch(chain -> chain.code() instanceof BlockCode ? chain.isCoded() : chain.isIterative());
            int bits = ReceivedText.encode(text).length();
            long sent = scenario.chain().preamble().length()
                    + scenario.chain().code().sentFor(bits);
            double seconds = sent * scenario.parameters().number(Parameter.BIT_DURATION);
            return bits + " bits of UTF-8, sent " + (sent == bits ? "" : "as " + sent + " ") + "in "
                    + (seconds < 120 ? Unit.SECOND.show(seconds, 3) : Numbers.format(seconds / 60, 2) + " min")
                    + ". Each count is drawn from the noise model; wrong characters are underlined"
                    + (coded ? ", and those that the decoder corrected are green and bold." : ".")
                    + MessageQuestion.batchRemark(scenario)
                            .map(remark -> " " + remark + " Each BER is the batch's median.")
                            .orElse("")
                    + (scenario.chain().isIterative()
                            ? " Each line is one round of soft decisions, up to the last that changes the text."
                            : "")
                    + (deliveries.stream().anyMatch(ReceivedText::exhausted) ? " The cargo runs out on the way." : "")
                    + (hasChartsOfDesigns() ? "" : " The charts leave the compared designs out, as there are too many.")
                    + leftOut.stream().map(reason -> " " + reason).collect(Collectors.joining());
        }
    }

    private record Request(Scenario scenario, String text, int attempt) {}

    public MessageViewModel(Workbench bench) {
        this.bench = bench;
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
                request -> (progress, partial) -> outcome(request),
                message,
                attempt);
        figure.follow(job);
        Watch.now(() -> job.result().ifPresent(this::show), job.resultProperty());
    }

    private Outcome outcome(Request request) {
        Function<Scenario, List<ReceivedText>> send = scenario -> recent.get(
                new Request(scenario.link(), request.text, request.attempt),
                alone -> ReceivedText.send(alone.scenario, alone.text, alone.attempt));
        List<ReceivedText> own = send.apply(request.scenario);
        List<String> leftOut = new ArrayList<>();
        List<Compared<List<ReceivedText>>> designs = Compared.visible(request.scenario, send, leftOut::add);
        return new Outcome(request.scenario, request.text, own, designs, leftOut);
    }

    private void show(Outcome outcome) {
        figure.setQuestion(new MessageQuestion(outcome.text, attempt.get()));
        figure.show(MessageQuestion.charts(outcome.scenario, outcome.deliveries, outcome.designs), outcome.scenario);
    }

    /** Sends the text of an exported figure, with the same noise. */
    public void ask(MessageQuestion question) {
        message.set(question.text());
        attempt.set(question.attempt());
    }

    /** Sends what is typed, with new noise. */
    public void send() {
        field.commit();
        if (field.errorProperty().get().isEmpty()) {
            attempt.set(attempt.get() + 1);
        }
    }

    /** Sends a lesson's text, with the same noise for every class. The user's own waits for {@link #giveBack()}. */
    public void borrow(String text) {
        ownText = Optional.of(ownText.orElse(message.get()));
        attempt.set(1);
        message.set(text);
    }

    public void giveBack() {
        ownText.ifPresent(message::set);
        ownText = Optional.empty();
    }

    public ReadOnlyObjectProperty<String> textProperty() {
        return message;
    }

    /**
     * A scheme's BER over the study's sequences, as the read-out has it.
     *
     * @param design the place of a compared design; empty for the scenario's own
     */
    public String errorRate(OptionalInt design, Scheme scheme) {
        Optional<Job<Reception>> reception = design.isEmpty()
                ? Optional.of(bench.results().reception())
                : bench.results().compared().designs().stream()
                        .filter(each -> each.index() == design.getAsInt())
                        .map(each -> each.result().reception())
                        .findFirst();
        return "BER "
                + reception
                        .filter(known -> known.freshness() == Freshness.CURRENT)
                        .flatMap(Job::result)
                        .flatMap(result -> result.entry(scheme))
                        .map(entry -> ReadoutViewModel.ber(entry.performance()))
                        .orElse("…");
    }

    /** All that {@link #errorRate} depends on. */
    ObservableValue<?>[] errorRateChanges() {
        return bench.results().changes().toArray(ObservableValue<?>[]::new);
    }
}
