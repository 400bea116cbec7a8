package org.vesilink.transmitter;

/** What a {@link Transmitter} releases during one stretch of time. Times are in seconds since the stretch began. */
public interface Release {
    double duration();

    /** The molecules that leave all at once, at the instant at which the stretch begins. */
    double burst();

    /** The molecules that have left before {@code t}, with the burst if t is above 0. */
    double released(double t);

    /** Molecules a second, without the burst. The channel's quadrature takes it to be a parabola at most. */
    double releaseRate(double t);
}
