package org.vesilink.ui.link;

import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.question.PlayQuestion;
import org.vesilink.support.Numbers;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** One scheme's scene and timeline. The scene is drawn for every frame, and the timeline only when a bit ends. */
final class RunView extends Pane {
    private final Canvas scene = new Canvas();
    private final Canvas timeline = new Canvas();
    private final Region cursor = Widgets.styled(new Region(), "play-cursor");
    private final LinkViewModel model;
    private final Display display;
    private final int index;
    private List<Object> timelineState = List.of();

    /** The first bit in view, and how many are. */
    private int first;

    private int bits = 1;

    RunView(LinkViewModel model, Display display, int index) {
        this.model = model;
        this.display = display;
        this.index = index;
        getStyleClass().add("run");
        getChildren().addAll(scene, timeline, cursor);
        getChildren().forEach(child -> child.setManaged(false));
        setMinSize(0, 0);
        setPrefSize(0, 0);
        VBox.setVgrow(this, Priority.ALWAYS);
        Watch.later(this::draw, widthProperty(), heightProperty(), model.position, model.play, display.lookProperty());
        addEventHandler(MouseEvent.MOUSE_PRESSED, this::scrub);
        addEventHandler(MouseEvent.MOUSE_DRAGGED, this::scrub);
    }

    private Box span() {
        return TimelinePainter.span(new Box(0, 0, timeline.getWidth(), timeline.getHeight()), display.look());
    }

    private void scrub(MouseEvent event) {
        if (event.isPrimaryButtonDown() && event.getY() >= timeline.getLayoutY()) {
            double place = first + bits * (event.getX() - span().left()) / span().width();
            model.play
                    .get()
                    .filter(play -> index < play.runs().size())
                    .ifPresent(play -> model.moveTo(play.runs().get(index), place));
        }
    }

    private void draw() {
        PlayQuestion.Play play = model.play.get().orElse(null);
        Look look = display.look();
        if (play == null || index >= play.runs().size() || getWidth() < 20 * look.em() || getHeight() < 9 * look.em()) {
            return;
        }
        PlayQuestion.Run run = play.runs().get(index);
        double split = Math.floor(getHeight() - TimelinePainter.height(getHeight(), look));
        scene.setWidth(getWidth());
        scene.setHeight(split);
        timeline.setWidth(getWidth());
        timeline.setHeight(getHeight() - split);
        timeline.setLayoutY(split);
        new ScenePainter(
                        CanvasSurface.blank(scene),
                        look,
                        new Box(0, 0, getWidth(), split),
                        run.sent(),
                        run.particles(),
                        Math.min(model.time(), run.sent().duration()))
                .paint(run.name());
        int length = run.sent().sent().length();
        double position = model.position(run);
        int done = (int) position;
        bits = TimelinePainter.bitsInView(new Box(0, 0, getWidth(), timeline.getHeight()), look, length);
        // The strips scroll once the cursor leaves their middle, but hold still under a pointer that is dragging it
        // within them.
        int margin = isPressed() ? 0 : bits / 4;
        first = (int) Numbers.clamp(Numbers.clamp(first, done + 1 + margin - bits, done - margin), 0, length - bits);
        List<Object> state = List.of(run, look, done, first, getWidth(), getHeight());
        if (!state.equals(timelineState)) {
            timelineState = state;
            new TimelinePainter(
                            CanvasSurface.blank(timeline),
                            look,
                            new Box(0, 0, getWidth(), timeline.getHeight() - 2),
                            run,
                            first,
                            bits)
                    .paint(done);
        }
        cursor.resize(2, timeline.getHeight() - 2);
        cursor.setTranslateX(span().left() + span().width() * (position - first) / bits - 1);
        cursor.setTranslateY(split);
    }
}
