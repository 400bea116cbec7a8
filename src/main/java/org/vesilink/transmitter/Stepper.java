package org.vesilink.transmitter;

import java.util.function.Consumer;

/** Takes a vesicle through a stretch of constant light or dark. */
@FunctionalInterface
public interface Stepper {
    /** Returns the state after {@code duration} seconds, and hands over the steps that fill that time, in order. */
    VesicleState advance(VesicleState from, boolean lit, double duration, Consumer<Step> steps);

    /** The same through the stretches of light and of dark of an LED schedule. What lies beyond the duration is ignored. */
    default VesicleState drive(VesicleState from, Pulse light, double duration, Consumer<Step> steps) {
        VesicleState state = from;
        double now = 0;
        for (Pulse.Flash flash : light.flashes()) {
            if (flash.from() >= duration) {
                break;
            }
            if (flash.from() > now) {
                state = advance(state, false, flash.from() - now, steps);
            }
            now = Math.min(duration, flash.to());
            state = advance(state, true, now - flash.from(), steps);
        }
        return duration > now ? advance(state, false, duration - now, steps) : state;
    }
}
