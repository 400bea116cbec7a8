package org.vesilink.ui.session;

import java.util.function.Supplier;
import org.vesilink.support.Cancellation;

/** Lets urgent work have the cores to itself: other work waits until none of it is under way. */
final class RightOfWay {
    private int underWay;

    <T> T take(Supplier<T> urgent) {
        count(1);
        try {
            return urgent.get();
        } finally {
            count(-1);
        }
    }

    private synchronized void count(int change) {
        underWay += change;
        notifyAll();
    }

    /** Returns once no urgent work is under way. Cancelling the waiting work ends the wait too. */
    synchronized void giveWay() {
        try {
            while (underWay > 0) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Cancellation.check();
    }
}
