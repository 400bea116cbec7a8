package org.vesilink.transmitter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A solved stretch of constant light or dark, which also answers for every shorter one from the same start. */
public record Trajectory(
        Stepper solver, VesicleState start, boolean lit, double duration, List<Step> steps, VesicleState end) {
    public static Trajectory of(Stepper solver, VesicleState start, boolean lit, double duration) {
        List<Step> steps = new ArrayList<>();
        return new Trajectory(solver, start, lit, duration, steps, solver.advance(start, lit, duration, steps::add));
    }

    /**
     * Returns the state after {@code time} seconds, and hands over the steps that fill that time. The last step is solved anew, since the
     * solver's tolerance holds at a step's end and not inside it.
     */
    public VesicleState until(double time, Consumer<Step> listener) {
        double left = time;
        double cargo = start.cargo();
        for (Step step : steps) {
            if (time < duration && left <= step.duration()) {
                return solver.advance(new VesicleState(step.c0(), Math.max(0, cargo)), lit, left, listener);
            }
            listener.accept(step);
            left -= step.duration();
            cargo -= step.released(step.duration());
        }
        return end;
    }
}
