package org.vesilink.ui.link;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.animation.AnimationTimer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Key;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Topic;
import org.vesilink.question.Player;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.ChartMenus;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.common.PlayerChoice;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The transport controls above one or two animated links. */
public final class LinkView extends StackPane {
    /** After a stall, playback carries on from where it was. */
    private static final double LONGEST_FRAME = 0.1;

    private final LinkViewModel model;

    public LinkView(LinkViewModel model, Workbench bench, FigureActions actions) {
        Display display = bench.display();
        this.model = model;
        RunView lower = new RunView(model, display, 1);
        Watch.now(
                () -> {
                    lower.setVisible(
                            model.play.get().map(play -> play.runs().size() > 1).orElse(false));
                    lower.setManaged(lower.isVisible());
                },
                model.play);
        VBox runs = Widgets.identified(
                Widgets.styled(new VBox(new RunView(model, display, 0), lower), "scene", "first-focus"), "link-scene");
        runs.setFocusTraversable(true);
        runs.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        runs.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            runs.requestFocus();
            event.consume();
        });
        runs.addEventHandler(KeyEvent.KEY_PRESSED, this::press);

        Widgets.dimmedWhileBehind(runs, model.figure.firstFreshness());
        IntegerProperty bitsDone = new SimpleIntegerProperty();
        Watch.now(() -> bitsDone.set((int) model.position.get()), model.position);
        Watch.now(() -> runs.setAccessibleText(model.spoken()), bitsDone, model.play);
        Label disclaimer = Widgets.paragraph("", "caption", "disclaimer");
        Watch.now(() -> disclaimer.setText(model.disclaimer()), model.play);

        VBox page = Widgets.page(
                Widgets.styled(
                        new VBox(
                                transport(actions),
                                choices(bench),
                                Widgets.errors(List.of(model.figure.failureProperty()))),
                        "controls"),
                runs);
        page.getChildren().add(disclaimer);
        getChildren().add(page);
        startClock();
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> model.step(-1);
            case RIGHT -> model.step(1);
            case HOME -> model.position.set(0);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** The timer runs only while frames are needed, so a paused or hidden link costs nothing. */
    private void startClock() {
        AnimationTimer clock = new AnimationTimer() {
            private long last;

            @Override
            public void start() {
                last = System.nanoTime();
                super.start();
            }

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                model.advance(Math.min(LONGEST_FRAME, (now - last) / 1e9));
                last = now;
            }
        };
        Watch.now(
                () -> {
                    if (model.tickingProperty().get()) {
                        clock.start();
                    } else {
                        clock.stop();
                    }
                },
                model.tickingProperty());
    }

    private Node transport(FigureActions actions) {
        Button play = Widgets.identified(Widgets.button("", model::togglePlay, Styles.ACCENT, "play"), "play");
        Watch.now(
                () -> {
                    play.setText(model.playing.get() ? "Pause" : "Play");
                    play.setGraphic(new FontIcon(model.playing.get() ? Feather.PAUSE : Feather.PLAY));
                },
                model.playing);
        Slider scrubber =
                Widgets.identified(Widgets.slider("Position in the transmission, in bits", model.position), "scrubber");
        scrubber.setBlockIncrement(0.1);
        Watch.now(() -> scrubber.setMax(model.length()), model.play);
        Label clock = Widgets.styled(new Label(), "clock");
        Watch.now(() -> clock.setText(String.format(Locale.ROOT, "%.2f s", model.time())), model.position, model.play);
        return Widgets.row(
                play,
                Widgets.identified(
                        Widgets.iconButton(Feather.SKIP_BACK, "Back one bit", () -> model.step(-1)), "step-back"),
                Widgets.identified(
                        Widgets.iconButton(Feather.SKIP_FORWARD, "Forward one bit", () -> model.step(1)),
                        "step-forward"),
                scrubber,
                clock,
                Widgets.choice(
                        "Speed",
                        LinkViewModel.SPEEDS,
                        speed -> speed == 1 ? "Real time" : Numbers.format(speed, 2) + "× speed",
                        model.speed),
                PictureMenu.of("animation-picture", actions, model::picture));
    }

    private Node choices(Workbench bench) {
        Display display = bench.display();
        Button explain = ChartMenus.explainButton(() -> List.of(Topic.PROTONS, Topic.DETECTION));
        FlowPane row = Widgets.toolRow(Widgets.row(
                Widgets.identified(PlayerChoice.of("Scheme", bench.session(), model.first, false), "first-scheme"),
                Widgets.label("and", "muted"),
                Widgets.identified(
                        PlayerChoice.of("Second scheme", bench.session(), model.second, true), "second-scheme"),
                Widgets.iconButton(Feather.SHUFFLE, "Run again with other random molecules", model::drawOtherMolecules),
                explain));
        row.setRowValignment(VPos.CENTER);
        ScenePainter.LEGEND.forEach(key -> row.getChildren()
                .add(Widgets.row(Swatch.following(key, display), Widgets.label(key.label(), "caption"))));
        HBox cargo = Widgets.row();
        Watch.now(
                () -> cargo.getChildren()
                        .setAll(
                                new Swatch(
                                        Key.glyph(
                                                "",
                                                Pen.of(Player.findOrFirst(bench.scenario(), model.first.get())
                                                                .scheme())
                                                        .ink(),
                                                Glyph.DOT),
                                        display.look()),
                                Widgets.label("Cargo", "caption")),
                model.first,
                display.lookProperty());
        row.getChildren().add(cargo);
        return Widgets.styled(row, "compact");
    }
}
