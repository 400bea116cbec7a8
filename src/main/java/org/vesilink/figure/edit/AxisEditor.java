package org.vesilink.figure.edit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.AxisEdits;
import org.vesilink.support.InputException;

/** Applies the user's label, limits and scale to one of a panel's axes, and converts the limits from SI units. */
public record AxisEditor(Panel panel, boolean horizontal) {

    /** A linear axis that is made logarithmic begins at its smallest positive value, but shows at most this ratio. */
    private static final double WIDEST_RATIO = 1e6;

    public Axis axis() {
        return horizontal ? panel.x() : panel.y();
    }

    /** The unit that the axis is drawn in. Measured pH values are plain numbers, while a swept pH stands for a concentration. */
    public Unit unit() {
        return Arrays.stream(Unit.values())
                .filter(unit -> unit.symbol().equals(axis().unit()))
                .filter(unit -> unit != Unit.PH || panel.topic() == Topic.SWEEP)
                .findFirst()
                .orElse(Unit.NONE);
    }

    /** Whether a higher value in SI units is drawn lower. */
    public boolean isReversed() {
        return unit() == Unit.PH;
    }

    /** Limits that the axis cannot take are left out, and reported. */
    Axis edited(AxisEdits edits, String place, Remarks remarks) {
        Axis axis = edits.label().isPresent() ? axis().withLabel(edits.label()) : axis();
        if (edits.withLabel(Optional.empty()).equals(AxisEdits.NONE) || panel.isBlank()) {
            return axis;
        }
        if (!axis.categories().isEmpty()) {
            remarks.warn(place + ": this axis lists names, so from, to and log have no effect.");
            return axis;
        }
        try {
            edits.require(place, axis.log() || isReversed());
        } catch (InputException refused) {
            remarks.refuse(refused.getMessage());
            return axis;
        }
        boolean log = edits.log().orElse(axis.log());
        double high =
                (isReversed() ? edits.from() : edits.to()).map(unit()::fromSi).orElse(axis.max());
        double low = (isReversed() ? edits.to() : edits.from())
                .map(unit()::fromSi)
                .orElseGet(() ->
                        log && axis.min() <= 0 ? Math.max(smallestPositive(high), high / WIDEST_RATIO) : axis.min());
        if (!AxisEdits.isRange(low, high) || (log && low <= 0)) {
            remarks.warn(place + ": the axis would run from " + axis.show(low) + " to " + axis.show(high)
                    + ", so it keeps its own range. Give both from and to, in SI units.");
            return axis;
        }
        return axis.withScale(low, high, log);
    }

    private double smallestPositive(double high) {
        DoubleStream ofLines =
                panel.marks(Mark.Line.class).flatMapToDouble(line -> Arrays.stream(horizontal ? line.x() : line.y()));
        DoubleStream ofDots =
                panel.marks(Mark.Dots.class).flatMapToDouble(dots -> Arrays.stream(horizontal ? dots.x() : dots.y()));
        return DoubleStream.concat(ofLines, ofDots)
                .filter(value -> value > 0 && value < high / 2)
                .min()
                .orElse(high / 1000);
    }
}
