package org.vesilink.link;

import java.util.Arrays;
import org.vesilink.coding.SentBits;
import org.vesilink.modulation.Scheme;

/** One transmitter behind the channel. */
interface Sender {
    /** The caller may change the result's arrays. */
    VesicleSender.Signal send(Scheme scheme, SentBits bits);

    /** The molecules that it starts with. */
    double cargo();

    /** So many copies of this one, whose releases add. */
    default Sender times(int copies) {
        Sender one = this;
        return copies == 1
                ? one
                : new Sender() {
                    @Override
                    public VesicleSender.Signal send(Scheme scheme, SentBits bits) {
                        VesicleSender.Signal signal = one.send(scheme, bits);
                        Arrays.setAll(signal.means(), i -> copies * signal.means()[i]);
                        Arrays.setAll(signal.released(), i -> copies * signal.released()[i]);
                        return signal;
                    }

                    @Override
                    public double cargo() {
                        return copies * one.cargo();
                    }
                };
    }
}
