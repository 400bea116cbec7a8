package org.vesilink.ui.session;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.question.source.Pace;
import org.vesilink.support.Cancellation;
import org.vesilink.support.ErrorMessages;
import org.vesilink.support.Parallel;

/** Runs all of the window's computing off the JavaFX thread. Closing it ends all work. */
public final class SimulationService implements AutoCloseable {
    /** A slider counts as moving for this long after its last move. */
    private static final long MOVING_NANOS = 60_000_000;

    private static final long REST_MILLIS = 70;
    private static final long PAUSE_NANOS = 10_000_000;

    private static final long FIRST_FRAME_MILLIS = 300;

    private final Executor workers;
    private final Executor window;
    private final Set<FutureTask<?>> running = ConcurrentHashMap.newKeySet();
    private final Activity activity = new Activity();
    private final RightOfWay quickWork = new RightOfWay();
    private final IntegerProperty writes = new SimpleIntegerProperty();
    private final StringProperty internalError = new SimpleStringProperty("");
    private volatile boolean closed;
    private volatile CountDownLatch studiesHeld = new CountDownLatch(0);
    private volatile CountDownLatch tabWorkHeld = new CountDownLatch(0);
    private volatile long movedAt = System.nanoTime() - MOVING_NANOS;

    /** Tests pass executors that they step by hand. */
    public SimulationService(Executor workers, Executor window) {
        this.workers = workers;
        this.window = window;
    }

    /** Each job gets a thread at once, so a quick one never queues behind a slow one. */
    public static SimulationService threaded(Executor window) {
        return new SimulationService(Executors.newCachedThreadPool(Parallel.daemons("vesilink-simulation")), window);
    }

    /** The name says what it computes, should that take long. */
    public <T> Job<T> newJob(String name, Pace pace) {
        Job<T> job = new Job<>(this, name, pace);
        activity.add(job);
        return job;
    }

    public Activity activity() {
        return activity;
    }

    /** Does work that must not be lost, such as an export: nothing cancels it, and the window waits for it before it closes. */
    public <T> void write(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        writes.set(writes.get() + 1);
        Consumer<Runnable> finish = report -> toWindow(() -> {
            try {
                report.run();
            } finally {
                writes.set(writes.get() - 1);
            }
        });
        start(() -> {
            try {
                T value = work.get();
                finish.accept(() -> done.accept(value));
            } catch (RuntimeException | Error fault) {
                finish.accept(() -> failed.accept(describe(fault)));
            }
        });
    }

    /** A failure in words. The details of an internal error are kept for the user to copy. */
    public String describe(Throwable fault) {
        if (ErrorMessages.isInternal(fault)) {
            internalError.set(ErrorMessages.details(fault));
        }
        return ErrorMessages.describe(fault);
    }

    /** The details of the latest internal error, until they are copied; otherwise empty. */
    public StringProperty internalErrorProperty() {
        return internalError;
    }

    /** How many writes are under way. */
    public ReadOnlyIntegerProperty writesProperty() {
        return writes;
    }

    void toWindowAfter(long millis, Runnable update) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> toWindow(update));
    }

    /** Starts work, and returns what cancels it. */
    public Runnable start(Runnable work) {
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        if (!closed) {
            running.add(task);
            workers.execute(() -> {
                try {
                    task.run();
                } finally {
                    running.remove(task);
                }
            });
        }
        return () -> task.cancel(true);
    }

    /** Keeps studies from starting until the returned action is run. While the window opens, they would slow it by a second. */
    public Runnable holdStudies() {
        CountDownLatch hold = new CountDownLatch(1);
        studiesHeld = hold;
        return hold::countDown;
    }

    /** The same for the work of the tab on which the window opens. */
    public Runnable holdTabWork() {
        CountDownLatch hold = new CountDownLatch(1);
        tabWorkHeld = hold;
        return hold::countDown;
    }

    /** A study calls this first. During a drag the next move would cancel it anyway, so a short wait leaves the cores to the charts. */
    public void awaitSliderRest() {
        waitFor(studiesHeld, REST_MILLIS);
    }

    /** Work that starts as its tab opens calls this first, and so leaves the cores to the tab's first frame. */
    public void awaitFirstFrame() {
        waitFor(tabWorkHeld, FIRST_FRAME_MILLIS);
    }

    private static void waitFor(CountDownLatch hold, long furtherMillis) {
        try {
            hold.await();
            Thread.sleep(furtherMillis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Cancellation.check();
    }

    /** Quick work, such as the time charts' bands, has the right of way over error rates, which take far longer. */
    RightOfWay quickWork() {
        return quickWork;
    }

    void inputMoved() {
        movedAt = System.nanoTime();
    }

    /** Long work calls this between its steps, and so leaves the cores to the charts during a drag. Linux ignores thread priorities. */
    void yieldToDrag() {
        if (System.nanoTime() - movedAt < MOVING_NANOS) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    void toWindow(Runnable update) {
        if (!closed) {
            window.execute(update);
        }
    }

    /** Whether all work has really ended: a cancelled worker counts until it has stopped. */
    public boolean isIdle() {
        return running.isEmpty();
    }

    @Override
    public void close() {
        closed = true;
        running.forEach(task -> task.cancel(true));
    }
}
