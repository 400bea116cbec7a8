package org.vesilink.channel;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.Chebyshev;

/**
 * A fast path for F or F′: a polynomial of degree 8 on each half of an octave of age, fitted when first asked for. Its
 * error is below 1e-8 of the function's peak. Threads that race to fit a piece store equal values.
 */
final class ArrivalTable {
    private static final int DEGREE = 8;
    /** Shifting a double's bits by this leaves its exponent and first binary digit. */
    private static final int SHIFT = 51;

    private final DoubleUnaryOperator function;
    private final double earliest;
    private final long firstPiece;
    private final @Nullable Piece[] pieces;

    private record Piece(double centre, double scale, double[] powers) {}

    /** The function counts as 0 before {@code earliest}. */
    ArrivalTable(DoubleUnaryOperator function, double earliest, double latest) {
        this.function = function;
        this.earliest = earliest;
        firstPiece = pieceOf(earliest);
        pieces = new Piece[(int) Math.max(0, pieceOf(latest) - firstPiece + 2)];
    }

    private static long pieceOf(double age) {
        return Double.doubleToRawLongBits(age) >>> SHIFT;
    }

    double at(double age) {
        if (age <= earliest) {
            return 0;
        }
        int index = (int) (pieceOf(age) - firstPiece);
        Piece piece = pieces[index];
        if (piece == null) {
            piece = fit(firstPiece + index);
            pieces[index] = piece;
        }
        double x = (age - piece.centre) * piece.scale;
        double square = x * x;
        double[] p = piece.powers;
        return p[0]
                + square * (p[2] + square * (p[4] + square * (p[6] + square * p[8])))
                + x * (p[1] + square * (p[3] + square * (p[5] + square * p[7])));
    }

    private Piece fit(long piece) {
        double from = Double.longBitsToDouble(piece << SHIFT);
        double half = (Double.longBitsToDouble((piece + 1) << SHIFT) - from) / 2;
        double[] values = new double[DEGREE + 1];
        for (int i = 0; i <= DEGREE; i++) {
            values[i] = function.applyAsDouble(from + half * (1 + Chebyshev.node(i, DEGREE)));
        }
        return new Piece(from + half, 1 / half, Chebyshev.toPowers(Chebyshev.fit(values)));
    }
}
