package org.vesilink.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Keeps the results that are ready before the window's thread is, and passes them on in their order. */
final class HeldUpdates implements Executor {
    private final Executor window;
    private final List<Runnable> held = new ArrayList<>();
    private boolean released;

    HeldUpdates(Executor window) {
        this.window = window;
    }

    @Override
    public synchronized void execute(Runnable update) {
        if (released) {
            window.execute(update);
        } else {
            held.add(update);
        }
    }

    synchronized void release() {
        released = true;
        held.forEach(window::execute);
        held.clear();
    }
}
