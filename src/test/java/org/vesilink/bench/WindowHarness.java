package org.vesilink.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.robot.Robot;
import javafx.stage.Window;
import org.vesilink.Main;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.session.Page;

/**
 * Opens the real window and measures it: the time to its first charts, the time from a slider's move to the frame that
 * shows it, and the frame rate of playback.
 *
 * <p>{@code -Dsize=1920x1080} sets the window's size. {@code -Dmoves} sets the length of a drag, {@code -Dinterval} the ms between its
 * moves, and {@code -Ddelay} the ms before the first drag. {@code -Dmeasure=start}, {@code first-drag} or {@code drags} ends the run
 * early. {@code -Dmeasure=tabs} times each tab's first visit in place of the drags, and {@code -Dmeasure=designs} a
 * drag without and with three compared designs. {@code -Dmeasure=batch} times a drag without and with the four spreads, and the bands after it.
 */
public final class WindowHarness {
    private static final int MOVES = Integer.getInteger("moves", 500);
    private static final long MOVE_MILLIS = Long.getLong("interval", 16);
    private static final long FIRST_DRAG_DELAY_MILLIS = Long.getLong("delay", 1500);

    private static final int SHORT_DRAGS = 9;

    private final Scene scene;
    private volatile Runnable onFrame = () -> {};

    private WindowHarness(Scene scene) {
        this.scene = scene;
        scene.addPostLayoutPulseListener(() -> onFrame.run());
    }

    public static void main(String[] args) throws Exception {
        // The window opens as a returning user left it.
        String[] size = System.getProperty("size", "1366x768").split("x", -1);
        Path settings = Path.of(System.getenv("XDG_CONFIG_HOME"), "vesilink", "settings.json");
        Files.createDirectories(settings.getParent());
        Files.writeString(
                settings,
                "{page: 'overview', dark: false, maximized: false, unsaved: false, recent: [], scenario: {}, window: {x: 0, y: 0, width: "
                        + size[0] + ", height: " + size[1] + "}}");
        // A window that cannot open must not leave the harness waiting for ever.
        CompletableFuture.delayedExecutor(10, TimeUnit.MINUTES)
                .execute(() -> Runtime.getRuntime().halt(1));
        new Thread(() -> Main.main(new String[0])).start();
        WindowHarness harness = awaitWindow();
        harness.awaitCharts("First window with its time charts", panels -> panels.size() == 6);
        harness.awaitCharts(
                "... and with the BER chart",
                panels -> panels.size() == 6 && panels.get(5).marks().size() > 1);
        System.out.printf(Locale.ROOT, "Window: %.0f x %.0f%n", harness.scene.getWidth(), harness.scene.getHeight());
        endAfter("start");
        Thread.sleep(FIRST_DRAG_DELAY_MILLIS);
        if (isAsked("tabs")) {
            harness.visitTabs();
        }
        endAfter("tabs");
        harness.drag(
                "First drag after the start (buffer slider)",
                Parameter.BUFFER_MOLARITY,
                panels -> lastNumber(panels.get(4)));
        endAfter("first-drag");
        harness.drag("Buffer slider", Parameter.BUFFER_MOLARITY, panels -> lastNumber(panels.get(4)));
        if (isAsked("designs")) {
            harness.pinThreeDesigns();
            harness.drag(
                    "Buffer slider with three compared designs",
                    Parameter.BUFFER_MOLARITY,
                    panels -> lastNumber(panels.get(4)));
        }
        endAfter("designs");
        if (isAsked("batch")) {
            harness.batch();
        }
        endAfter("batch");
        harness.drag("Hill slider", Parameter.HILL_COEFFICIENT, panels -> lastNumber(panels.get(3)));
        harness.drag(
                "Bit duration slider",
                Parameter.BIT_DURATION,
                panels -> panels.get(0).x().max() / 16);
        endAfter("drags");
        harness.playback();
        harness.show(Page.ERROR_RATE);
        // A folded group has no fields yet.
        Platform.runLater(() -> ((TitledPane) harness.scene.lookup("#study-settings")).setExpanded(true));
        Thread.sleep(1000);
        fx(() -> harness.type("#sequence-count", "10000"));
        harness.show(Page.OVERVIEW);
        harness.drag(
                "Bit duration slider during a BER study",
                Parameter.BIT_DURATION,
                panels -> panels.get(0).x().max() / 16);
        System.out.println("The study was still running at the end: "
                + fx(() -> harness.scene.lookup("#chart-ber .stale").isVisible()));
        System.exit(0);
    }

    private static <T> T fx(Supplier<T> action) {
        return CompletableFuture.supplyAsync(action, Platform::runLater).join();
    }

