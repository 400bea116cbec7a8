package org.vesilink.scenario;

import java.util.Optional;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/** What the user has set of one axis. The limits are in SI units, and an empty label removes the chart's own. */
public record AxisEdits(Optional<String> label, Optional<Double> from, Optional<Double> to, Optional<Boolean> log) {

    public static final AxisEdits NONE =
            new AxisEdits(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** Limits stay well inside the range of a double, so that ticks can be computed in any unit. */
    private static final double LARGEST = 1e100;

    private static final double SMALLEST = 1e-290;

    public AxisEdits withLabel(Optional<String> value) {
        return new AxisEdits(value, from, to, log);
    }

    public AxisEdits withFrom(Optional<Double> value) {
        return new AxisEdits(label, value, to, log);
    }

    public AxisEdits withTo(Optional<Double> value) {
        return new AxisEdits(label, from, value, log);
    }

    public AxisEdits withLog(Optional<Boolean> value) {
        return new AxisEdits(label, from, to, value);
    }

    /** Whether there is room for ticks between two limits. */
    public static boolean isRange(double low, double high) {
        return high - low > 1e-9 * Math.max(Math.abs(low), Math.abs(high));
    }

    /**
     * Refuses what no axis can show.
     *
     * @param logUnlessEdited whether the chart's own axis is logarithmic
     */
    public void require(String place, boolean logUnlessEdited) {
        label.ifPresent(text -> Names.requireLabel(place + ".label", text));
        boolean logarithmic = log.orElse(logUnlessEdited);
        from.ifPresent(limit -> requireLimit(place + ".from", limit, logarithmic));
        to.ifPresent(limit -> requireLimit(place + ".to", limit, logarithmic));
        if (from.isPresent() && to.isPresent() && !isRange(from.get(), to.get())) {
            throw new InputException(place + ": from (" + Numbers.format(from.get(), 6) + ") must be below to ("
                    + Numbers.format(to.get(), 6) + ").");
        }
    }

    private static void requireLimit(String field, double limit, boolean logarithmic) {
        if (logarithmic && limit <= 0) {
            throw InputException.notAllowed(
                    field, Numbers.format(limit, 6) + " on a logarithmic axis", "a value above 0, or set log to false");
        }
        if (limit != 0 && !(Math.abs(limit) >= SMALLEST && Math.abs(limit) <= LARGEST)) {
            throw InputException.notAllowed(field, Numbers.format(limit, 6), "a size from 1e-290 to 1e100");
        }
    }
}
