package org.vesilink.transmitter;

import java.util.function.Consumer;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Cancellation;
import org.vesilink.support.InputException;

/**
 * The paper's method: forward Euler at 10 µs. First order, so about 1% off where the vesicle reacts within a
 * millisecond, and 100 000 steps for each simulated second. It is too short a loop to take from a library.
 */
final class EulerSolver implements Solver {
    private static final double STEP = 1e-5;
    /** Steps are handed over in straight runs, which end after this many or when C has moved by {@link #RUN_CHANGE}. */
    private static final int LONGEST_RUN = 500;

    private static final double RUN_CHANGE = 0.005;
    private static final double LONGEST_WAIT = 2000;

    private final Vesicle vesicle;

    EulerSolver(Vesicle vesicle) {
        this.vesicle = vesicle;
        double peak = Math.max(vesicle.restingProtons(true), vesicle.ambientProtons());
        double fastest = vesicle.response(peak) * Math.max(vesicle.protonLeak(), vesicle.pumpRate() / peak);
        if (fastest * STEP > 0.5) {
            throw InputException.notAllowed(
                    Parameter.SOLVER.field(),
                    "euler",
                    "adaptive: this vesicle reacts within " + Unit.showTime(1 / fastest)
                            + ", too fast for steps of 10 µs");
        }
    }

    @Override
    public VesicleState advance(VesicleState from, boolean lit, double duration, Consumer<Step> steps) {
        double protons = from.protons();
        double cargo = from.cargo();
        double left = duration;
        while (left > 0) {
            Cancellation.check();
            double start = protons;
            double span = 0;
            double released = 0;
            for (int i = 0; i < LONGEST_RUN && left > 0 && Math.abs(protons - start) <= RUN_CHANGE * start; i++) {
                double dt = Math.min(STEP, left);
                double symport = vesicle.fullSymport(cargo) * vesicle.hill().activation(protons);
                double leaving = Math.min(cargo, dt * (symport + vesicle.cargoLeak() * cargo));
                protons = next(protons, symport, lit, dt);
                cargo -= leaving;
                released += leaving;
                span += dt;
                left -= dt;
            }
            steps.accept(new Step(span, start, (protons - start) / span, 0, 0, released / span, 0, 0));
        }
        return new VesicleState(protons, cargo);
    }

    @Override
    public double protonsAfter(double from, boolean lit, double duration) {
        double protons = from;
        for (double left = duration; left > 0; left -= STEP) {
            protons = nextWithFullCargo(protons, lit, Math.min(STEP, left));
        }
        return protons;
    }

    @Override
    public double timeToReach(double from, boolean lit, double target) {
        double protons = from;
        if (lit ? from >= target : from <= target) {
            return 0;
        }
        for (long i = 0; i * STEP < LONGEST_WAIT; i++) {
            double next = nextWithFullCargo(protons, lit, STEP);
            if (lit ? next >= target : next <= target) {
                return (i + (target - protons) / (next - protons)) * STEP;
            }
            protons = next;
        }
        throw InputException.notAllowed(
                Parameter.SOLVER.field(),
                "euler",
                "adaptive: this vesicle needs over " + Unit.showTime(LONGEST_WAIT) + " to reach its threshold");
    }

    private double nextWithFullCargo(double protons, boolean lit, double dt) {
        Cancellation.check();
        return next(
                protons,
                vesicle.fullSymport(vesicle.initialCargo()) * vesicle.hill().activation(protons),
                lit,
                dt);
    }

    private double next(double protons, double symport, boolean lit, double dt) {
        return Math.max(
                0,
                protons
                        + dt
                                * vesicle.response(protons)
                                * (vesicle.inflow(protons, lit) - vesicle.stoichiometry() * symport));
    }
}