    private static WindowHarness awaitWindow() throws InterruptedException {
        while (true) {
            Thread.sleep(50);
            Optional<WindowHarness> found = whenStarted();
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    private static Optional<WindowHarness> whenStarted() {
        try {
            return fx(
                    () -> Window.getWindows().stream().findFirst().map(window -> new WindowHarness(window.getScene())));
        } catch (IllegalStateException notStarted) {
            return Optional.empty();
        }
    }

    /** Each has all four schemes. They are given time to be computed. */
    private void pinThreeDesigns() throws InterruptedException {
        for (String buffer : List.of("2", "10", "40")) {
            fx(() -> type("#field-bufferMolarity", buffer));
            Platform.runLater(((Button) scene.lookup("#pin"))::fire);
        }
        Thread.sleep(4000);
    }

    private void batch() throws InterruptedException {
        // A folded group has no fields yet.
        Platform.runLater(() -> ((TitledPane) scene.lookup("#group-beyond")).setExpanded(true));
        Thread.sleep(1000);
        for (Parameter spread : Parameter.SPREADS) {
            fx(() -> type("#field-" + spread.key(), spread == Parameter.RADIUS_SPREAD ? "0.25" : "0.3"));
        }
        awaitRest();
        drag("Buffer slider with four spreads", Parameter.BUFFER_MOLARITY, panels -> lastNumber(panels.get(4)));
        double[] delays = new double[SHORT_DRAGS];
        for (int i = 0; i < SHORT_DRAGS; i++) {
            delays[i] = bandsAfterDragTo(0.5 + 0.04 * i);
            Thread.sleep(1000);
        }
        Arrays.sort(delays);
        System.out.printf(
                Locale.ROOT,
                "First bands after the last move: median %.0f ms, worst %.0f ms of %d drags%n",
                delays[SHORT_DRAGS / 2],
                delays[SHORT_DRAGS - 1],
                SHORT_DRAGS);
    }

    /** The ms from the last move of a short drag until a frame with bands has been rendered. */
    private double bandsAfterDragTo(double end) throws InterruptedException {
        Slider slider = fx(() -> (Slider) scene.lookup("#slider-" + Parameter.BUFFER_MOLARITY.key()));
        for (int left = 20; left > 0; left--) {
            double position = end - 0.008 * left;
            Platform.runLater(() -> slider.setValue(position));
            Thread.sleep(MOVE_MILLIS);
        }
        CompletableFuture<Long> shownAt = new CompletableFuture<>();
        long movedAt = System.nanoTime();
        Platform.runLater(() -> {
            slider.setValue(end);
            onFrame = () -> {
                if (panels().get(0).marks(Mark.Ribbon.class).findAny().isPresent()) {
                    afterRender(() -> shownAt.complete(System.nanoTime()));
                }
            };
        });
        double delay = (shownAt.join() - movedAt) / 1e6;
        onFrame = () -> {};
        return delay;
    }

    private List<Panel> panels() {
        return ((FigureView) scene.lookup("#page-overview")).drawn();
    }

    /** Runs an action once the frame now being laid out has been rendered and handed to the window system. */
    private static void afterRender(Runnable action) {
        Platform.runLater(() -> {
            var unused = Toolkit.getToolkit().addRenderJob(new RenderJob(() -> Platform.runLater(action)));
        });
    }

    private void awaitCharts(String what, Predicate<List<Panel>> ready) {
        CompletableFuture<Long> shown = new CompletableFuture<>();
        onFrame = () -> {
            if (ready.test(panels())) {
                afterRender(() -> shown.complete(System.currentTimeMillis()));
            }
        };
        Platform.runLater(Platform::requestNextPulse);
        long at = shown.join();
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s after the JVM's start, %.2f s of processor time%n",
                what,
                (at - ManagementFactory.getRuntimeMXBean().getStartTime()) / 1e3,
                processMillis() / 1e3);
    }

    /** The processor time of all threads so far. */
    private static long processMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }

    /** The processor time of the JavaFX thread so far. Other work on the machine changes it less than it does the elapsed time. */
    private static double fxThreadMillis() {
        return fx(() -> ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()) / 1e6;
    }

    /** Times each tab from its selection until its first frame has been rendered. Results that take longer follow in later frames. */
    private void visitTabs() throws InterruptedException {
        for (Page page : Page.values()) {
            if (page == Page.OVERVIEW) {
                continue;
            }
            CompletableFuture<Long> shownAt = new CompletableFuture<>();
            double busyBefore = fxThreadMillis();
            long selectedAt = System.nanoTime();
            Platform.runLater(() -> {
                select(page);
                onFrame = () -> afterRender(() -> shownAt.complete(System.nanoTime()));
            });
            double elapsed = (shownAt.join() - selectedAt) / 1e6;
            onFrame = () -> {};
            System.out.printf(
                    Locale.ROOT,
                    "First visit to %s: %.0f ms, %.0f ms of processor time on the JavaFX thread%n",
                    page.label(),
                    elapsed,
                    fxThreadMillis() - busyBefore);
            awaitRest();
        }
    }

