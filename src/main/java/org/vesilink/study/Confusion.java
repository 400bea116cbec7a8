package org.vesilink.study;

import java.util.List;
import org.vesilink.coding.DataBits;

/** How many 0s and 1s were read as 0 and as 1. The numbers may be expected ones. */
record Confusion(double zeroAsZero, double zeroAsOne, double oneAsZero, double oneAsOne) {
    private static final Confusion NONE = new Confusion(0, 0, 0, 0);

    /** @param wrong each bit's probability of being read wrongly */
    static Confusion of(DataBits sent, double[] wrong) {
        Confusion sum = NONE;
        for (int bit = 0; bit < wrong.length; bit++) {
            double right = 1 - wrong[bit];
            sum = sum.plus(
                    sent.isOne(bit) ? new Confusion(0, 0, wrong[bit], right) : new Confusion(right, wrong[bit], 0, 0));
        }
        return sum;
    }

    Confusion plus(Confusion other) {
        return new Confusion(
                zeroAsZero + other.zeroAsZero,
                zeroAsOne + other.zeroAsOne,
                oneAsZero + other.oneAsZero,
                oneAsOne + other.oneAsOne);
    }

    /**
     * The information in each of several equally large samples, in bits for each sent bit. Their mean is the mutual information
     * between a sent bit and the decision on it, and their scatter gives its error.
     */
    static double[] information(List<Confusion> samples) {
        Confusion all = samples.stream().reduce(NONE, Confusion::plus);
        return samples.stream()
                .mapToDouble(sample -> sample.informationWithin(all))
                .toArray();
    }

    /** The mean of log₂ (P(decision | bit) / P(decision)) over these bits, with the probabilities of all bits. */
    private double informationWithin(Confusion all) {
        double zeros = all.zeroAsZero + all.zeroAsOne;
        double ones = all.oneAsZero + all.oneAsOne;
        double readAsZero = (all.zeroAsZero + all.oneAsZero) / all.total();
        double readAsOne = (all.zeroAsOne + all.oneAsOne) / all.total();
        double nats = term(zeroAsZero, all.zeroAsZero / zeros / readAsZero)
                + term(zeroAsOne, all.zeroAsOne / zeros / readAsOne)
                + term(oneAsZero, all.oneAsZero / ones / readAsZero)
                + term(oneAsOne, all.oneAsOne / ones / readAsOne);
        return nats / Math.log(2) / total();
    }

    /** What never happens adds nothing. Neither does what is so rare that its ratio has left the range of a double. */
    private static double term(double count, double ratio) {
        return count > 0 && ratio > 0 && Double.isFinite(ratio) ? count * Math.log(ratio) : 0;
    }

    private double total() {
        return zeroAsZero + zeroAsOne + oneAsZero + oneAsOne;
    }
}
