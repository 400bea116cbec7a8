package org.vesilink.fitting;

import java.util.Comparator;

/**
 * The model compared with the data at one point.
 *
 * @param residuals data minus model, weighted; set after set
 * @param sumOfSquares of the residuals; infinite where the model cannot run
 */
record Evaluation(FitPoint point, double[] residuals, double sumOfSquares) {
    static final Comparator<Evaluation> BEST_FIRST = Comparator.comparingDouble(Evaluation::sumOfSquares);

    double coordinate(FitVariable variable) {
        return point.get(variable);
    }

    boolean isFeasible() {
        return Double.isFinite(sumOfSquares);
    }

    boolean isBetterThan(Evaluation other) {
        return sumOfSquares < other.sumOfSquares;
    }
}
