package org.vesilink.transmitter;

import java.util.function.Consumer;

/** One vesicle, with a solver run for each stretch of light and of dark. */
record SolvedVesicle(Vesicle vesicle, Stepper solver) implements Transmitter {
    @Override
    public VesicleState drive(VesicleState from, Pulse light, double duration, Consumer<Step> release) {
        VesicleState state = from;
        double now = 0;
        for (Pulse.Flash flash : light.flashes()) {
            if (flash.from() >= duration) {
                break;
            }
            if (flash.from() > now) {
                state = solver.advance(state, false, flash.from() - now, release);
            }
            now = Math.min(duration, flash.to());
            state = solver.advance(state, true, now - flash.from(), release);
        }
        return duration > now ? solver.advance(state, false, duration - now, release) : state;
    }
}
