package org.vesilink.link;

import java.util.function.Function;
import org.vesilink.modulation.Scheme;

/** The transmitters of a batch, of which some are measured so that the BER of all is known. */
interface Transmitters {
    /** The batch's performance. {@code measure} gives one transmitter's with that scheme, on any thread. */
    Performance performance(Scheme scheme, Function<Sender, Performance> measure);
}
