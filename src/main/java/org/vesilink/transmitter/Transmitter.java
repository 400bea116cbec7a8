package org.vesilink.transmitter;

import java.util.function.Consumer;

/**
 * Light in, release out. It is immutable, so threads can share it. {@code TransmitterContractTest} says what every implementation must do.
 */
public interface Transmitter {
    /** With this share of its supply left, a transmitter counts as run out. */
    double EXHAUSTED = 0.01;

    static boolean isExhausted(double left, double supply) {
        return Double.isFinite(supply) && left <= EXHAUSTED * supply;
    }
    /** The molecules that it starts with; infinite if it never runs out. */
    double supply();

    /** Begins a transmission: at rest, or preloaded and so ready to release, if it knows a difference. */
    Run start(boolean preloaded);

    /** One transmission under way. */
    @FunctionalInterface
    interface Run {
        /**
         * Follows the LED for {@code duration} seconds more.
         *
         * @param light when the LED is on, in seconds from now. It may go on beyond the duration, and each bit has its own flashes
         * @param release is told of the stretches that fill that time, in order
         */
        void drive(Pulse light, double duration, Consumer<Release> release);
    }
}
