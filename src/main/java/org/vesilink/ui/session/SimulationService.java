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
import org.vesilink.support.Cancellation;
import org.vesilink.support.Parallel;

/** Runs all of the window's computing off the JavaFX thread. Closing it ends all work. */
public final class SimulationService implements AutoCloseable {
    /** A slider counts as moving for this long after its last move. */
    private static final long MOVING_NANOS = 60_000_000;

    private static final long SETTLE_MILLIS = 70;
    private static final long PAUSE_NANOS = 10_000_000;

    /** If every move cancelled quick work at once, moves that come faster than the results would show none. */
    private static final long PATIENCE_MILLIS = 120;

    private final Executor workers;
    private final Executor window;
    private final Set<FutureTask<?>> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;
    private volatile CountDownLatch studiesHeld = new CountDownLatch(0);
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

    public <T> Job<T> newJob() {
        return new Job<>(this, 0);
    }

    /** A job for quick results: its running request gets a moment to finish before a newer one cancels it. */
    public <T> Job<T> newPatientJob() {
        return new Job<>(this, PATIENCE_MILLIS);
    }

    void toWindowAfter(long millis, Runnable update) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> toWindow(update));
    }

    /** Starts work, and returns what cancels it. */
    Runnable start(Runnable work) {
        FutureTask<Boolean> task = new FutureTask<>(work, true) {
            @Override
            protected void done() {
                running.remove(this);
            }
        };
        if (!closed) {
            running.add(task);
            workers.execute(task);
        }
        return () -> task.cancel(true);
    }

    /** Keeps studies from starting until the returned action is run. While the window opens, they would slow it by a second. */
    public Runnable holdStudies() {
        CountDownLatch hold = new CountDownLatch(1);
        studiesHeld = hold;
        return hold::countDown;
    }

    /** A study calls this first. During a drag the next move would cancel it anyway, so a short wait leaves the cores to the charts. */
    public void settle() {
        try {
            studiesHeld.await();
            Thread.sleep(SETTLE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Cancellation.check();
    }

    void inputMoved() {
        movedAt = System.nanoTime();
    }

    /** Long work calls this between its steps, and so leaves the cores to the charts during a drag. Linux ignores thread priorities. */
    void giveWay() {
        if (System.nanoTime() - movedAt < MOVING_NANOS) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    void toWindow(Runnable update) {
        if (!closed) {
            window.execute(update);
        }
    }

    public boolean isIdle() {
        return running.isEmpty();
    }

    @Override
    public void close() {
        closed = true;
        running.forEach(task -> task.cancel(true));
    }
}
