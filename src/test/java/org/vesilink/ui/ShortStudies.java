package org.vesilink.ui;

import java.util.List;
import java.util.function.UnaryOperator;
import org.vesilink.figure.Topic;
import org.vesilink.lesson.Lesson;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.Page;

/** The window computes a BER study at every step of a lesson, shown or not. With a batch or a convolutional code that takes long. */
final class ShortStudies {
    private ShortStudies() {}

    /** The same lesson, with one point in each study that is not shown. */
    static Lesson in(Lesson lesson) {
        return new Lesson(
                lesson.title(),
                lesson.summary(),
                lesson.steps().stream()
                        .map(step -> showsTheStudy(step) ? step : shortened(step))
                        .toList(),
                lesson.recap());
    }

    private static boolean showsTheStudy(Lesson.Step step) {
        return step.page().equals(Page.ERROR_RATE.key())
                || step.charts().contains(Topic.BER)
                || step.thenCharts().contains(Topic.BER);
    }

    private static Lesson.Step shortened(Lesson.Step step) {
        List<Double> rate = List.of(step.before().rate());
        List<Double> buffer = List.of(step.before().parameters().number(Parameter.BUFFER_MOLARITY));
        UnaryOperator<Scenario> onePoint =
                scenario -> scenario.withBer(scenario.ber().withRates(rate).withBuffers(buffer));
        return new Lesson.Step(
                onePoint.apply(step.before()),
                onePoint.apply(step.after()),
                step.page(),
                step.pointAt(),
                step.charts(),
                step.thenCharts(),
                step.message(),
                step.text(),
                step.question(),
                step.choices(),
                step.answer(),
                step.goal(),
                step.explanation(),
                step.claims());
    }
}
