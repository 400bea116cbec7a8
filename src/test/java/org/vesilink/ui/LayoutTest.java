package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.vesilink.io.SafeFiles;
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.parameter.Parameter;
import org.vesilink.support.Keyed;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.session.Page;

/** Walks every tab and every lesson step on three screens. With -Dvesilink.screens=FOLDER it keeps a picture of each, in both themes. */
class LayoutTest extends WindowFixture {
    private final List<String> faults = new ArrayList<>();

    @Test
    @Timeout(600)
    void everyTabAndEveryLessonStepCanBeRead() {
        change(() -> {
            stage.setWidth(1920);
            stage.setHeight(1080);
            // Layout is all that is checked, and painting some hundred screens would take minutes.
            stage.getScene().getRoot().setOpacity(0);
        });
        onEveryScreen(screen -> {
            for (Page page : Page.values()) {
                change(() -> bench.display().page.set(page));
                check(screen + "-" + page.key());
            }
            change(() -> bench.display().page.set(Page.OVERVIEW));
            change(() -> bench.display().welcome.set(true));
            check(screen + "-welcome");
            change(() -> bench.display().lessons.set(true));
            check(screen + "-lessons");
            LessonFiles.builtIn().forEach(lesson -> play(screen, ShortStudies.in(lesson)));
            change(() -> bench.display().lessons.set(false));
        });
        assertThat(faults).isEmpty();
    }

    private void play(String screen, Lesson lesson) {
        change(() -> window.lessons.start(lesson));
        for (Lesson.Step step : lesson.steps()) {
            String name = screen + "-" + Keyed.fold(lesson.title()).replace(":", "")
                    + (lesson.steps().indexOf(step) + 1);
            checkStep(name, step);
            assertThat(node(".tiles").isVisible())
                    .as("the read-out before the prediction, or under a task's own numbers")
                    .isFalse();
            change(() -> window.lessons.predict(0));
            checkStep(name + "-answered", step);
            change(() -> window.lessons.move(1));
        }
        check(screen + "-" + Keyed.fold(lesson.title()).replace(":", "") + "-recap");
    }

    /** The headless screen has one size, so the window's content is held to the smaller ones. A window's frame takes some height. */
    private void onEveryScreen(Consumer<String> visit) {
        for (boolean presenting : List.of(false, true)) {
            for (int[] size : new int[][] {{1024, 768}, {1366, 768}, {1920, 1080}}) {
                Region root = (Region) node(".workbench");
                change(() -> {
                    bench.display().presenting.set(presenting);
                    StackPane.setAlignment(root, Pos.TOP_LEFT);
                    root.setMaxSize(size[0], size[1] - (presenting ? 0 : 60));
                });
                visit.accept(size[0] + (presenting ? "p" : ""));
            }
        }
    }

    private static void change(Runnable action) {
        fx(Executors.callable(action));
    }

    private void checkStep(String name, Lesson.Step step) {
        check(name);
        if (Keyed.find(Parameter.ALL, step.pointAt()).isPresent()) {
            assertThat(node(".lesson-controls .parameter:pointed")).as(name).isNotNull();
        }
        if (node("#page-" + fx(bench.display().page::get).key()).lookup(".figure") instanceof FigureView figure
                && figure.isVisible()) {
            assertThat(fx(figure::drawn)).as(name).hasSizeBetween(1, 2);
        }
    }

    private void check(String name) {
        Region root = (Region) node(".workbench");
        // A new size takes one layout to be known, one for the type size, and one for the charts' arrangement.
        int quiet = 0;
        while (quiet < 4) {
            quiet = fx(() -> {
                        stage.getScene().getRoot().applyCss();
                        stage.getScene().getRoot().layout();
                        return bench.service().isIdle();
                    })
                    ? quiet + 1
                    : 0;
            LockSupport.parkNanos(quiet == 0 ? 30_000_000 : 0);
        }
        change(() ->
                LayoutCheck.faults(root, bench.display().look()).forEach(fault -> faults.add(name + ": " + fault)));
        Optional.ofNullable(System.getProperty("vesilink.screens"))
                .filter(folder -> name.matches(System.getProperty("vesilink.screens.only", ".*")))
                .ifPresent(folder -> Stream.of(true, false).forEach(dark -> {
                    change(() -> bench.display().dark.set(dark));
                    settle();
                    keep(
                            fx(() -> {
                                SnapshotParameters onPaper = new SnapshotParameters();
                                onPaper.setFill(root.getScene().getFill());
                                return root.snapshot(onPaper, null);
                            }),
                            Path.of(folder, name + (dark ? "-dark" : "") + ".png"));
                }));
    }

    private static void keep(WritableImage picture, Path file) {
        BufferedImage image =
                new BufferedImage((int) picture.getWidth(), (int) picture.getHeight(), BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, image.getHeight())
                .forEach(y -> IntStream.range(0, image.getWidth())
                        .forEach(
                                x -> image.setRGB(x, y, picture.getPixelReader().getArgb(x, y))));
        SafeFiles.write(file, out -> ImageIO.write(image, "png", out));
    }
}
