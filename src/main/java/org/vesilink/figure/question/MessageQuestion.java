package org.vesilink.figure.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.DetectionCharts;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.support.Progress;

/**
 * The counts with which a text arrives, for each scheme and compared design.
 *
 * @param attempt numbers the sendings, each of which has other noise
 */
public record MessageQuestion(String text, int attempt) implements Question {

    /** With more deliveries than this, the compared designs get no charts. */
    private static final int MOST_CHARTS = 8;

    /** What to know about a message that a batch is asked to send; empty without a spread. */
    public static Optional<String> batchRemark(Scenario scenario) {
        return scenario.parameters().hasSpread()
                ? Optional.of("The message is sent by nominal vesicles, without the spread.")
                : Optional.empty();
    }

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        Function<Scenario, List<ReceivedText>> send = link -> ReceivedText.send(link, text, attempt);
        List<ReceivedText> own = send.apply(scenario);
        List<String> warnings = new ArrayList<>();
        batchRemark(scenario).ifPresent(warnings::add);
        List<Compared<List<ReceivedText>>> designs = Compared.visible(scenario, send, warnings::add);
        if (!hasRoomForDesigns(own, designs)) {
            warnings.add("The charts leave the compared designs out, as there are too many.");
        }
        return new Drawn(charts(scenario, own, designs), scenario, warnings);
    }

    public static boolean hasRoomForDesigns(List<ReceivedText> own, List<Compared<List<ReceivedText>>> designs) {
        return own.size()
                        + designs.stream()
                                .mapToInt(design -> design.result().size())
                                .sum()
                <= MOST_CHARTS;
    }

    /** Two columns keep the charts tall enough to read. */
    public static Figure charts(Scenario scenario, List<ReceivedText> own, List<Compared<List<ReceivedText>>> designs) {
        List<Panel> panels = designs.isEmpty() || !hasRoomForDesigns(own, designs)
                ? counts(own).panels()
                : compared(scenario, own, designs);
        int half = (panels.size() + 1) / 2;
        return new Figure(
                "Message",
                panels.size() <= 2
                        ? List.of(panels)
                        : List.of(panels.subList(0, half), panels.subList(half, panels.size())));
    }

    private static Figure counts(List<ReceivedText> deliveries) {
        return Figure.row(
                "",
                deliveries.stream()
                        .map(delivery -> DetectionCharts.counts(delivery.scheme(), delivery.detected()))
                        .toList());
    }

    /** Designs that are compared share their axes. */
    private static List<Panel> compared(
            Scenario scenario, List<ReceivedText> own, List<Compared<List<ReceivedText>>> designs) {
        List<Compared<Figure>> figures = designs.stream()
                .map(design -> design.with(counts(design.result())))
                .toList();
        List<Panel> panels =
                ComparisonCharts.append(counts(own), scenario, figures).panels();
        Optional<Axis> x = panels.stream().map(Panel::x).reduce(Axis::union);
        Optional<Axis> y = panels.stream().map(Panel::y).reduce(Axis::union);
        return panels.stream()
                .map(panel -> panel.withAxes(x.orElseThrow(), y.orElseThrow()))
                .toList();
    }
}
