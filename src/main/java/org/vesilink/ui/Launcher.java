package org.vesilink.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Parallel;
import org.vesilink.support.SystemException;
import org.vesilink.ui.files.DialogPrompts;
import org.vesilink.ui.files.SettingsStore;
import org.vesilink.ui.session.SimulationService;
import org.vesilink.ui.session.Workbench;

/** Starts JavaFX. Nothing of it is loaded unless the window is asked for. */
public final class Launcher {
    private static final String NO_DISPLAY =
            "There is no display, so the window cannot open. The commands need none; 'vesilink --help' lists them.";

    /** JavaFX warns of running from the class path, which a single jar has to. A logger's level lasts only while it is held. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Opens the window with a scenario, or else as it was left, and returns when it is closed. */
    public static void open(Optional<Scenario> given, Optional<Path> file, List<String> warnings) {
        if (System.getProperty("os.name").equals("Linux")
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            throw new SystemException(NO_DISPLAY, null);
        }
        JAVAFX_LOG.setLevel(Level.SEVERE);
        System.setProperty("prism.lcdtext", "false");
        // Without a graphics card, stretching a cached background costs several times more than filling it.
        System.setProperty("prism.disableRegionCaching", "true");
        // JavaFX takes a fifth of the start to come up, on one core. The other reads the settings and computes the
        // first results.
        CompletableFuture<Void> toolkit = CompletableFuture.runAsync(
                Launcher::startToolkit,
                job -> Parallel.daemons("vesilink-start").newThread(job).start());
        SettingsStore store = SettingsStore.usual();
        SettingsStore.Loaded loaded = store.load();
        Scenario scenario = given.orElseGet(loaded.settings()::scenarioNow);
        HeldUpdates updates = new HeldUpdates(Platform::runLater);
        SimulationService service = SimulationService.threaded(updates);
        Runnable releaseStudies = service.holdStudies();
        Runnable releaseTabWork = service.holdTabWork();
        // The standard study is short enough to be done by then.
        if (!scenario.mode().mustSample() && scenario.ber().equals(BerSettings.STANDARD)) {
            releaseStudies.run();
        }
        Workbench bench = Workbench.of(scenario, service);
        // So that only one theme is loaded.
        bench.display().dark.set(loaded.settings().dark());
        awaitToolkit(toolkit);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.runLater(() -> {
            updates.release();
            try {
                Stage stage = new Stage();
                stage.addEventHandler(
                        WindowEvent.WINDOW_SHOWN,
                        event -> Platform.runLater(() -> {
                            releaseStudies.run();
                            releaseTabWork.run();
                            new WarmUp(bench).start();
                        }));
                DialogPrompts prompts = new DialogPrompts(stage);
                Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
                    bench.display().status.set(service.describe(fault));
                    if (!stage.isShowing()) {
                        closed.completeExceptionally(fault);
                    }
                });
                bench.display().status.set((loaded.remark() + " " + String.join(" ", warnings)).strip());
                MainWindow window = new MainWindow(stage, bench, prompts);
                window.open(
                        loaded.settings(),
                        given.isPresent() ? file : loaded.settings().file(),
                        store,
                        () -> closed.complete(true));
                if (given.isPresent()) {
                    window.showOpenedFigure();
                }
            } catch (RuntimeException e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();

        Platform.exit();
    }

    private static void startToolkit() {
        WindowSystems.requireThisOne();
        try {
            Platform.startup(() -> {});
        } catch (UnsupportedOperationException | UnsatisfiedLinkError e) {
            throw new SystemException(
                    String.valueOf(e.getMessage()).contains("DISPLAY")
                            ? NO_DISPLAY
                            : "The window cannot open: " + e.getMessage() + ". On Linux it needs GTK 3 (libgtk-3-0).",
                    e);
        }
    }

    private static void awaitToolkit(CompletableFuture<Void> toolkit) {
        try {
            toolkit.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
    }
}
