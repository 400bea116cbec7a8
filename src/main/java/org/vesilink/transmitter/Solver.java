package org.vesilink.transmitter;

import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;

/** Follows a vesicle through a stretch of constant light or dark. Implementations are safe to share between threads. */
public interface Solver extends Stepper {
    static Solver of(Parameters parameters, Vesicle vesicle) {
        return parameters.is(Parameter.SOLVER, Keyword.EULER)
                ? new EulerSolver(vesicle)
                : new RosenbrockSolver(vesicle);
    }

    /** The proton level after {@code duration} seconds, with the cargo held at its initial value. */
    double protonsAfter(double from, boolean lit, double duration);

    /**
     * The seconds until the protons rise (in light) or fall (in the dark) to a level inside the operating interval,
     * with the cargo held at its initial value.
     */
    double timeToReach(double from, boolean lit, double target);

    /** A quicker solver that allows {@code factor} times the error, if this one has a tolerance. */
    default Solver loosened(double factor) {
        return this;
    }
}
