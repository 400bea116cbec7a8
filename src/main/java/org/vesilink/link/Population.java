package org.vesilink.link;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.vesilink.detection.Interval;
import org.vesilink.transmitter.Factors;

/**
 * Many transmitters from one batch, each with its BER. A cluster's factors are those of its vesicles together.
 *
 * @param runningOut the share of the vesicles whose cargo runs out within a sequence
 * @param lowestShown where a sampled transmitter had no error, the lowest BER that its trials can show; otherwise 0
 */
public record Population(List<Factors> transmitters, double[] bers, double runningOut, double lowestShown) {
    /** A yield is stated to this share of the transmitters. */
    private static final double ACCURACY = 0.03;

    /** From BERs that rest on the {@code measured} results. */
    public static Population of(
            List<Factors> transmitters, double[] bers, double runningOut, Collection<Performance> measured) {
        // Without errors, the interval starts at 0.
        double lowestShown = measured.stream()
                .flatMap(each -> each.interval().stream())
                .filter(interval -> interval.low() == 0)
                .mapToDouble(Interval::high)
                .max()
                .orElse(0);
        return new Population(transmitters, bers, runningOut, lowestShown);
    }

    /** The BER that a share of the transmitters meets. */
    public double percentile(double share) {
        double[] sorted = bers.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)];
    }

    /** The share whose BER is at most a target; NaN if the trials are too few to tell. */
    public double yieldAt(double targetBer) {
        return targetBer < lowestShown && shareUpTo(lowestShown) > ACCURACY ? Double.NaN : shareUpTo(targetBer);
    }

    /** The yield for people to read. */
    public String yieldText(double targetBer) {
        double share = yieldAt(targetBer);
        return Double.isNaN(share) ? "too few trials" : "yield " + Math.round(100 * share) + "%";
    }

    private double shareUpTo(double ber) {
        return (double) Arrays.stream(bers).filter(each -> each <= ber).count() / bers.length;
    }
}
