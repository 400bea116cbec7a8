package org.vesilink.ui.lessons;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import org.vesilink.figure.Panel;
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.StepFrame;
import org.vesilink.question.source.Pace;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.link.MessageViewModel;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** Sets the tabs up for the step being played: holds their axes still, and lends the Message view the step's text. */
public final class LessonTabs {
    private final LessonViewModel lessons;
    private final List<FigureViewModel> figures;
    private final Job<Framed> frame;

    private record Request(Optional<Lesson.Step> step, String message) {}

    private record Framed(Lesson.Step step, StepFrame frame) {}

    private LessonTabs(
            Workbench bench, LessonViewModel lessons, MessageViewModel message, List<FigureViewModel> figures) {
        this.lessons = lessons;
        this.figures = figures;
        ObservableValue<Optional<Lesson.Step>> step =
                lessons.placeProperty().map(place -> place.map(LessonViewModel.Place::step));
        Watch.later(
                () -> step.getValue().flatMap(Lesson.Step::message).ifPresentOrElse(message::borrow, message::giveBack),
                step);
        frame = bench.service().newJob("Lesson", Pace.LIVE);
        frame.follow(
                bench.session(),
                lessons.changingProperty(),
                scenario -> new Request(step.getValue(), message.textProperty().get()),
                request -> (progress, partial) -> {
                    Lesson.Step played = request.step.orElseThrow();
                    return new Framed(played, new StepFrame(played, request.message));
                },
                step,
                message.textProperty());
    }

    /** From now on, these tabs follow the lessons. */
    public static void connect(
            Workbench bench, LessonViewModel lessons, MessageViewModel message, List<FigureViewModel> figures) {
        LessonTabs tabs = new LessonTabs(bench, lessons, message, figures);
        Watch.later(tabs::adjustFigures, lessons.placeProperty(), tabs.frame.resultProperty());
    }

    private void adjustFigures() {
        UnaryOperator<Panel> adjustment =
                lessons.placeProperty().get().map(this::adjustment).orElse(UnaryOperator.identity());
        figures.forEach(figure -> figure.adjustPanels(adjustment));
    }

    private UnaryOperator<Panel> adjustment(LessonViewModel.Place place) {
        Optional<StepFrame> ready =
                frame.result().filter(known -> known.step.equals(place.step())).map(Framed::frame);
        if (ready.isEmpty()) {
            return UnaryOperator.identity();
        }
        return place.revealed() ? ready.get()::withAnswer : ready.get()::beforeAnswer;
    }
}
