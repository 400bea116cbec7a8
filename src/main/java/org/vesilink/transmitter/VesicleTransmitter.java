package org.vesilink.transmitter;

import java.util.function.Consumer;

/**
 * The paper's transmitter: one vesicle, whose equations are solved. Its releases are {@link Step}s, which also tell its protons.
 *
 * @param preloadedProtons the level of a preloaded start, in mol/m³
 */
public record VesicleTransmitter(Vesicle vesicle, Solver solver, double preloadedProtons) implements Transmitter {
    @Override
    public double supply() {
        return vesicle.initialCargo();
    }

    @Override
    public VesicleRun start(boolean preloaded) {
        return new VesicleRun(preloaded ? preloadedProtons : vesicle.ambientProtons());
    }

    /** A transmission in which the inside of the vesicle can be looked at. */
    public final class VesicleRun implements Run {
        private VesicleState state;

        private VesicleRun(double protons) {
            state = new VesicleState(protons, vesicle.initialCargo());
        }

        public Vesicle vesicle() {
            return vesicle;
        }

        public VesicleState state() {
            return state;
        }

        @Override
        public void drive(Pulse light, double duration, Consumer<Release> release) {
            // To a vesicle, flashes that touch are one.
            state = solver.drive(state, Pulse.of(light.flashes()), duration, release::accept);
        }
    }
}
