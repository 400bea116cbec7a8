package org.vesilink.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.InputException;

/** An inequality between numbers of the model, such as {@code 3 * ber.mam < ber.ook}. */
public final class Claim {
    private final String source;
    private final ToDoubleBiFunction<Measurements, Measurements> smaller;
    private final ToDoubleBiFunction<Measurements, Measurements> larger;

    Claim(String source, List<Scheme> schemes) {
        String[] sides = source.split("[<>]", -1);
        if (sides.length != 2) {
            throw InputException.notAllowed(
                    "claims", InputException.quote(source), "one < or >, as in \"3 * ber.mam < ber.ook\"");
        }
        this.source = source;
        smaller = product(sides[source.contains("<") ? 0 : 1], schemes);
        larger = product(sides[source.contains("<") ? 1 : 0], schemes);
    }

    private static ToDoubleBiFunction<Measurements, Measurements> product(String side, List<Scheme> schemes) {
        List<ToDoubleBiFunction<Measurements, Measurements>> factors = Arrays.stream(side.split("\\*", -1))
                .map(text -> factor(text, schemes))
                .toList();
        return (first, now) -> factors.stream()
                .mapToDouble(factor -> factor.applyAsDouble(first, now))
                .reduce(1, (a, b) -> a * b);
    }

    private static ToDoubleBiFunction<Measurements, Measurements> factor(String text, List<Scheme> schemes) {
        OptionalDouble number = Quantities.parse("claims", text, Unit.NONE);
        return number.isPresent() ? (first, now) -> number.getAsDouble() : Fact.named(text.strip(), schemes)::value;
    }

    /** A claim about an undefined number does not hold. */
    public boolean holds(Measurements first, Measurements now) {
        return smaller.applyAsDouble(first, now) < larger.applyAsDouble(first, now);
    }

    @Override
    public String toString() {
        return source;
    }
}
