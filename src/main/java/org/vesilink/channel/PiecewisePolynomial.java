package org.vesilink.channel;

import java.util.Arrays;
import org.vesilink.support.Numbers;

/**
 * A polynomial from each knot to the next, in the time since that knot. The last piece has no end.
 *
 * <p>It is written out here because Commons Math and Hipparchus have neither pchip nor a spline's antiderivative.
 */
final class PiecewisePolynomial {
    private final double[] knots;

    /** As {@code [piece][power]}. */
    private final double[][] pieces;

    /** The piece at the start of each of as many equal buckets as there are knots. A search of all knots would take a third of a study's time. */
    private final int[] pieceOfBucket;

    private final double bucketsPerUnit;

    private PiecewisePolynomial(double[] knots, double[][] pieces) {
        this.knots = knots;
        this.pieces = pieces;
        bucketsPerUnit = knots.length / lastKnot();
        pieceOfBucket = new int[knots.length + 2];
        int piece = 0;
        for (int bucket = 0; bucket < pieceOfBucket.length; bucket++) {
            while (piece + 1 < knots.length && bucketOf(knots[piece + 1]) < bucket) {
                piece++;
            }
            pieceOfBucket[bucket] = piece;
        }
    }

    private int bucketOf(double x) {
        return Math.max(0, Math.min(knots.length, (int) (x * bucketsPerUnit)));
    }

    /** The monotone cubic of SciPy's and MATLAB's pchip, through points that never fall. It is constant after the last. */
    static PiecewisePolynomial pchip(double[] x, double[] y) {
        int last = x.length - 1;
        double[] widths = new double[last];
        double[] secants = new double[last];
        Arrays.setAll(widths, i -> x[i + 1] - x[i]);
        Arrays.setAll(secants, i -> (y[i + 1] - y[i]) / widths[i]);
        double[] slopes = slopes(widths, secants);
        double[][] pieces = new double[x.length][];
        for (int i = 0; i < last; i++) {
            double cubic = (slopes[i] + slopes[i + 1] - 2 * secants[i]) / widths[i];
            pieces[i] = new double[] {y[i], slopes[i], (secants[i] - slopes[i]) / widths[i] - cubic, cubic / widths[i]};
        }
        pieces[last] = new double[] {y[last], 0, 0, 0};
        return new PiecewisePolynomial(x, pieces);
    }

    /** Inside, the weighted harmonic mean of the two secants (Fritsch and Butland, SIAM J. Sci. Stat. Comput. 5, 1984). */
    private static double[] slopes(double[] widths, double[] secants) {
        int last = widths.length;
        if (last == 1) {
            return new double[] {secants[0], secants[0]};
        }
        double[] slopes = new double[last + 1];
        for (int i = 1; i < last; i++) {
            double left = 2 * widths[i] + widths[i - 1];
            double right = widths[i] + 2 * widths[i - 1];
            // A flat side divides by 0, which rightly gives a slope of 0.
            slopes[i] = (left + right) / (left / secants[i - 1] + right / secants[i]);
        }
        slopes[0] = endSlope(widths[0], widths[1], secants[0], secants[1]);
        slopes[last] = endSlope(widths[last - 1], widths[last - 2], secants[last - 1], secants[last - 2]);
        return slopes;
    }

    /** That of the parabola through the three outer points, kept within what leaves the cubic monotone. */
    private static double endSlope(double width, double nextWidth, double secant, double nextSecant) {
        return Numbers.clamp(
                ((2 * width + nextWidth) * secant - width * nextSecant) / (width + nextWidth), 0, 3 * secant);
    }

    PiecewisePolynomial derivative() {
        double[][] slopes = new double[pieces.length][pieces[0].length - 1];
        for (int i = 0; i < pieces.length; i++) {
            for (int power = 1; power < pieces[i].length; power++) {
                slopes[i][power - 1] = power * pieces[i][power];
            }
        }
        return new PiecewisePolynomial(knots, slopes);
    }

    /** The integral from the first knot. */
    PiecewisePolynomial antiderivative() {
        PiecewisePolynomial integral = new PiecewisePolynomial(knots, new double[pieces.length][pieces[0].length + 1]);
        for (int i = 0; i < pieces.length; i++) {
            integral.pieces[i][0] = i == 0 ? 0 : integral.at(i - 1, knots[i]);
            for (int power = 0; power < pieces[i].length; power++) {
                integral.pieces[i][power + 1] = pieces[i][power] / (power + 1);
            }
        }
        return integral;
    }

    int pieceAt(double x) {
        int bucket = bucketOf(x);
        int found = Arrays.binarySearch(knots, pieceOfBucket[bucket], pieceOfBucket[bucket + 1] + 1, x);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    double endOf(int piece) {
        return piece + 1 < knots.length ? knots[piece + 1] : Double.POSITIVE_INFINITY;
    }

    double lastKnot() {
        return knots[knots.length - 1];
    }

    /** It is 0 up to the first knot. */
    double at(double x) {
        return x <= knots[0] ? 0 : at(pieceAt(x), x);
    }

    double at(int piece, double x) {
        double[] powers = pieces[piece];
        double since = x - knots[piece];
        double sum = 0;
        for (int power = powers.length - 1; power >= 0; power--) {
            sum = sum * since + powers[power];
        }
        return sum;
    }
}
