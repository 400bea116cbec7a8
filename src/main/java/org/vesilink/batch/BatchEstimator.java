package org.vesilink.batch;

import java.util.function.Function;
import org.vesilink.link.Performance;
import org.vesilink.link.SignalSource;
import org.vesilink.modulation.Scheme;

/** The transmitters of a batch, of which some are measured so that the BER of all is known. */
interface BatchEstimator {
    /** The batch's performance. {@code measure} gives one transmitter's with that scheme, on any thread. */
    Performance performance(Scheme scheme, Function<SignalSource, Performance> measure);
}
