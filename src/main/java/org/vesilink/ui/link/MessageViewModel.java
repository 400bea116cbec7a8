package org.vesilink.ui.link;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.coding.BlockCode;
import org.vesilink.io.export.Picture;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.question.MessageQuestion;
import org.vesilink.question.Question;
import org.vesilink.question.Snapshot;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Reception;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.results.ReadoutViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Workbench;

/** A text, and what each scheme makes of it under the present scenario and under each visible compared design. */
public final class MessageViewModel {

    public final FieldViewModel field;
    public final FigureViewModel figure = new FigureViewModel();
    public final ObjectProperty<Optional<Outcome>> outcome = new SimpleObjectProperty<>(Optional.empty());

    private final ObjectProperty<String> message;
    private final ObjectProperty<Integer> attempt;

    private final Workbench bench;

    /** The user's own text, while a lesson sends another. */
    private Optional<String> ownText = Optional.empty();

    /**
     * One sending.
     *
     * @param designs those of each compared design, which meets the same noise
     */
    public record Outcome(
            Scenario scenario,
            MessageQuestion.Sent own,
            List<Compared<MessageQuestion.Sent>> designs,
            List<String> warnings) {

        public String summary() {
            boolean coded = Stream.concat(Stream.of(scenario), designs.stream().map(Compared::scenario))
                    .map(Scenario::chain)
                    .anyMatch(chain -> chain.code() instanceof BlockCode ? chain.isCoded() : chain.isIterative());
            int bits = ReceivedText.encode(own.text()).length();
            long sent = scenario.chain().preamble().length()
                    + scenario.chain().code().sentFor(bits);
            double seconds = sent * scenario.parameters().number(Parameter.BIT_DURATION);
            return bits + " bits of UTF-8, sent " + (sent == bits ? "" : "as " + sent + " ") + "in "
                    + (seconds < 120 ? Unit.SECOND.show(seconds, 3) : Numbers.format(seconds / 60, 2) + " min")
                    + ". Each count is drawn from the noise model; wrong characters are underlined"
                    + (coded ? ", and those that the decoder corrected are green." : ".")
                    + (own.deliveries().stream()
                                    .anyMatch(got -> !got.earlierRounds().isEmpty())
                            ? " Each line is one round of soft decisions, up to the last that changes the text."
                            : "")
                    + warnings.stream().map(reason -> " " + reason).collect(Collectors.joining());
        }
    }

    public MessageViewModel(Workbench bench) {
        this.bench = bench;
        message = bench.display().settings.of("Hello from a vesicle!");
        attempt = bench.display().settings.of(1);
        field = FieldViewModel.of(message, text -> text, typed -> {
            ReceivedText.encode(typed);
            return typed;
        });
        figure.withEditsOf(bench.session());
        bench.results().follow(bench.display().showing(Page.MESSAGE), this::show, message, attempt);
    }

    private void show(Source source) {
        MessageQuestion question = new MessageQuestion(message.get(), attempt.get());
        Results<MessageQuestion.Sent> results = question.results(bench.scenario(), source);
        figure.show(question, question.answer(results, source));
        outcome.set(results.own()
                .value()
                .map(own -> new Outcome(results.own().scenario(), own, results.designs(), results.warnings())));
    }

    /** Sends the text of an exported figure, with the same noise. */
    public Question ask(MessageQuestion question) {
        message.set(question.text());
        attempt.set(question.attempt());
        return question;
    }

    /** The delivered texts, for export. */
    public Picture picture() {
        Snapshot charts = figure.snapshot(-1);
        Outcome delivered = outcome.get().orElseThrow(() -> new InputException("No message has been delivered yet."));
        return new Picture(
                "Message",
                charts,
                (surface, look, slide) -> new MessagePainter(surface, look, slide.width()).paint(delivered));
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
        Results<Reception> all = bench.results().summary().reception();
        Optional<Part<Reception>> reception = design.isEmpty()
                ? Optional.of(all.own())
                : all.designParts().stream()
                        .filter(each -> each.index() == design.getAsInt())
                        .map(Compared::result)
                        .findFirst();
        return "BER "
                + reception
                        .filter(Part::isFinal)
                        .flatMap(Part::value)
                        .flatMap(result -> result.entry(scheme))
                        .map(entry -> ReadoutViewModel.ber(entry.performance()))
                        .orElse("…");
    }

    /** All that {@link #errorRate} depends on. */
    ObservableValue<?> errorRateChanges() {
        return bench.results().summaryProperty();
    }
}
