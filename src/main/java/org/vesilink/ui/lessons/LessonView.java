package org.vesilink.ui.lessons;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.controls.BitsView;
import org.vesilink.ui.controls.ParameterView;
import org.vesilink.ui.controls.ParameterViewModel;
import org.vesilink.ui.controls.SidebarViewModel;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The list of lessons, or the step being played. */
public final class LessonView extends BorderPane {
    private final LessonViewModel model;
    private final Workbench bench;

    /** A control follows the scenario for as long as the window lives, so each is made once. */
    private final Map<String, Node> controls = new HashMap<>();

    private final VBox body = Widgets.styled(new VBox(), "lesson-body");
    private final RichText text = new RichText("");
    private final RichText question = new RichText("", "question");
    private final RichText explanation = Widgets.identified(new RichText(""), "lesson-explanation");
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
        getStyleClass().add("lessons");
        Widgets.dimmedWhileBehind(explanation, model.wording.freshnessProperty());
        setCenter(scroll);
        // On macOS, Enter presses no button by itself, and on the Link tab Space is taken.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof Button button) {
                event.consume();
                button.fire();
            }
        });
        Watch.now(
                () -> {
                    if (model.open.get()) {
                        model.placeProperty().get().ifPresentOrElse(this::showStep, this::showList);
                    }
                },
                model.placeProperty(),
                model.open);
        Watch.later(this::showWording, model.wording.resultProperty());
    }

    /** The keys 1 to 6 choose an answer, wherever the focus is, unless they are typed into a field. */
    public void predictOnDigit(KeyEvent event) {
        boolean plain = !event.isShortcutDown() && !event.isControlDown() && !event.isAltDown();
        if (plain && event.getCode().isDigitKey() && !(event.getTarget() instanceof TextInputControl)) {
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
        List<Lesson> lessons = LessonFiles.builtIn();
        for (int i = 0; i < lessons.size(); i++) {
            Lesson lesson = lessons.get(i);
            Node content = wrapped(new VBox(
                    Widgets.paragraph((i + 1) + ". " + lesson.title(), "name"),
                    Widgets.paragraph(lesson.summary(), "caption")));
            body.getChildren()
                    .add(Widgets.identified(
                            card(content, lesson.title(), () -> model.start(lesson), "lesson-card"),
                            "lesson-" + (i + 1)));
        }
        setBottom(Widgets.styled(Widgets.row(Widgets.button("Open a lesson file…", model::openFile)), "lesson-bar"));
        body.getChildren().get(0).requestFocus();
    }

    private void showStep(LessonViewModel.Place place) {
        heading(place.lesson().title(), "Leave the lesson", model::leave);
        Lesson.Step step = place.step();
        boolean revealed = place.prediction().isPresent();
        if (!revealed) {
            Stream.of(text, question).forEach(each -> each.set(""));
        }
        explanation.set("");
        caveat.setVisible(false);
        body.getChildren().setAll(text, question);
        for (int i = 0; i < step.choices().size(); i++) {
            int choice = i;
            boolean right = i == step.answer();
            if (!revealed) {
                body.getChildren()
                        .add(Widgets.identified(
                                card(
                                        wrapped(Widgets.row(
                                                Widgets.label(Integer.toString(i + 1), "muted"),
                                                new RichText(step.choices().get(i)))),
                                        step.choices().get(i),
                                        () -> model.predict(choice),
                                        "lesson-card"),
                                "choice-" + (i + 1)));
            } else if (right || i == place.prediction().getAsInt()) {
                String verdict =
                        !right ? "You predicted: " : i == place.prediction().getAsInt() ? "Right: " : "The answer: ";
                body.getChildren()
                        .add(Widgets.styled(
                                Widgets.row(
                                        new FontIcon(right ? Feather.CHECK : Feather.X),
                                        new RichText(verdict + step.choices().get(i))),
                                "verdict",
                                right ? "right" : "wrong"));
            }
        }
        body.getChildren().addAll(explanation, caveat, Widgets.errors(List.of(model.wording.failureProperty())));
        Button back = Widgets.button("Back", () -> model.move(-1));
        back.setDisable(place.index() == 0);
        Button next = Widgets.identified(
                Widgets.button(
                        place.isLast() ? "Finish" : revealed ? "Next" : "Skip",
                        () -> model.move(1),
                        revealed ? Styles.ACCENT : "skip"),
                "lesson-next");
        setBottom(new VBox(
                controls(place),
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
        (revealed ? next : question).requestFocus();
        showWording();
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
                    if (!wording.explanation().isEmpty()) {
                        Widgets.reveal(scroll, wording.holds() ? explanation : caveat);
                    }
                });
    }
}
