package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.DetectionCharts;
import org.vesilink.format.Format;
import org.vesilink.format.ObjectFormat;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.study.message.ReceivedText;

/**
 * What each scheme makes of a text, and the counts with which it arrives. The compared designs meet the same noise.
 *
 * @param attempt numbers the sendings, each of which has other noise
 */
public record MessageQuestion(String text, int attempt)
        implements LinkQuestion<MessageQuestion.Sent>, Computation<MessageQuestion.Sent> {
    /** With more deliveries than this, the compared designs get no charts. */
    private static final int MOST_CHARTS = 8;

    public record Sent(Scenario link, String text, List<ReceivedText> deliveries) {}

    static Format<MessageQuestion> format() {
        return new ObjectFormat<>(
                new MessageQuestion("", 1),
                keys -> new MessageQuestion(
                        keys.required("text", QuestionFormat.NAME, MessageQuestion::text),
                        keys.optional("attempt", QuestionFormat.COUNTER, MessageQuestion::attempt)));
    }

    @Override
    public String name() {
        return "Message";
    }

    @Override
    public Pace pace() {
        return Pace.QUICK;
    }

    @Override
    public Computation<Sent> computation(Scenario link) {
        return this;
    }

    @Override
    public Overrides ignored(Scenario link) {
        return Overrides.of(link, link.schemes())
                .and(TextSetting.BITS, "the message's bits are sent")
                .atOwnSetting()
                .withoutData();
    }

    @Override
    public Sent compute(Scenario link, Work<Sent> work) {
        return new Sent(link, text, ReceivedText.send(link, text, attempt));
    }

    @Override
    public List<String> warnings(Sent result) {
        List<String> warnings = new ArrayList<>();
        if (result.link.mode().isBatch()) {
            warnings.add(
                    "The message is sent by nominal vesicles, without the spread. Each BER is the batch's median.");
        }
        if (result.deliveries.stream().anyMatch(ReceivedText::exhausted)) {
            warnings.add("The cargo runs out on the way.");
        }
        return warnings;
    }

    @Override
    public Results<Sent> results(Scenario scenario, Source source) {
        Results<Sent> results = LinkQuestion.super.results(scenario, source);
        int charts = Stream.concat(
                        results.own().value().stream(),
                        results.designs().stream().map(Compared::result))
                .mapToInt(sent -> sent.deliveries.size())
                .sum();
        return charts <= MOST_CHARTS || results.designs().isEmpty()
                ? results
                : results.withWarnings(List.of("The charts leave the compared designs out, as there are too many."));
    }

    @Override
    public Figure draw(Sent result) {
        return Figure.inColumns(
                "Message",
                result.deliveries.stream()
                        .map(delivery -> DetectionCharts.counts(delivery.scheme(), delivery.detected()))
                        .toList());
    }

    /** Designs that are compared share their axes. */
    @Override
    public Figure combine(Figure own, Scenario scenario, List<Compared<Figure>> designs) {
        List<Panel> panels = ComparisonCharts.append(own, scenario, designs).panels();
        Optional<Axis> x = panels.stream().map(Panel::x).reduce(Axis::union);
        Optional<Axis> y = panels.stream().map(Panel::y).reduce(Axis::union);
        return panels.size() > MOST_CHARTS
                ? own
                : Figure.inColumns(
                        "Message",
                        panels.stream()
                                .map(panel -> panel.withAxes(x.orElseThrow(), y.orElseThrow()))
                                .toList());
    }
}
