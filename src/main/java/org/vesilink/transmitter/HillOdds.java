package org.vesilink.transmitter;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The solver's fast path for (C/K)ⁿ. A logarithm and an exponential took half of a step, and no library has a power with a fixed exponent.
 * The power is the product of one table entry for the binary exponent of C/K, one for its first binary digits, and a binomial series for
 * the rest. Its relative error is below 1e-12. Immutable.
 */
final class HillOdds {
    /** The series needs n·2^−DIGITS to be small. */
    private static final double STEEPEST = 32;

    private static final int DIGITS = 6;
    private static final int REST = 52 - DIGITS;
    private static final int LOWEST_OCTAVE = -12;
    private static final int OCTAVES = 20;
    private static final double[] INVERSE_CENTRES =
            IntStream.range(0, 1 << DIGITS).mapToDouble(i -> 1 / centre(i)).toArray();

    private final double coefficient;
    private final double inverseHalf;
    private final double[] byOctave;
    private final double[] byDigits;
    private final double[] series = new double[10];

    HillOdds(Hill hill) {
        coefficient = hill.coefficient();
        inverseHalf = 1 / hill.halfActivation();
        boolean tabled = coefficient != 3 && coefficient <= STEEPEST;
        byOctave = new double[tabled ? OCTAVES : 0];
        byDigits = new double[tabled ? 1 << DIGITS : 0];
        Arrays.setAll(byOctave, i -> Math.pow(Math.scalb(1.0, LOWEST_OCTAVE + i), coefficient));
        Arrays.setAll(byDigits, i -> Math.pow(centre(i), coefficient));
        Arrays.setAll(series, k -> k == 0 ? 1 : series[k - 1] * (coefficient - k + 1) / k);
    }

    private static double centre(int digits) {
        return 1 + (digits + 0.5) / (1 << DIGITS);
    }

    /** H(C), as {@link Hill#activation} gives it for a finite n. */
    double activation(double protons) {
        if (protons <= 0) {
            return 0;
        }
        double ratio = protons * inverseHalf;
        double odds = coefficient == 3 ? ratio * ratio * ratio : power(ratio);
        return odds > 1e17 ? 1 : odds / (1 + odds);
    }

    private double power(double ratio) {
        long bits = Double.doubleToRawLongBits(ratio);
        int octave = (int) (bits >>> 52) - Double.MAX_EXPONENT - LOWEST_OCTAVE;
        if (octave < 0 || octave >= byOctave.length) {
            return Math.exp(coefficient * Math.log(ratio));
        }
        int digits = (int) (bits >>> REST) & ((1 << DIGITS) - 1);
        double mantissa = Double.longBitsToDouble((bits & ((1L << 52) - 1)) | ((long) Double.MAX_EXPONENT << 52));
        double x = mantissa * INVERSE_CENTRES[digits] - 1;
        double square = x * x;
        double fourth = square * square;
        double[] s = series;
        return byOctave[octave]
                * byDigits[digits]
                * ((1 + x * s[1])
                        + square * (s[2] + x * s[3])
                        + fourth * ((s[4] + x * s[5]) + square * (s[6] + x * s[7]) + fourth * (s[8] + x * s[9])));
    }
}
