package org.vesilink.transmitter;

/** The vesicle without its delay and its leak: {@code rate} molecules a second while the LED is on, and none in the dark. */
public record SwitchTransmitter(double rate) implements Transmitter {
    @Override
    public double supply() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Run start(boolean preloaded) {
        return (light, duration, release) -> SteadyRelease.follow(light, duration, flash -> 0, rate, release);
    }
}
