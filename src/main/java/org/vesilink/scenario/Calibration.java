package org.vesilink.scenario;

import java.util.List;
import java.util.Locale;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** Measured values are compared with scale × signal(t − delay) + offset. The offset is in their unit, and the delay in seconds. */
public record Calibration(double scale, double offset, double delay) {
    public static final Calibration NONE = new Calibration(1, 0, 0);

    public Calibration {
        if (!Double.isFinite(scale) || !Double.isFinite(offset) || !Double.isFinite(delay)) {
            throw new InputException("scale, offset and delay must be finite numbers.");
        }
    }

    /** One of the three. */
    public enum Term implements Keyed {
        SCALE,
        OFFSET,
        DELAY;

        public static final List<Term> ALL = List.of(values());

        @Override
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String label() {
            return name().charAt(0) + key().substring(1);
        }
    }

    public double get(Term term) {
        return switch (term) {
            case SCALE -> scale;
            case OFFSET -> offset;
            case DELAY -> delay;
        };
    }

    public Calibration with(Term term, double value) {
        return switch (term) {
            case SCALE -> new Calibration(value, offset, delay);
            case OFFSET -> new Calibration(scale, value, delay);
            case DELAY -> new Calibration(scale, offset, value);
        };
    }
}
