package org.vesilink.parameter;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.InputException;

/** A value for every parameter, each within its limits and all consistent with each other. Immutable. */
public final class Parameters {
    public static final Parameters DEFAULTS =
            new Parameters(Parameter.ALL.stream().map(Parameter::defaultValue).toArray(Value[]::new));

    /** A batch's factors are cut at this many standard deviations. */
    public static final double CUT = 3;

    private final Value[] values;

    private Parameters(Value[] values) {
        this.values = values;
        double length = number(Parameter.WINDOW_END) - number(Parameter.WINDOW_START);
        if (length < 1e-6 || length > 1 + 1e-9) {
            throw InputException.notAllowed(
                    "window",
                    "[" + show(Parameter.WINDOW_START) + ", " + show(Parameter.WINDOW_END) + "]",
                    "one that ends after it starts, lies within 0 to 2 and is at most 1 long");
        }
        double radius = number(Parameter.VESICLE_RADIUS);
        double touching = radius + number(Parameter.RECEIVER_RADIUS);
        if (number(Parameter.DISTANCE) <= touching * (1 + 1e-12)) {
            throw new InputException("The vesicle and the receiver overlap: the " + Parameter.DISTANCE.field() + " of "
                    + show(Parameter.DISTANCE) + " must exceed vesicleRadius + receiverRadius = "
                    + Unit.MICROMETRE.show(touching, 4) + ".");
        }
        if (is(Parameter.RADIUS_MEANS, Keyword.OUTER) && radius - number(Parameter.MEMBRANE_THICKNESS) < 0.999e-9) {
            throw InputException.notAllowed(
                    Parameter.MEMBRANE_THICKNESS.field(),
                    show(Parameter.MEMBRANE_THICKNESS),
                    "at least 1 nm less than the outer vesicleRadius of " + show(Parameter.VESICLE_RADIUS));
        }
        double smallest = radius * number(Parameter.RADIUS_FACTOR) * Math.exp(-CUT * sigma(Parameter.RADIUS_SPREAD));
        if (is(Parameter.RADIUS_MEANS, Keyword.OUTER) && smallest - number(Parameter.MEMBRANE_THICKNESS) < 0.999e-9) {
            throw new InputException(
                    "With radiusMeans = outer, this radiusSpread or radiusFactor leaves the smallest vesicle ("
                            + Unit.NANOMETRE.show(smallest, 3) + ") without an inside.");
        }
    }

    /** A warning if vesicles that are larger than the nominal one would reach into the receiver. Released files may hold such values. */
    public Optional<String> overlap() {
        double largest = number(Parameter.VESICLE_RADIUS)
                * number(Parameter.RADIUS_FACTOR)
                * Math.exp(CUT * sigma(Parameter.RADIUS_SPREAD));
        if (largest + number(Parameter.RECEIVER_RADIUS) < number(Parameter.DISTANCE)) {
            return Optional.empty();
        }
        String subject = number(Parameter.RADIUS_SPREAD) > 0
                ? "With this radiusSpread and radiusFactor, the largest vesicle"
                : "With this radiusFactor, the vesicle";
        return Optional.of(
                subject + " (radius " + Unit.MICROMETRE.show(largest, 3)
                        + ") would overlap the receiver. The channel is the nominal vesicle's, and ignores that; raise the distance.");
    }

    /** The standard deviation of a factor's logarithm. */
    public double sigma(Parameter spread) {
        return Math.sqrt(Math.log1p(number(spread) * number(spread)));
    }

    /** Whether the transmitter is no vesicle. The vesicle's parameters then set only its rate of release. */
    public boolean isIdeal() {
        return !is(Parameter.TRANSMITTER, Keyword.VESICLE);
    }

    /** Whether the transmitters vary. Ideal ones never do. */
    public boolean hasSpread() {
        return !isIdeal() && Parameter.SPREADS.stream().anyMatch(spread -> number(spread) > 0);
    }

    /** With all vesicles alike. */
    public Parameters withoutSpread() {
        return hasSpread()
                ? with(Parameter.SPREADS.stream().collect(Collectors.toMap(spread -> spread, Parameter::defaultValue)))
                : this;
    }

    public int vesicles() {
        return (int) number(Parameter.VESICLES);
    }

    public Value get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    /** The SI value of a parameter that is set to a number. */
    public double number(Parameter parameter) {
        return ((Value.Amount) get(parameter)).si();
    }

    public boolean is(Parameter parameter, Keyword keyword) {
        return get(parameter) == keyword;
    }

    public String show(Parameter parameter) {
        return parameter.show(get(parameter));
    }

    public Parameters with(Parameter parameter, double si) {
        return with(parameter, new Value.Amount(si));
    }

    public Parameters with(Parameter parameter, Value value) {
        return with(Map.of(parameter, value));
    }

    /** Applies all changes before checking that they fit together, so their order does not matter. */
    public Parameters with(Map<Parameter, Value> changes) {
        Value[] changed = values.clone();
        changes.forEach((parameter, value) -> {
            parameter.check(value);
            changed[parameter.ordinal()] = value;
        });
        return new Parameters(changed);
    }

    /** Whether the receiver counts for exactly each bit. */
    public boolean hasPapersWindow() {
        return number(Parameter.WINDOW_START) == 0 && number(Parameter.WINDOW_END) == 1;
    }

    public Parameters reset(Parameter parameter) {
        return with(parameter, parameter.defaultValue());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** Lists what differs from the defaults. */
    @Override
    public String toString() {
        return Parameter.ALL.stream()
                .filter(p -> !get(p).equals(p.defaultValue()))
                .map(p -> p.key() + "=" + get(p).key())
                .collect(Collectors.joining(" ", "[", "]"));
    }
}
