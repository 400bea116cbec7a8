package org.vesilink.transmitter;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** A stretch of an ideal transmitter: a burst at its start, and then a constant rate. */
record SteadyRelease(double duration, double burst, double rate) implements Release {
    /** A time that follows the start by less than this share of the stretch is the start itself, but for rounding. */
    private static final double ROUNDING = 1e-10;

    /** Fills a time with a stretch for each flash, and with darkness between them. */
    static void follow(
            Pulse light, double duration, ToDoubleFunction<Pulse.Flash> burst, double rate, Consumer<Release> release) {
        double now = 0;
        for (Pulse.Flash flash : light.flashes()) {
            if (flash.from() >= duration) {
                break;
            }
            if (flash.from() > now) {
                release.accept(new SteadyRelease(flash.from() - now, 0, 0));
            }
            now = Math.min(duration, flash.to());
            release.accept(new SteadyRelease(now - flash.from(), burst.applyAsDouble(flash), rate));
        }
        if (now < duration) {
            release.accept(new SteadyRelease(duration - now, 0, 0));
        }
    }

    @Override
    public double released(double t) {
        return t > ROUNDING * duration ? burst + rate * t : 0;
    }

    @Override
    public double releaseRate(double t) {
        return rate;
    }
}
