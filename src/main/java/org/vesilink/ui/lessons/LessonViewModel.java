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
import org.vesilink.lesson.AnswerSheet;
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

    public final LessonShelf shelf;

    private final Workbench bench;
    private final Prompts prompts;
    private final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding playing = place.isNotEqualTo(Optional.empty());
    private final BooleanProperty changing = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<AnswerSheet>> recap = new SimpleObjectProperty<>(Optional.empty());
    private Optional<AnswerSheet> answers = Optional.empty();
    private Page pageBefore = Page.OVERVIEW;
    private boolean sidebarBefore = true;

    /**
     * Where in a lesson the user is.
     *
     * @param revealed whether the answer, or a task's solution, is shown
     * @param prediction what they chose; empty if they have not
     */
    public record Place(Lesson lesson, int index, boolean revealed, OptionalInt prediction) {
        static Place asking(Lesson lesson, int index) {
            return new Place(lesson, index, false, OptionalInt.empty());
        }

        /** Whether numbers would give the answer away. A task needs them from its start. */
        boolean isSecret() {
            return !revealed && !step().isTask();
        }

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
                                    .equals((isSecret() ? step().before() : step().after())
                                            .parameters()
                                            .get(each)))
                    .toList();
        }

        Scenario scenario() {
            return revealed ? step().answered() : step().before();
        }
    }

    /**
     * What a step says.
     * @param explanation empty until the prediction, and while a task's goal is not met
     * @param holds false once the sliders have been moved to where the explanation is no longer true
     * @param changes the settings that differ from the step's start, each from what to what; empty until the prediction
     * @param results the error rates before and after those changes
     * @param goal one for each condition of a task
     */
    public record Texts(
            Place place,
            String text,
            String question,
            String explanation,
            boolean holds,
            List<String> changes,
            List<String> results,
            List<Condition> goal) {
        public boolean isSolved() {
            return !goal.isEmpty() && goal.stream().allMatch(Condition::met);
        }
    }

    /** How one condition of a task's goal stands, with the present values of its numbers. */
    public record Condition(boolean met, String values) {}

    private record Request(Optional<Place> place, Scenario scenario) {}

    public LessonViewModel(Workbench bench, Prompts prompts) {
        this.bench = bench;
        this.prompts = prompts;
        open = bench.display().lessons;
        shelf = new LessonShelf(bench.display().settings);
        wording = bench.service().newJob("Lesson", Pace.LIVE);

        wording.follow(
                bench.session(),
                playing,
                scenario -> new Request(place.get(), scenario),
                request -> (progress, partial) -> word(request.place.orElseThrow(), request.scenario),
                place);
        Watch.later(this::noteSolution, wording.resultProperty());
        // The lesson takes the sliders' place, and holds the controls that it needs itself.
        Watch.later(
                () -> {
                    if (open.get()) {
                        sidebarBefore = bench.display().sidebar.get();
                        bench.display().welcome.set(false);
                    } else {
                        showList();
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
        List<Condition> goal = step.goal().stream()
                .map(claim -> new Condition(claim.holds(first, now), claim.values(first, now)))
                .toList();
        boolean explained = step.isTask() ? goal.stream().allMatch(Condition::met) : place.revealed;
        Change change = new Change(step.before(), scenario);
        return new Texts(
                place,
                step.text().fill(first, first),
                step.question().fill(first, first),
                explained ? step.explanation().fill(first, now) : "",
                !explained || step.claims().stream().allMatch(claim -> claim.holds(first, now)),
                place.isSecret() ? List.of() : change.settings(),
                place.isSecret() ? List.of() : change.results(first, now),
                goal);
    }

    private void noteSolution() {
        wording.result()
                .filter(texts ->
                        texts.isSolved() && !texts.place.revealed && place.get().equals(Optional.of(texts.place)))
                .ifPresent(texts -> answers = answers.map(sheet -> sheet.solved(texts.place.index, texts.changes)));
    }

    public void start(Lesson lesson) {
        answers = Optional.of(AnswerSheet.blank(lesson));
        enter(Place.asking(lesson, 0));
    }

    private void enter(Place first) {
        if (place.get().isEmpty()) {
            pageBefore = bench.display().page.get();
        }
        open.set(true);
        go(first);
        recap.set(Optional.empty());
    }

    public void openFile() {
        prompts.chooseToOpen("Lessons", List.of("json"))
                .ifPresent(file -> prompts.attempt("This lesson cannot be opened", () -> {
                    start(LessonFiles.open(file));
                    shelf.add(file);
                }));
    }

    /** Answers the step's question. A task has no choices, and shows its solution. */
    public void predict(int choice) {
        place.get().ifPresent(at -> {
            if (at.step().isTask()) {
                reveal();
            } else {
                answers = answers.map(sheet -> sheet.predicted(at.index, choice));
                go(new Place(at.lesson, at.index, true, OptionalInt.of(choice)));
            }
        });
    }

    /** Shows the answer, or a task's solution, without a prediction. */
    public void reveal() {
        place.get().ifPresent(at -> {
            answers = answers.map(sheet -> sheet.shown(at.index));
            go(new Place(at.lesson, at.index, true, OptionalInt.empty()));
        });
    }

    /** As the next slide would: from a question to its answer, from there to the next step, and from the recap to the next lesson. */
    public void pageDown() {
        Optional<Place> at = place.get();
        if (at.isEmpty()) {
            recap.get().flatMap(sheet -> shelf.after(sheet.lesson())).ifPresent(this::start);
        } else if (at.get().revealed
                || wording.result()
                        .filter(texts -> texts.place.equals(at.get()) && texts.isSolved())
                        .isPresent()) {
            move(1);
        } else {
            reveal();
        }
    }

    /** Back to the question, or to the one before it. It shows no answer, as that step may have been skipped. */
    public void pageUp() {
        place.get()
                .ifPresentOrElse(
                        at -> move(at.revealed ? 0 : -1),
                        () -> recap.get()
                                .map(AnswerSheet::lesson)
                                .ifPresent(lesson -> enter(
                                        Place.asking(lesson, lesson.steps().size() - 1))));
    }

    /** Predicts, unless that has been done or the step has no such choice. Says whether it did. */
    boolean tryToPredict(int choice) {
        boolean possible = place.get()
                .filter(at -> !at.revealed && choice < at.step().choices().size())
                .isPresent();
        if (possible) {
            predict(choice);
        }
        return possible;
    }

    /** Moves on by one step or back by one. Past the last step the lesson ends with its recap. */
    public void move(int steps) {
        place.get().ifPresent(at -> {
            if (at.index + steps == at.lesson.steps().size()) {
                recap.set(answers);
                leave();
                bench.display().status.set("Lesson finished. Your own scenario is back.");
            } else {
                go(Place.asking(at.lesson, Math.max(0, at.index + steps)));
            }
        });
    }

    /** Asks where to save the finished lesson's answers, and writes them in the background. */
    public void saveAnswers() {
        recap.get()
                .ifPresent(sheet -> prompts.choosePlace("answers.csv", List.of("csv"))
                        .ifPresent(file -> bench.service()
                                .write(
                                        () -> {
                                            sheet.save(file);
                                            return file;
                                        },
                                        saved -> bench.display()
                                                .announce("Saved your answers as " + saved.getFileName() + "."),
                                        reason -> {
                                            bench.display().closing.set(false);
                                            prompts.complain("The answers were not saved", reason);
                                        })));
    }

    /** Leaves the step or the recap. */
    public void showList() {
        leave();
        recap.set(Optional.empty());
    }

    /** Undoes the user's own changes to this step. */
    public void restoreStep() {
        place.get().ifPresent(this::go);
    }

    private void go(Place next) {
        bench.display().pointer.set(next.step().pointAt());
        bench.display().predicting.set(next.isSecret() && !next.step().pointAt().equals("readout"));
        bench.display()
                .lessonCharts
                .set(next.revealed ? next.step().thenCharts() : next.step().charts());
        bench.session().borrow(next.scenario());
        bench.display().open(next.step().page());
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

    /** The answers to the lesson that has just been finished, for as long as its recap is shown. */
    public ReadOnlyObjectProperty<Optional<AnswerSheet>> recapProperty() {
        return recap;
    }

    /** Whether the step being played changes a setting with its answer. */
    public ReadOnlyBooleanProperty changingProperty() {
        return changing;
    }
}
