package org.vesilink.transmitter;

import org.vesilink.Samples;
import org.vesilink.coding.SentBits;
import org.vesilink.link.SignalPath;
import org.vesilink.modulation.Scheme;

/** The ideal transmitters at a round rate, with what they bring to the receiver in closed form. */
public enum PlainTransmitter {
    STEADY,
    AT_ONCE;

    private static final double PER_LIT_SECOND = 100;

    public Transmitter transmitter() {
        return this == STEADY ? new SwitchTransmitter(PER_LIT_SECOND) : new BurstTransmitter(PER_LIT_SECOND);
    }

    /** Three of these and a background, behind a channel that is slow enough to mix the bits. */
    public SignalPath path() {
        SignalPath usual = SignalPath.of(Samples.scenario("distance=10um", "bitDuration=0.5"));
        return new SignalPath(usual.modulator(), factors -> transmitter(), 3, usual.channel(), 2);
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
