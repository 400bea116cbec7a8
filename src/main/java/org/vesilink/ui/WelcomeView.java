package org.vesilink.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Surface;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.link.ScenePainter;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** Introduces the link: a labelled picture, what the three sliders do, and ways into the animation and the first lesson. */
final class WelcomeView extends StackPane {
    /** The picture's size, in type sizes. */
    private static final double WIDTH = 27;

    private static final double HEIGHT = 9.4;

    /** The picture shrinks by this much to fit the sidebar. */
    private static final double CARD_SCALE = 0.92;

    record Starts(Runnable animation, Runnable firstLesson) {}

    /** For the room above the charts, with the words beside the picture. */
    static WelcomeView strip(Display display, Starts starts) {
        return new WelcomeView(new HBox(picture(display, 1), words(display, starts)), "strip");
    }

    /** For the sidebar, with the words under the picture. */
    static WelcomeView card(Display display, Starts starts) {
        return new WelcomeView(new VBox(picture(display, CARD_SCALE), words(display, starts)), "under-sliders");
    }

    private WelcomeView(Node content, String styleClass) {
        super(Widgets.styled(content, "content"));
        getStyleClass().addAll("welcome", styleClass);
        setMinHeight(USE_PREF_SIZE);
    }

    private static Node picture(Display display, double scale) {
        Canvas picture = new Canvas();
        picture.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        picture.setAccessibleText(
                "An LED shines on a vesicle, which releases molecules. They diffuse to a receiver that counts them.");
        Watch.now(
                () -> {
                    double em = scale * display.look().em();
                    picture.setWidth(WIDTH * em);
                    picture.setHeight(HEIGHT * em);
                    paint(CanvasSurface.blank(picture), display.look(), em);
                },
                display.lookProperty());
        return picture;
    }

    private static Node words(Display display, Starts starts) {
        VBox words = new VBox(Widgets.paragraph("Light in, molecules out, bits across", "heading"));
        for (String line : List.of(
                "Buffer molarity|how much the vesicle lags the LED",
                "Hill coefficient|how sharply its release switches on",
                "Bit duration|how fast the bits are sent")) {
            words.getChildren()
                    .add(new TextFlow(
                            Widgets.styled(new Text(line.split("\\|", -1)[0] + ": "), "name"),
                            new Text(line.split("\\|", -1)[1])));
        }
        words.getChildren().stream()
                .skip(1)
                .forEach(line -> line.getStyleClass().add("rich"));
        words.getChildren()
                .add(Widgets.row(
                        Widgets.identified(
                                Widgets.button("Watch it", starts.animation, Styles.ACCENT), "welcome-watch"),
                        Widgets.identified(Widgets.button("Lesson 1", starts.firstLesson), "welcome-lesson"),
                        Widgets.identified(
                                Widgets.button("Explore", () -> display.welcome.set(false)), "welcome-close")));
        return Widgets.styled(words, "words");
    }

    private static void paint(Surface surface, Look look, double em) {
        double y = 3.3 * em;
        int light = ScenePainter.LIGHT;
        surface.polygon(
                new double[] {2.6 * em, 9 * em, 9 * em, 2.6 * em},
                new double[] {y - 0.6 * em, y - 2.6 * em, y + 2.6 * em, y + 0.6 * em},
                light & 0x55FFFFFF);
        surface.circle(2.6 * em, y, 0.9 * em, light);
        surface.rectangle(new Box(1.5 * em, y - 0.9 * em, 2.6 * em, y + 0.9 * em), light);
        surface.circle(9 * em, y, 2.7 * em, look.colour(Ink.SERIES_1));
        surface.circle(9 * em, y, 2.35 * em, look.colour(Ink.TINT));
        for (int i = 0; i < 16; i++) {
            // The golden angle spreads them evenly, inside the vesicle and on their way.
            double turn = 2.4 * i;
            surface.circle(
                    (9 + 0.5 * Math.sqrt(i) * Math.cos(turn)) * em,
                    y + 0.5 * Math.sqrt(i) * Math.sin(turn) * em,
                    0.22 * em,
                    look.colour(Ink.MAM));
            surface.circle(
                    (12.4 + 0.56 * i) * em,
                    y + (0.7 + 0.13 * i) * Math.sin(turn) * em,
                    0.22 * em,
                    look.colour(Ink.MAM));
        }
        surface.circle(23.6 * em, y, 1.8 * em, look.colour(Ink.MUTED));
        surface.circle(23.6 * em, y, 1.6 * em, look.colour(Ink.SHADE));
        surface.text("1 0 1", 23.6 * em, y + 0.35 * em, em, look.colour(Ink.TEXT), Mark.Align.MIDDLE, false);
        Map.of(
                        2.6,
                        List.of("LED", "sends bits"),
                        9.0,
                        List.of("Vesicle", "releases, late"),
                        16.4,
                        List.of("Molecules", "diffuse"),
                        23.6,
                        List.of("Receiver", "counts them"))
                .forEach((x, label) -> {
                    surface.text(label.get(0), x * em, 7.5 * em, em, look.colour(Ink.TEXT), Mark.Align.MIDDLE, false);
                    surface.text(
                            label.get(1),
                            x * em,
                            8.8 * em,
                            0.92 * em,
                            look.colour(Ink.MUTED),
                            Mark.Align.MIDDLE,
                            false);
                });
    }
}
