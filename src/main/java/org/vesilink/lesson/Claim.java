package org.vesilink.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/** An inequality between numbers of the model, such as {@code 3 * ber.mam < ber.ook}. */
public final class Claim {
    private final String source;
    private final boolean leftIsSmaller;
    private final Product left;
    private final Product right;

    /** One side: a plain number times some of the model's. */
    private record Product(double constant, List<Fact> facts) {
        static Product parse(String key, String side, List<Scheme> schemes) {
            double constant = 1;
            List<Fact> facts = new ArrayList<>();
            for (String factor : side.split("\\*", -1)) {
                OptionalDouble number = Quantities.parse(key, factor, Unit.NONE);
                if (number.isPresent()) {
                    constant *= number.getAsDouble();
                } else {
                    facts.add(Fact.named(factor.strip(), schemes));
                }
            }
            return new Product(constant, facts);
        }

        double value(Measurements first, Measurements now) {
            return facts.stream().mapToDouble(fact -> fact.value(first, now)).reduce(constant, (a, b) -> a * b);
        }

        /** A plain number gets the unit of what it is compared with. */
        String words(Product other) {
            if (facts.isEmpty() && other.facts.size() == 1) {
                return other.facts.get(0).wording().apply(constant);
            }
            Stream<String> number =
                    constant == 1 && !facts.isEmpty() ? Stream.empty() : Stream.of(Numbers.pretty(constant, 4));
            return Stream.concat(number, facts.stream().map(Fact::label)).collect(Collectors.joining(" × "));
        }
    }

    /** @param key the file's key that it stands under, for complaints */
    Claim(String key, String source, List<Scheme> schemes) {
        String[] sides = source.split("[<>]", -1);
        if (sides.length != 2) {
            throw InputException.notAllowed(
                    key, InputException.quote(source), "one < or >, as in \"3 * ber.mam < ber.ook\"");
        }
        this.source = source;
        leftIsSmaller = source.contains("<");
        left = Product.parse(key, sides[0], schemes);
        right = Product.parse(key, sides[1], schemes);
    }

    /** A claim about an undefined number does not hold. */
    public boolean holds(Measurements first, Measurements now) {
        double leftValue = left.value(first, now);
        double rightValue = right.value(first, now);
        return leftIsSmaller ? leftValue < rightValue : leftValue > rightValue;
    }

    /** For a student to read, as in "Bit duration below 2.5 s". */
    public String words() {
        return left.words(right) + (leftIsSmaller ? " below " : " above ") + right.words(left);
    }

    /** The present values of the numbers that it names, in their order. */
    public String values(Measurements first, Measurements now) {
        return Stream.concat(left.facts.stream(), right.facts.stream())
                .map(fact -> fact.say(first, now))
                .collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return source;
    }
}
