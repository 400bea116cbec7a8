package org.vesilink.link;

/** What is kept of one sequence's transmissions, each measured by its errors or by their share. */
public record ErrorTally(double sum, double sumOfSquares, double largest) {
    public static final ErrorTally EMPTY = new ErrorTally(0, 0, 0);

    public ErrorTally plus(double errors) {
        return errors == 0
                ? this
                : new ErrorTally(sum + errors, sumOfSquares + errors * errors, Math.max(largest, errors));
    }

    /** The variance of the sum of so many transmissions. */
    public double varianceOfSum(int rounds) {
        return rounds == 1 ? sumOfSquares : Math.max(0, sumOfSquares - sum * sum / rounds) * rounds / (rounds - 1);
    }
}
