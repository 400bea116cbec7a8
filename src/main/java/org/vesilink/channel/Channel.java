package org.vesilink.channel;

import org.apache.commons.rng.UniformRandomProvider;
import org.vesilink.parameter.Parameters;

/**
 * The medium and the receiver's surface: what becomes of a released molecule. To add one, implement this and choose it in {@link #of}.
 * {@code ChannelContractTest} says what every implementation must do.
 */
public interface Channel {
    /** The built-in channel. */
    static Channel of(Parameters parameters) {
        Losses losses = Losses.of(parameters);
        Geometry geometry = Geometry.of(parameters);
        return losses.equals(Losses.NONE) ? new FreeDiffusion(geometry) : new LossyDiffusion(geometry, losses);
    }

    /** Before this age, next to nothing has reached the receiver. */
    double earliestArrival();

    /** F(t): the share of the molecules released at time 0 that is absorbed by t. */
    double absorbed(double t);

    /** F′(t), per second. */
    double absorptionRate(double t);

    /** The share of molecules that is ever absorbed. */
    double reach();

    /** Follows one molecule for up to {@code duration} seconds. */
    Fate follow(double duration, UniformRandomProvider random, BrownianWalk.Track track);
}
