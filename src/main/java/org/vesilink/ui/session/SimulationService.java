package org.vesilink.ui.session;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.vesilink.support.Parallel;

/** Runs all of the window's computing off the JavaFX thread. Closing it ends all work. */
public final class SimulationService implements AutoCloseable {
    private final Executor workers;
    private final Executor window;
    private final Set<FutureTask<?>> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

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
        return new Job<>(this);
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
