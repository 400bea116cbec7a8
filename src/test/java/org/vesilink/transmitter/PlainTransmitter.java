package org.vesilink.transmitter;

import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.coding.SentBits;
import org.vesilink.link.SignalPath;
import org.vesilink.modulation.Scheme;

/** A transmitter without a vesicle, whose release is known in closed form. It shows that the contract needs none. */
public enum PlainTransmitter implements Transmitter {
    /** Releases steadily while the LED is on. */
    STEADY,
    /** Releases as much, all at the start of each flash. */
    AT_ONCE;

    private static final double PER_LIT_SECOND = 100;

    private record Stretch(double duration, double burst, double rate) implements Release {
        @Override
        public double released(double t) {
            return t > 0 ? burst + rate * t : 0;
        }

        @Override
        public double releaseRate(double t) {
            return rate;
        }
    }

    @Override
    public double supply() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Run start(boolean preloaded) {
        return (light, duration, release) -> {
            double now = 0;
            for (Pulse.Flash flash : light.flashes()) {
                if (flash.from() >= duration) {
                    break;
                }
                release.accept(new Stretch(flash.from() - now, 0, 0));
                now = Math.min(duration, flash.to());
                release.accept(
                        this == STEADY
                                ? new Stretch(now - flash.from(), 0, PER_LIT_SECOND)
                                : new Stretch(now - flash.from(), PER_LIT_SECOND * (flash.to() - flash.from()), 0));
            }
            release.accept(new Stretch(duration - now, 0, 0));
        };
    }

    /** Three of these and a background, behind a channel that is slow enough to mix the bits. */
    public SignalPath path() {
        SignalPath usual = SignalPath.of(Samples.parameters("distance=10um", "bitDuration=0.5"));
        return new SignalPath(usual.modulator(), factors -> this, 3, usual.channel(), 2);
    }

    /** What one of them has brought to the receiver by a time, straight from the channel's formula. */
    public double received(Scheme scheme, SentBits bits, double time) {
        SignalPath path = path();
        int pieces = this == STEADY ? 4000 : 1;
        double sum = 0;
        for (Pulse.Flash flash : path.modulator().light(scheme, bits).flashes()) {
            double piece = (flash.to() - flash.from()) / pieces;
            for (int i = 0; i < pieces; i++) {
                double age = time - flash.from() - (this == STEADY ? (i + 0.5) * piece : 0);
                sum += age > 0 ? PER_LIT_SECOND * piece * path.channel().absorbed(age) : 0;
            }
        }
        return sum;
    }
}
