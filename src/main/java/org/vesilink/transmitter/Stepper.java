package org.vesilink.transmitter;

import java.util.function.Consumer;

/** Takes a vesicle through a stretch of constant light or dark. */
@FunctionalInterface
public interface Stepper {
    /** Returns the state after {@code duration} seconds, and hands over the steps that fill that time, in order. */
    VesicleState advance(VesicleState from, boolean lit, double duration, Consumer<Step> steps);
}