    /** Waits until the process uses less than a tenth of a core, so that one tab's computing does not count against the next. */
    private static void awaitRest() throws InterruptedException {
        long before;
        do {
            before = processMillis();
            Thread.sleep(300);
        } while (processMillis() - before >= 30);
    }

    /** The value in the name of a panel's own curve, as in "C_{0} = 20 mM". */
    private static double lastNumber(Panel panel) {
        String name = panel.marks().stream()
                .filter(Mark.Line.class::isInstance)
                .reduce((a, b) -> b)
                .orElseThrow()
                .name();
        return Double.parseDouble(name.replaceAll(".*= | mM", ""));
    }

    private boolean type(String id, String text) {
        TextField field = (TextField) scene.lookup(id);
        field.setText(text);
        field.fireEvent(new ActionEvent());
        return true;
    }

    private void select(Page page) {
        TabPane tabs = (TabPane) scene.lookup(".tab-pane");
        tabs.getSelectionModel().select(page.tab().ordinal());
        Node content = tabs.getSelectionModel().getSelectedItem().getContent();
        if (content.lookup("#view-" + page.key()) instanceof ToggleButton button) {
            button.setSelected(true);
        }
    }

    private void show(Page page) throws InterruptedException {
        Platform.runLater(() -> select(page));
        Thread.sleep(700);
    }

    /** Plays two schemes, one above the other, and then measures the processor while paused and while hidden. */
    private void playback() throws InterruptedException {
        show(Page.LINK);
        Platform.runLater(() -> ((ChoiceBox<?>) scene.lookup("#second-scheme"))
                .getSelectionModel()
                .select(3));
        Thread.sleep(2000);
        Runnable toggle = () -> Platform.runLater(((Button) scene.lookup("#play"))::fire);
        AtomicInteger frames = new AtomicInteger();
        onFrame = frames::incrementAndGet;
        toggle.run();
        Thread.sleep(15_000);
        System.out.printf(Locale.ROOT, "Playback of two schemes: %.0f frames a second%n", frames.get() / 15.0);
        toggle.run();
        idle("Paused", frames);
        toggle.run();
        show(Page.OVERVIEW);
        idle("Playing behind another tab", frames);
    }

    private static void idle(String what, AtomicInteger frames) throws InterruptedException {
        Thread.sleep(4000);
        long before = processMillis();
        frames.set(0);
        Thread.sleep(4000);
        System.out.printf(
                Locale.ROOT,
                "%s: %d frames, %.1f%% of a core%n",
                what,
                frames.get(),
                (processMillis() - before) / 40.0);
    }

    /** Each move counts until the first frame that shows its result or a later move's. */
    private void drag(String what, Parameter parameter, ToDoubleFunction<List<Panel>> shownValue)
            throws InterruptedException {
        long[] movedAt = new long[MOVES];
        double[] latencies = new double[MOVES];
        Map<Double, Integer> latestMoveTo = new HashMap<>();
        AtomicInteger answered = new AtomicInteger();
        Slider slider = fx(() -> (Slider) scene.lookup("#slider-" + parameter.key()));
        // As in a real drag, the pointer rests on the slider and not on a chart.
        Platform.runLater(() -> new Robot().mouseMove(slider.localToScreen(0, 0)));
        onFrame = () -> {
            int move = latestMoveTo.getOrDefault(Numbers.round(shownValue.applyAsDouble(panels()), 3), -1);
            afterRender(() -> {
                while (answered.get() <= move) {
                    latencies[answered.get()] = (System.nanoTime() - movedAt[answered.getAndIncrement()]) / 1e6;
                }
            });
        };
        long busyBefore = processMillis();
        for (int i = 0; i < MOVES; i++) {
            int move = i;
            double position = 0.1 + 0.008 * Math.abs(i % 200 - 100);
            movedAt[i] = System.nanoTime();
            Platform.runLater(() -> {
                latestMoveTo.put(parameter.range().valueAt(position), move);
                slider.setValue(position);
            });
            Thread.sleep(MOVE_MILLIS);
        }
        while (answered.get() < MOVES) {
            Thread.sleep(10);
        }
        onFrame = () -> {};
        Arrays.sort(latencies);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, 95th percentile %.0f ms, %.2f s of processor time%n",
                what,
                latencies[MOVES / 2],
                latencies[MOVES * 95 / 100],
                (processMillis() - busyBefore) / 1e3);
        Platform.runLater(() -> slider.setValue(parameter.range().positionOf(Parameters.DEFAULTS.number(parameter))));
        Thread.sleep(1000);
    }

    private static boolean isAsked(String part) {
        return part.equals(System.getProperty("measure"));
    }

    private static void endAfter(String part) {
        if (isAsked(part)) {
            System.exit(0);
        }
    }
}
