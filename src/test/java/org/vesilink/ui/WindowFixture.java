package org.vesilink.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import org.vesilink.question.source.Freshness;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.files.Placement;
import org.vesilink.ui.files.Settings;
import org.vesilink.ui.files.SettingsStore;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.SimulationService;
import org.vesilink.ui.session.Workbench;

/** The whole window, driven by pointer and keyboard on Monocle's headless screen. */
@Tag("window")
abstract class WindowFixture extends ApplicationTest {
    final ScriptedPrompts prompts = new ScriptedPrompts();
    Workbench bench;
    MainWindow window;
    Stage stage;

    @TempDir
    Path folder;

    @Override
    public void start(Stage unused) {
        stage = new Stage();
        bench = Workbench.of(Scenario.DEFAULT, SimulationService.threaded(Platform::runLater));
        window = new MainWindow(stage, bench, prompts);
        Settings small = new Settings(
                Scenario.DEFAULT,
                Optional.empty(),
                false,
                List.of(),
                Page.OVERVIEW,
                false,
                Optional.of(new Placement(0, 0, 1366, 700)),
                false,
                Map.of());
        window.open(small, Optional.empty(), new SettingsStore(folder.resolve("settings.json")), () -> {});
    }

    @Override
    public void stop() {
        stage.hide();
    }

    static <T> T fx(Callable<T> question) {
        FutureTask<T> answer = new FutureTask<>(question);
        Platform.runLater(answer);
        return WaitForAsyncUtils.waitFor(answer);
    }

    static void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(120, TimeUnit.SECONDS, () -> fx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never came to the expected state", e);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    @BeforeEach
    void settle() {
        await(() -> bench.service().isIdle()
                && Stream.of(
                                bench.results().summary().sent(),
                                bench.results().summary().reception(),
                                bench.results().summary().study())
                        .noneMatch(results -> results.own().work() == Freshness.UPDATING));
        await(bench.service()::isIdle);
    }

    Node node(String query) {
        return fx(() -> stage.getScene().lookup(query));
    }

    /** The pointer jumps. TestFX would move it there in up to 200 steps, and the window would answer each. */
    @Override
    public FxRobot clickOn(Node node, MouseButton... buttons) {
        robotContext().getMouseRobot().move(point(node).query());
        return clickOn(buttons);
    }

    void enter(String field, String text) {
        TextField input = (TextField) node(field);
        clickOn(input).interact(() -> input.setText(text)).type(KeyCode.ENTER);
    }
}
