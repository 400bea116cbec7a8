package org.vesilink.channel;

import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;

/**
 * What keeps a molecule from being counted, in SI units.
 *
 * @param decayRate λ = ln 2 / half-life
 * @param reactivity w; infinite for a receiver that takes every molecule that touches it
 */
record Losses(double decayRate, double reactivity) {
    static final Losses NONE = new Losses(0, Double.POSITIVE_INFINITY);

    static Losses of(Parameters parameters) {
        return new Losses(
                Math.log(2) / parameters.number(Parameter.HALF_LIFE), parameters.number(Parameter.RECEIVER_REACTIVITY));
    }
}
