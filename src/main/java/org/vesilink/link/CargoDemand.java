package org.vesilink.link;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Stream;
import org.vesilink.transmitter.Transmitter;

/**
 * For each sequence, the cargo that it would use over the cargo that there is. A cargo that lasts for half of a sequence is needed twice.
 * The BER jumps by decades where the cargo runs out, but the demand passes 1 smoothly there, and so it can be interpolated.
 */
public record CargoDemand(double[] ofSequences) {
    static final CargoDemand NONE = new CargoDemand(new double[] {0});
    /** If no solved vesicle of a batch has a higher demand than this, too few others run out to count. */
    public static final double AMPLE = 0.6;
    /** The cargo counts as run out with a hundredth left. Bits begin to fail when about half of that is gone too. */
    public static final double FAILING = 1 + Transmitter.EXHAUSTED / 2;

    /** From the molecules that each sequence has released by the end of each slot. */
    public static CargoDemand of(Stream<double[]> released, double cargo) {
        double usable = (1 - Transmitter.EXHAUSTED) * cargo;
        return new CargoDemand(
                released.mapToDouble(sums -> demand(sums, usable)).toArray());
    }

    private static double demand(double[] released, double usable) {
        int last = released.length - 1;
        if (usable == 0) {
            return released.length;
        }
        if (released[last] < usable) {
            return released[last] / usable;
        }
        int slot = 0;
        while (released[slot] < usable) {
            slot++;
        }
        double before = slot == 0 ? 0 : released[slot - 1];
        return released.length / (slot + (usable - before) / (released[slot] - before));
    }

    public double largest() {
        return Arrays.stream(ofSequences).max().orElseThrow();
    }

    public double mean() {
        return Arrays.stream(ofSequences).average().orElseThrow();
    }

    /** The one whose largest demand is nearest to 1. */
    public static CargoDemand nearestToEdge(Collection<CargoDemand> demands) {
        return Collections.min(demands, Comparator.comparingDouble(demand -> Math.abs(Math.log(demand.largest()))));
    }

    boolean runsOut() {
        return largest() >= 1;
    }

    /** The share of all bits that are sent without cargo, by a vesicle whose demands are in these proportions and have this largest one. */
    public double starvedShare(double otherLargest) {
        double scale = otherLargest / largest();
        double sum = 0;
        for (double demand : ofSequences) {
            sum += Math.max(0, 1 - FAILING / (scale * demand));
        }
        return sum / ofSequences.length;
    }

    /** A share of a batch in words, as in "23% of the vesicles". */
    public static String ofTheVesicles(double share) {
        return (share < 0.005 ? "under 1" : Long.toString(Math.round(100 * share))) + "% of the vesicles";
    }

    /** The share of some vesicles' largest demands that run out. */
    public static double shareRunningOut(double[] demands) {
        return (double) Arrays.stream(demands).filter(demand -> demand >= 1).count() / demands.length;
    }
}
