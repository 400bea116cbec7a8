package org.vesilink.link;

import java.util.function.Function;
import org.vesilink.channel.Channel;
import org.vesilink.modulation.Modulator;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Scenario;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.Transmitter;

/**
 * The one composition of a link: the LED, the transmitter and its copies, the channel and the background. A BER study, a transmission and a
 * fit differ only in the times at which they look at it.
 *
 * @param transmitters gives the transmitter of one member of a batch
 * @param copies how many of them release together
 * @param backgroundRate the foreign molecules that the receiver counts in a second
 */
public record SignalPath(
        Modulator modulator,
        Function<Factors, Transmitter> transmitters,
        int copies,
        Channel channel,
        double backgroundRate) {
    public static SignalPath of(Scenario scenario) {
        Parameters parameters = scenario.parameters();
        Modulator modulator = new Modulator(parameters);
        return new SignalPath(
                modulator,
                modulator::transmitterWith,
                parameters.vesicles(),
                scenario.channel(),
                parameters.number(Parameter.BACKGROUND_RATE));
    }

    public Transmitter transmitter(Factors factors) {
        return transmitters.apply(factors);
    }

    /** What all copies release, from what one does. */
    public double released(double byOne) {
        return copies * byOne;
    }

    /** What the receiver counts in so many seconds, from what it gets of one copy in them. */
    public double received(double fromOne, double seconds) {
        return copies * fromOne + backgroundRate * seconds;
    }

    /** The same in molecules a second. */
    public double receivedRate(double fromOne) {
        return received(fromOne, 1);
    }
}
