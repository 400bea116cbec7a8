package org.vesilink.design;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Range;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.KeyedSettings;
import org.vesilink.scenario.Limits;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/**
 * A parameter and the values, in SI units, that a sweep gives it.
 *
 * @param listed the values, rising, if the user has listed them; empty if they are evenly spaced
 */
public record SweepAxis(Parameter parameter, double from, double to, int count, boolean log, List<Double> listed) {

    public SweepAxis(Parameter parameter, double from, double to, int count, boolean log) {
        this(parameter, from, to, count, log, List.of());
    }

    public static SweepAxis of(Parameter parameter, List<Double> values, boolean log) {
        if (values.isEmpty() || values.size() > Limits.SWEEP_STEPS) {
            throw InputException.notAllowed(
                    parameter.field(), "a list of " + values.size() + " values", "1 to " + Limits.SWEEP_STEPS);
        }
        List<Double> rising = values.stream().distinct().sorted().toList();
        return new SweepAxis(parameter, rising.get(0), rising.get(rising.size() - 1), rising.size(), log, rising);
    }

    public SweepAxis {
        for (double end : new double[] {from, to}) {
            if (!Double.isFinite(end) || !parameter.range().contains(end)) {
                throw InputException.notAllowed(
                        parameter.field(),
                        parameter.show(new Value.Amount(end)) + " as an end of a sweep",
                        "a finite number from " + parameter.range().describe());
            }
        }
        if (from == to && count > 1) {
            throw new InputException(parameter.field() + ": the sweep's two ends are the same.");
        }
        if (log && Math.min(from, to) <= 0) {
            throw InputException.notAllowed(
                    parameter.field(), "0 in a logarithmic sweep", "ends above 0, or a linear sweep");
        }
    }

    /** Reads KEY=FROM:TO:COUNT[:log] or KEY=V1,V2,… Ends given as a pH are stepped evenly in pH. */
    public static SweepAxis parse(String field, String text) {
        if (text.matches("[^=]+=[^:]*")) {
            String[] sides = text.split("=", 2);
            Parameter listed = Parameter.byKey(sides[0]);
            return of(
                    listed,
                    KeyedSettings.items(sides[1]).stream()
                            .map(item ->
                                    parseEnd(listed, item, listed.range().unit().si()))
                            .toList(),
                    false);
        }
        Matcher parts = Pattern.compile("(?i)([^=]+)=([^:]+):([^:]+):([^:]+)(?::\\s*(log|lin|linear)\\s*)?")
                .matcher(text);
        if (!parts.matches()) {
            throw InputException.notAllowed(
                    field, InputException.quote(text), "KEY=FROM:TO:COUNT, KEY=FROM:TO:COUNT:log or KEY=V1,V2,…");
        }
        Parameter parameter = Parameter.byKey(parts.group(1));
        Unit bare = parameter.range().unit().si();
        return new SweepAxis(
                parameter,
                parseEnd(parameter, parts.group(2), bare),
                parseEnd(parameter, parts.group(3), bare),
                parseCount(field + " count", parts.group(4)),
                "log".equalsIgnoreCase(parts.group(5))
                        || Stream.of(parts.group(2), parts.group(3))
                                .map(Quantities::unitOf)
                                .anyMatch(Unit.PH.symbol()::equalsIgnoreCase));
    }

    /** What else the ends of an axis that {@link #parse} accepts may have meant. */
    public static List<String> ambiguities(String text) {
        String[] parts = text.split("[=:]", -1);
        return (parts.length == 2 ? KeyedSettings.items(parts[1]).stream() : Stream.of(parts[1], parts[2]))
                .flatMap(end -> Parameter.byKey(parts[0]).ambiguity(end).stream())
                .distinct()
                .toList();
    }

    public static double parseEnd(Parameter parameter, String text, Unit bare) {
        if (parameter.parse(text, bare) instanceof Value.Amount amount) {
            return amount.si();
        }
        throw InputException.notAllowed(
                parameter.field(), InputException.quote(text) + " as an end of a sweep", "a number");
    }

    public static int parseCount(String field, String text) {
        return (int) Quantities.parseWhole(field, text, 1, Limits.SWEEP_STEPS);
    }

    /** The slider's range. */
    public static SweepAxis usual(Parameter parameter, int count) {
        Range range = parameter.range();
        return new SweepAxis(parameter, range.sliderMin(), range.sliderMax(), count, range.logarithmic());
    }

    public double value(int index) {
        return listed.isEmpty() ? parameter.nearest(Numbers.step(from, to, index, count, log)) : listed.get(index);
    }
}
