package org.vesilink.ui.lessons;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.lesson.Change;
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.lesson.Measurements;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.source.Pace;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** Plays a lesson on a borrowed scenario, and gives the user's own back at the end. */
public final class LessonViewModel {
    public final BooleanProperty open;
    /** The step's texts with the running model's numbers in them. */
    public final Job<Texts> wording;

    private final Workbench bench;
    private final Prompts prompts;
    private final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding playing = place.isNotEqualTo(Optional.empty());
    private final BooleanProperty changing = new SimpleBooleanProperty();
    private Page pageBefore = Page.OVERVIEW;
    private boolean sidebarBefore = true;

    /** Where in a lesson the user is. {@code prediction} is empty until they have chosen. */
    public record Place(Lesson lesson, int index, OptionalInt prediction) {
        public Lesson.Step step() {
            return lesson.steps().get(index);
        }

        public boolean isLast() {
            return index + 1 == lesson.steps().size();
        }

        /** The parameter that the step points at and, once they are no longer a secret, those that it changes. */
        public List<Parameter> controls() {
            return Parameter.ALL.stream()
                    .filter(each -> each.key().equals(step().pointAt())
                            || !step().before()
                                    .parameters()
                                    .get(each)
                                    .equals(scenario().parameters().get(each)))
                    .toList();
        }

        Scenario scenario() {
            return prediction.isPresent() ? step().answered() : step().before();
        }
    }

    /**
     * What a step says.
     *
     * @param holds false once the sliders have been moved to where the explanation is no longer true
     * @param changes the settings that differ from the step's start, each from what to what; empty until the prediction
     * @param results the error rates before and after those changes
     */
    public record Texts(
            Place place,
            String text,
            String question,
            String explanation,
            boolean holds,
            List<String> changes,
            List<String> results) {}

    private record Request(Optional<Place> place, Scenario scenario) {}

    public LessonViewModel(Workbench bench, Prompts prompts) {
        this.bench = bench;
        this.prompts = prompts;
        open = bench.display().lessons;
        wording = bench.service().newJob("Lesson", Pace.LIVE);

        wording.follow(
                bench.session(),
                playing,
                scenario -> new Request(place.get(), scenario),
                request -> (progress, partial) -> word(request.place.orElseThrow(), request.scenario),
                place);
        // The lesson takes the sliders' place, and holds the controls that it needs itself.
        Watch.later(
                () -> {
                    if (open.get()) {
                        sidebarBefore = bench.display().sidebar.get();
                        bench.display().welcome.set(false);
                    } else {
                        leave();
                    }
                    bench.display().sidebar.set(!open.get() && sidebarBefore);
                },
                open);
        // New and Open give the scenario back themselves.
        Watch.later(
                () -> {
                    if (!bench.session().borrowed().get()) {
                        leave();
                    }
                },
                bench.session().borrowed());
    }

    private static Texts word(Place place, Scenario scenario) {
        Lesson.Step step = place.step();
        Measurements first = new Measurements(step.before());
        Measurements now = new Measurements(scenario);
        boolean revealed = place.prediction.isPresent();
        Change change = new Change(step.before(), scenario);
        return new Texts(
                place,
                step.text().fill(first, first),
                step.question().fill(first, first),
                revealed ? step.explanation().fill(first, now) : "",
                !revealed || step.claims().stream().allMatch(claim -> claim.holds(first, now)),
                revealed ? change.settings() : List.of(),
                revealed ? change.results(first, now) : List.of());
    }

    public void start(Lesson lesson) {
        if (place.get().isEmpty()) {
            pageBefore = bench.display().page.get();
        }
        open.set(true);
        go(new Place(lesson, 0, OptionalInt.empty()));
    }

    public void openFile() {
        prompts.chooseToOpen("Lessons", List.of("json"))
                .ifPresent(
                        file -> prompts.attempt("This lesson cannot be opened", () -> start(LessonFiles.open(file))));
    }

    public void predict(int choice) {
        place.get().ifPresent(at -> go(new Place(at.lesson, at.index, OptionalInt.of(choice))));
    }

    /** Predicts, unless that has been done or the step has no such choice. Says whether it did. */
    boolean tryToPredict(int choice) {
        boolean possible = place.get()
                .filter(at ->
                        at.prediction.isEmpty() && choice < at.step().choices().size())
                .isPresent();
        if (possible) {
            predict(choice);
        }
        return possible;
    }

    /** Moves on by one step or back by one. Past the last step the lesson ends. */
    public void move(int steps) {
        place.get().ifPresent(at -> {
            if (at.index + steps == at.lesson.steps().size()) {
                leave();
                bench.display().status.set("Lesson finished. Your own scenario is back.");
            } else {
                go(new Place(at.lesson, Math.max(0, at.index + steps), OptionalInt.empty()));
            }
        });
    }

    /** Undoes the user's own changes to this step. */
    public void restoreStep() {
        place.get().ifPresent(this::go);
    }

    private void go(Place next) {
        bench.display()
                .predicting
                .set(next.prediction.isEmpty() && !next.step().pointAt().equals("readout"));
        bench.display()
                .lessonCharts
                .set(
                        next.prediction.isEmpty()
                                ? next.step().charts()
                                : next.step().thenCharts());
        bench.session().borrow(next.scenario());
        bench.display().open(next.step().page());
        bench.display().pointer.set(next.step().pointAt());
        place.set(Optional.of(next));
        changing.set(!next.step().change().settings().isEmpty());
    }

    public void leave() {
        if (place.get().isPresent()) {
            changing.set(false);
            place.set(Optional.empty());
            bench.display().pointer.set("");
            bench.display().predicting.set(false);
            bench.display().lessonCharts.set(List.of());
            bench.display().page.set(pageBefore);
            bench.session().giveBack();
        }
    }

    public ReadOnlyObjectProperty<Optional<Place>> placeProperty() {
        return place;
    }

    /** Whether the step being played changes a setting with its answer. */
    public ReadOnlyBooleanProperty changingProperty() {
        return changing;
    }
}
