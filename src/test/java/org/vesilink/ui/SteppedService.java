package org.vesilink.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.vesilink.ui.session.SimulationService;

/** A simulation service whose work runs only when a test says so, on the test's thread. */
public final class SteppedService {
    public final Deque<Runnable> work = new ArrayDeque<>();
    private final Queue<Runnable> updates = new ConcurrentLinkedQueue<>();
    public final SimulationService service = new SimulationService(work::add, updates::add);

    public void deliver() {
        while (!updates.isEmpty()) {
            updates.remove().run();
        }
    }

    /** The work runs on another thread, so that an unfinished result can lead to its cancellation. */
    public void finishAllWhileDelivering() {
        while (!work.isEmpty()) {
            Thread worker = new Thread(work.remove());
            worker.start();
            while (worker.isAlive()) {
                deliver();
                LockSupport.parkNanos(100_000);
            }
            deliver();
        }
    }

    public void finishAll() {
        deliver();
        while (!work.isEmpty()) {
            work.remove().run();
            deliver();
        }
    }
}
