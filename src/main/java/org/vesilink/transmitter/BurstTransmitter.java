package org.vesilink.transmitter;

/** The textbook transmitter: {@code rate} molecules for each second of a flash, all at the flash's start. */
public record BurstTransmitter(double rate) implements Transmitter {
    @Override
    public double supply() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Run start(boolean preloaded) {
        return (light, duration, release) ->
                SteadyRelease.follow(light, duration, flash -> rate * (flash.to() - flash.from()), 0, release);
    }
}
