package org.vesilink.transmitter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A solved stretch of constant light or dark, which also answers for every shorter one from the same start. */
public record Trajectory(VesicleState start, double duration, List<Step> steps, VesicleState end) {
    public static Trajectory of(Stepper solver, VesicleState start, boolean lit, double duration) {
        List<Step> steps = new ArrayList<>();
        return new Trajectory(start, duration, steps, solver.advance(start, lit, duration, steps::add));
    }

    /** Returns the state after {@code time} seconds, and hands over the steps that fill that time. */
    public VesicleState until(double time, Consumer<Step> listener) {
        double left = time;
        double cargo = start.cargo();
        for (Step step : steps) {
            if (time < duration && left <= step.duration()) {
                listener.accept(step.cutAt(left));
                return new VesicleState(step.protons(left), Math.max(0, cargo - step.released(left)));
            }
            listener.accept(step);
            left -= step.duration();
            cargo -= step.released(step.duration());
        }
        return end;
    }
}
