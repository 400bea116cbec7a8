package org.vesilink.ui.lessons;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.lesson.AnswerSheet;
import org.vesilink.lesson.Lesson;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.controls.BitsView;
import org.vesilink.ui.controls.ParameterView;
import org.vesilink.ui.controls.ParameterViewModel;
import org.vesilink.ui.controls.SidebarViewModel;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The list of lessons, the step being played, or a lesson's recap. */
public final class LessonView extends BorderPane {
    private final LessonViewModel model;
    private final Workbench bench;

    /** A control follows the scenario for as long as the window lives, so each is made once. */
    private final Map<String, Node> controls = new HashMap<>();

    private final VBox body = Widgets.styled(new VBox(), "lesson-body");
    private final RichText text = new RichText("");
    private final RichText question = new RichText("", "question");
    private final RichText explanation = Widgets.identified(new RichText(""), "lesson-explanation");
    private final GoalView goal = new GoalView();
    private final Button next = Widgets.identified(new Button(), "lesson-next");
    private final Button solution;
    private final VBox caveat;
    private final ScrollPane scroll = Widgets.scrolling(body);

    public LessonView(LessonViewModel model, Workbench bench) {
        this.model = model;
        this.bench = bench;
        caveat = Widgets.styled(
                new VBox(
                        Widgets.paragraph("With your changes, this explanation no longer holds."),
                        Widgets.button("Restore this step", model::restoreStep)),
                "caveat");
        caveat.managedProperty().bind(caveat.visibleProperty());
        solution = Widgets.identified(Widgets.button("Show a solution", model::reveal), "lesson-solution");
        solution.managedProperty().bind(solution.visibleProperty());
        getStyleClass().add("lessons");
        Widgets.dimmedWhileBehind(explanation, model.wording.freshnessProperty());
        Widgets.dimmedWhileBehind(goal, model.wording.freshnessProperty());
        next.setMinWidth(USE_PREF_SIZE);
        next.setOnAction(event -> model.move(1));
        setCenter(scroll);
        // On macOS, Enter presses no button by itself, and in the animation Space is taken.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof Button button) {
                event.consume();
                button.fire();
            }
        });
        Watch.now(this::show, model.placeProperty(), model.recapProperty(), model.open);
        Watch.later(
                () -> {
                    if (model.placeProperty().get().isEmpty()) {
                        show();
                    }
                },
                model.shelf.changes());
        Watch.later(this::showWording, model.wording.resultProperty());
    }

    private void show() {
        if (model.open.get()) {
            model.placeProperty()
                    .get()
                    .ifPresentOrElse(
                            this::showStep,
                            () -> model.recapProperty().get().ifPresentOrElse(this::showRecap, this::showList));
        }
    }

    /** Wherever the focus is, Page Down and Page Up step the lesson, and 1 to 6 choose an answer unless they are typed into a field. */
    public void press(KeyEvent event) {
        boolean plain = !event.isShortcutDown() && !event.isControlDown() && !event.isAltDown();
        boolean inLesson = model.placeProperty().get().isPresent()
                || model.recapProperty().get().isPresent();
        if (!plain || !inLesson) {
            return;
        }
        if (event.getCode() == KeyCode.PAGE_DOWN) {
            model.pageDown();
            event.consume();
        } else if (event.getCode() == KeyCode.PAGE_UP) {
            model.pageUp();
            event.consume();
        } else if (event.getCode().isDigitKey() && !(event.getTarget() instanceof TextInputControl)) {
            // The key's name is "1" or "Numpad 1".
            String name = event.getCode().getName();
            int number = Character.digit(name.charAt(name.length() - 1), 10);
            if (number > 0 && model.tryToPredict(number - 1)) {
                event.consume();
            }
        }
    }

    private void heading(String title, String closeName, Runnable close) {
        Label label = Widgets.paragraph(title, "heading");
        setTop(Widgets.styled(
                Widgets.row(
                        label,
                        Widgets.spacer(),
                        Widgets.iconToggle(Feather.SLIDERS, "Show all sliders", bench.display().sidebar),
                        Widgets.identified(Widgets.iconButton(Feather.X, closeName, close), "lesson-close")),
                "lesson-bar"));
        scroll.setVvalue(0);
    }

    private static Button card(Node content, String name, Runnable action, String... styleClasses) {
        Button card = Widgets.button("", action, styleClasses);
        card.setGraphic(content);
        card.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        card.setAccessibleText(name);
        card.setMinSize(0, USE_PREF_SIZE);
        card.setMaxWidth(Double.MAX_VALUE);
        return card;
    }

    /** A button does not tell its graphic how wide it may be, so the text is told here. */
    private Node wrapped(Region content) {
        content.prefWidthProperty().bind(body.widthProperty().multiply(0.82));
        content.maxWidthProperty().bind(content.prefWidthProperty());
        return new Group(content);
    }

    private void showList() {
        heading("Lessons", "Close the lessons", () -> model.open.set(false));
        body.getChildren().clear();
        List<LessonShelf.Entry> entries = model.shelf.entries();
        for (int i = 0; i < entries.size(); i++) {
            LessonShelf.Entry entry = entries.get(i);
            Node content = wrapped(new VBox(
                    Widgets.paragraph((i + 1) + ". " + entry.title(), "name"),
                    Widgets.paragraph(entry.summary(), "caption")));
            Button card = card(content, entry.title(), () -> entry.lesson().ifPresent(model::start), "lesson-card");
            card.setDisable(entry.lesson().isEmpty());
            body.getChildren().add(Widgets.identified(card, "lesson-" + (i + 1)));
            entry.file()
                    .ifPresent(file -> body.getChildren()
                            .add(Widgets.button(
                                    "Take it off the list", () -> model.shelf.remove(file), "tool", "caption")));
        }
        setBottom(Widgets.styled(Widgets.row(Widgets.button("Open a lesson file…", model::openFile)), "lesson-bar"));
        body.getChildren().get(0).requestFocus();
    }

    private void showRecap(AnswerSheet sheet) {
        heading(sheet.lesson().title(), "Back to the list", model::showList);
        body.getChildren().setAll(new RecapView(sheet, model::saveAnswers));
        Button onward = model.shelf
                .after(sheet.lesson())
                .map(lesson -> Widgets.button("Next: " + lesson.title(), () -> model.start(lesson), Styles.ACCENT))
                .orElseGet(() -> Widgets.button("All lessons", model::showList, Styles.ACCENT));
        onward.setWrapText(true);
        onward.setMinSize(0, USE_PREF_SIZE);
        setBottom(Widgets.styled(
                Widgets.row(
                        Widgets.button("Back", model::pageUp),
                        Widgets.spacer(),
                        Widgets.identified(onward, "lesson-onward")),
                "lesson-bar"));
        // No button has the focus, so that a key pressed once too often does not lose the answers.
        body.requestFocus();
    }

    static Node verdict(boolean right, String words) {
        return Widgets.styled(
                Widgets.row(new FontIcon(right ? Feather.CHECK : Feather.X), new RichText(words)),
                "verdict",
                right ? "right" : "wrong");
    }

    private void addChoices(Lesson.Step step) {
        for (int i = 0; i < step.choices().size(); i++) {
            int choice = i;
            String words = step.choices().get(i);
            Node content = wrapped(Widgets.row(Widgets.label(Integer.toString(i + 1), "muted"), new RichText(words)));
            body.getChildren()
                    .add(Widgets.identified(
                            card(content, words, () -> model.predict(choice), "lesson-card"), "choice-" + (i + 1)));
        }
    }

    private void addVerdicts(Lesson.Step step, OptionalInt prediction) {
        boolean right = prediction.equals(OptionalInt.of(step.answer()));
        if (prediction.isPresent() && !right) {
            body.getChildren()
                    .add(verdict(false, "You predicted: " + step.choices().get(prediction.getAsInt())));
        }
        body.getChildren()
                .add(verdict(
                        true,
                        (right ? "Right: " : "The answer: ") + step.choices().get(step.answer())));
    }

    private void showStep(LessonViewModel.Place place) {
        heading(place.lesson().title(), "Leave the lesson", model::leave);
        Lesson.Step step = place.step();
        boolean revealed = place.revealed();
        // The numbers can take seconds, and the choices must not stand there without their question.
        if (!revealed) {
            text.set(step.text().withGaps());
            question.set(step.question().withGaps());
        }
        explanation.set("");
        caveat.setVisible(false);
        body.getChildren().setAll(text, question);
        if (step.isTask()) {
            goal.ask(step.goal());
            body.getChildren().add(goal);
        } else if (revealed) {
            addVerdicts(step, place.prediction());
        } else {
            addChoices(step);
        }
        body.getChildren().addAll(explanation, caveat, Widgets.errors(List.of(model.wording.failureProperty())));
        if (step.isTask() && !revealed) {
            solution.setVisible(true);
            body.getChildren().add(solution);
        }
        offerNext(place, revealed);
        Button back = Widgets.button("Back", () -> model.move(-1));
        back.setDisable(place.index() == 0);
        Node sliders = controls(place);
        setBottom(new VBox(
                sliders,
                Widgets.styled(
                        Widgets.row(
                                back,
                                Widgets.spacer(),
                                Widgets.label(
                                        "Step " + (place.index() + 1) + " of "
                                                + place.lesson().steps().size(),
                                        "muted"),
                                Widgets.spacer(),
                                next),
                        "lesson-bar")));
        // No choice has the focus at first, so that a key pressed once too often gives no answer.
        Optional<Node> slider = Optional.ofNullable(step.isTask() ? sliders.lookup(".slider") : null);
        (revealed ? next : slider.orElse(question)).requestFocus();
        showWording();
    }

    private void offerNext(LessonViewModel.Place place, boolean done) {
        next.setText(!done ? "Skip" : place.isLast() ? "Finish" : "Next");
        next.getStyleClass().setAll("button", done ? Styles.ACCENT : "skip");
    }

    /** They stand under the text, where no scrolling hides them. */
    private Node controls(LessonViewModel.Place place) {
        VBox box = Widgets.styled(new VBox(), "lesson-controls");
        place.controls().stream()
                .limit(2)
                .forEach(parameter -> box.getChildren()
                        .add(controls.computeIfAbsent(
                                parameter.key(),
                                key -> new ParameterView(new ParameterViewModel(bench, parameter), bench.display()))));
        if (place.step().pointAt().equals(Scenario.BITS_KEY)) {
            box.getChildren()
                    .add(controls.computeIfAbsent(
                            Scenario.BITS_KEY,
                            key -> new BitsView(new SidebarViewModel(bench.session()), bench.display())));
        }
        return box;
    }

    private void showWording() {
        model.wording
                .result()
                .filter(wording -> model.placeProperty().get().equals(Optional.of(wording.place())))
                .ifPresent(wording -> {
                    text.set(wording.text());
                    question.set(wording.question());
                    explanation.set(wording.explanation());
                    caveat.setVisible(!wording.holds());
                    goal.show(wording.goal());
                    solution.setVisible(!wording.isSolved());
                    offerNext(wording.place(), wording.place().revealed() || wording.isSolved());
                    if (!wording.explanation().isEmpty()) {
                        Widgets.reveal(scroll, wording.holds() ? explanation : caveat);
                    }
                });
    }
}
