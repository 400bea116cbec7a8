package org.vesilink.modulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/**
 * A moment within a bit: "0.3 s", "25%" or one of the modulation's times. A leading minus counts back from the bit's end.
 *
 * @param amount the seconds, the share of the bit, or the factor on a named time
 */
public record Moment(Kind kind, double amount, boolean fromEnd) {
    public static final Moment START = new Moment(Kind.SHARE, 0, false);
    public static final Moment END = new Moment(Kind.SHARE, 1, false);

    /** A named kind has the parameter that sets it. */
    public enum Kind {
        SECONDS("", null),
        SHARE("", null),
        LOAD_TIME("loadTime", Parameter.LOAD_TIME),
        DELOAD_TIME("deloadTime", Parameter.DELOAD_TIME),
        GUARD_TIME("guardTime", Parameter.GUARD_FRACTION);

        private final String word;
        private final @Nullable Parameter parameter;

        Kind(String word, @Nullable Parameter parameter) {
            this.word = word;
            this.parameter = parameter;
        }
    }

    /** A bare number is in seconds. */
    public static Moment parse(String field, String text) {
        String rest = text.replaceFirst("^[\\s\\h]*[-−–]", "");
        boolean fromEnd = rest.length() < text.length();
        for (Kind kind : Kind.values()) {
            OptionalDouble factor = kind.parameter == null ? OptionalDouble.empty() : factorOn(kind.word, field, rest);
            if (factor.isPresent()) {
                return new Moment(kind, factor.getAsDouble(), fromEnd);
            }
        }
        boolean share = rest.contains("%");
        double amount =
                Quantities.parse(field, rest, share ? Unit.NONE : Unit.SECOND).orElse(Double.NaN);
        if (!(amount >= 0 && Double.isFinite(amount))) {
            throw InputException.notAllowed(
                    field,
                    InputException.quote(text),
                    "a time (\"0.3 s\"), a share of the bit (\"25%\"), loadTime, deloadTime or guardTime, or a multiple (\"1.3*loadTime\"), with a minus to count back from the end");
        }
        return new Moment(share ? Kind.SHARE : Kind.SECONDS, amount, fromEnd);
    }

    /** Empty unless the text is this word, alone or with a factor on either side. */
    private static OptionalDouble factorOn(String word, String field, String text) {
        List<String> sides = new ArrayList<>(List.of(text.split("[*×·]", -1)));
        if (!sides.removeIf(side -> Keyed.fold(side).equals(Keyed.fold(word)))
                || text.split("[*×·]", -1).length > sides.size() + 1
                || sides.size() > 1) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                sides.isEmpty()
                        ? 1
                        : Quantities.parse(field + ", the factor on " + word, sides.get(0), Unit.NONE, 0, 1000));
    }

    public boolean isMultiple() {
        return isNamed() && amount != 1;
    }

    /** For a moment that is a share of the bit: that share from the bit's start. */
    double share() {
        return fromEnd ? 1 - amount : amount;
    }

    boolean isNamed() {
        return kind.parameter != null;
    }

    boolean uses(Parameter parameter) {
        return kind.parameter == parameter;
    }

    /** The text that {@link #parse} reads back. */
    public String text() {
        return (fromEnd ? "-" : "")
                + switch (kind) {
                    case SECONDS -> Numbers.exact(amount) + " s";
                    case SHARE -> Numbers.format(BigDecimal.valueOf(amount).movePointRight(2)) + "%";
                    default -> (isMultiple() ? Numbers.exact(amount) + "*" : "") + kind.word;
                };
    }

    /** A moment of the same sort at another time within a bit. A named time becomes one in seconds, and the bit's ends stay exact. */
    public Moment movedTo(double seconds, double bitDuration) {
        if (seconds <= 0 || seconds >= bitDuration) {
            return seconds <= 0 ? START : END;
        }
        double own = fromEnd ? bitDuration - seconds : seconds;
        return kind == Kind.SHARE
                ? new Moment(kind, Math.round(200 * own / bitDuration) / 200.0, fromEnd)
                : new Moment(Kind.SECONDS, Numbers.round(own, 3), fromEnd);
    }
}
