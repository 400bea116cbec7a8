package org.vesilink.figure;

import java.util.Arrays;
import org.vesilink.modulation.Scheme;

/**
 * How a line is drawn.
 *
 * @param weight its width, as a multiple of a data curve's
 * @param turns above 1 for curves that coincide: each is then drawn for one stretch in so many, so that none hides the others
 * @param turn which of those stretches is this curve's
 */
public record Pen(Ink ink, Dash dash, double weight, double opacity, int turn, int turns) {
    private static final double TURN = 9;

    public Pen(Ink ink, Dash dash, double weight, double opacity) {
        this(ink, dash, weight, opacity, 0, 1);
    }
    /** A dash pattern, in line widths. The first twelve are the schemes', by their slots. */
    public enum Dash {
        SOLID,
        DOTTED(1.2, 1.6),
        DASHED(4, 2),
        DASH_DOT(5, 1.6, 1.2, 1.6),
        DRAWN_OUT(12, 2),
        DASH_DOT_DOT(5, 1.4, 1.2, 1.4, 1.2, 1.4),
        SHORT(2.4, 1.2),
        LONG_SHORT(9, 1.6, 3, 1.6),
        PAIRED_DOTS(1.2, 1.2, 1.2, 3.6),
        SPARSE(3, 4.5),
        LONG_DOT(10, 1.6, 1.2, 1.6),
        PAIRED_DASHES(4, 1.2, 4, 4),
        LONG(8, 3);

        private final double[] pattern;

        Dash(double... pattern) {
            this.pattern = pattern;
        }

        private double[] lengths(double lineWidth) {
            return Arrays.stream(pattern).map(length -> length * lineWidth).toArray();
        }
    }

    public static Pen solid(Ink ink) {
        return new Pen(ink, Dash.SOLID, 1, 1);
    }

    /** A thin line for a level or a limit. */
    public static Pen guide(Ink ink, Dash dash) {
        return new Pen(ink, dash, 0.6, 1);
    }

    /** The one colour and dash pattern that a scheme has everywhere. */
    public static Pen of(Scheme scheme) {
        return solid(Ink.OF_SCHEMES.get(scheme.slot())).dashed(Dash.values()[scheme.slot()]);
    }

    public Pen withInk(Ink value) {
        return new Pen(value, dash, weight, opacity, turn, turns);
    }

    public Pen dashed(Dash value) {
        return new Pen(ink, value, weight, opacity);
    }

    public Pen weighted(double value) {
        return new Pen(ink, dash, value, opacity);
    }

    public Pen inTurns(int own, int of) {
        return new Pen(ink, dash, weight, opacity, own, of);
    }

    /** The lengths of its dashes and gaps. */
    public double[] dashes(double lineWidth) {
        double stretch = TURN * lineWidth;
        return turns == 1
                ? dash.lengths(Math.max(0.8, weight) * lineWidth)
                : new double[] {0, turn * stretch, stretch, (turns - 1 - turn) * stretch};
    }

    public Pen faint() {
        return withOpacity(0.33);
    }

    public Pen withOpacity(double value) {
        return new Pen(ink, dash, weight, value);
    }
}
