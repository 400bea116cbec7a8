package org.vesilink.figure;

import org.vesilink.support.Numbers;

/** The part of an axis in view, in shares of its full range. Zooming far in or out stops at a limit. */
public record Zoom(double from, double to) {
    public static final Zoom WHOLE = new Zoom(0, 1);
    private static final double NARROWEST = 1e-6;
    private static final double REACH = 2;

    /** Scales the view by {@code factor} about a point, given as a share of the view. */
    public Zoom scaled(double factor, double about) {
        double span = (to - from) * factor;
        return new Zoom(from + about * (to - from - span), from + about * (to - from - span) + span);
    }

    /** Moves the view by a share of its own length. */
    public Zoom moved(double share) {
        return new Zoom(from + share * (to - from), to + share * (to - from));
    }

    /** The nearest view that shows no value which the axis's quantity cannot take. */
    public Zoom within(Axis axis) {
        double lowest = Numbers.clamp(axis.fraction(axis.quantity().least()), -REACH, 0);
        double highest = Numbers.clamp(axis.fraction(axis.quantity().most()), 1, 1 + REACH);
        double span = Numbers.clamp(to - from, NARROWEST, highest - lowest);
        double start = Numbers.clamp(from, lowest, highest - span);
        return Math.abs(start) + Math.abs(span - 1) < 1e-9 ? WHOLE : new Zoom(start, start + span);
    }

    public Axis apply(Axis axis) {
        Zoom view = within(axis);
        return view.equals(WHOLE)
                ? axis
                : axis.between(
                        Math.max(
                                axis.valueAt(view.from),
                                Math.min(axis.min(), axis.quantity().least())),
                        Math.min(
                                axis.valueAt(view.to),
                                Math.max(axis.max(), axis.quantity().most())));
    }
}
