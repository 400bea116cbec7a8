package org.vesilink.figure;

import java.util.Arrays;
import org.vesilink.modulation.Scheme;

/**
 * How a line is drawn.
 *
 * @param weight its width, as a multiple of a data curve's
 */
public record Pen(Ink ink, Dash dash, double weight, double opacity) {
    /** A dash pattern, in line widths. */
    public enum Dash {
        SOLID,
        DASHED(4, 2),
        DOTTED(1.2, 1.6),
        DASH_DOT(5, 1.6, 1.2, 1.6),
        LONG(8, 3);

        private final double[] pattern;

        Dash(double... pattern) {
            this.pattern = pattern;
        }

        public double[] lengths(double lineWidth) {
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
        return switch (scheme) {
            case OOK -> solid(Ink.OOK);
            case OOK_GI -> solid(Ink.OOK_GI).dashed(Dash.DOTTED);
            case MAM -> solid(Ink.MAM).dashed(Dash.DASHED);
            case MEM -> solid(Ink.MEM).dashed(Dash.DASH_DOT);
        };
    }

    public Pen dashed(Dash value) {
        return new Pen(ink, value, weight, opacity);
    }

    public Pen weighted(double value) {
        return new Pen(ink, dash, value, opacity);
    }

    public Pen faint() {
        return new Pen(ink, dash, weight, 0.33);
    }
}
