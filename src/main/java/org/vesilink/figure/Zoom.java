package org.vesilink.figure;

import org.vesilink.support.Numbers;

/** The part of an axis in view, in shares of its full range. Zooming far in or out stops at a limit. */
public record Zoom(double from, double to) {
    public static final Zoom WHOLE = new Zoom(0, 1);
    private static final double NARROWEST = 1e-6;
    private static final double REACH = 2;

    /** Scales the view by {@code factor} about a point, given as a share of the view. */
    public Zoom scaled(double factor, double about) {
        double span = Numbers.clamp((to - from) * factor, NARROWEST, 1 + 2 * REACH);
        return placed(from + about * (to - from - span), span);
    }

    /** Moves the view by a share of its own length. */
    public Zoom moved(double share) {
        return placed(from + share * (to - from), to - from);
    }

    private static Zoom placed(double from, double span) {
        double start = Numbers.clamp(from, -REACH, 1 + REACH - span);
        return new Zoom(start, start + span);
    }

    public Axis apply(Axis axis) {
        return equals(WHOLE) ? axis : axis.between(axis.valueAt(from), axis.valueAt(to));
    }
}
