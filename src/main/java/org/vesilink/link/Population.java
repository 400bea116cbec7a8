package org.vesilink.link;

import java.util.Arrays;
import java.util.List;
import org.vesilink.transmitter.Factors;

/** Many transmitters from one batch, each with its BER. A cluster's factors are those of its vesicles together. */
public record Population(List<Factors> transmitters, double[] bers) {
    /** The BER that a share of the transmitters meets. */
    public double percentile(double share) {
        double[] sorted = bers.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)];
    }

    public double yieldAt(double targetBer) {
        return (double) Arrays.stream(bers).filter(ber -> ber <= targetBer).count() / bers.length;
    }
}
