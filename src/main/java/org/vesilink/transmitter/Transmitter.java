package org.vesilink.transmitter;

import java.util.function.Consumer;

/**
 * LED schedule in, release out. The schedule comes from a modulator that knows only the nominal vesicle, so the vesicle here may be another one.
 * {@code TransmitterContractTest} says what every implementation must do.
 */
public interface Transmitter {
    Vesicle vesicle();

    /**
     * Follows the LED for {@code duration} seconds, and returns the state at their end.
     *
     * @param light when the LED is on, in seconds from now; what lies beyond the duration is ignored
     * @param release is told of the steps that fill that time, in order, each with its protons and released molecules
     */
    VesicleState drive(VesicleState from, Pulse light, double duration, Consumer<Step> release);

    /** A vesicle whose equations are solved for each stretch of light and of dark. */
    static Transmitter of(Vesicle vesicle, Stepper solver) {
        return new SolvedVesicle(vesicle, solver);
    }
}
