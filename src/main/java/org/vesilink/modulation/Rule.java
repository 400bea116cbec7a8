package org.vesilink.modulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.parameter.Parameter;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** When the LED is on in a bit whose neighbours match a pattern. */
public record Rule(BitPattern bits, List<Stretch> on) {
    public static final int MOST_STRETCHES = 4;

    /** It is empty if it ends before it starts. */
    public record Stretch(Moment from, Moment to) {
        /** Whether it is empty at every bit duration and for every vesicle. */
        public boolean isAlwaysEmpty() {
            if (from.kind() != to.kind()) {
                return from.equals(Moment.END) || to.equals(Moment.START);
            }
            if (from.kind() == Moment.Kind.SHARE) {
                return Math.max(0, from.share()) >= Math.min(1, to.share());
            }
            return from.fromEnd() == to.fromEnd()
                    && (from.fromEnd() ? from.amount() <= to.amount() : from.amount() >= to.amount());
        }

        public String text() {
            return from.text() + " to " + to.text();
        }
    }

    public Rule {
        on = List.copyOf(on);
        if (on.size() > MOST_STRETCHES) {
            throw InputException.notAllowed("on", "a list of " + on.size() + " stretches", "at most " + MOST_STRETCHES);
        }
    }

    /** From a pattern, and stretches as {@link #stretches} reads them. */
    public static Rule of(String pattern, String on) {
        return new Rule(BitPattern.parse("bits", pattern), stretches("on", on));
    }

    /** Reads one line such as "0% to 30%; -0.5 s to 100%", or "off". */
    public static List<Stretch> stretches(String field, String line) {
        return Arrays.stream(Keyed.fold(line).equals("off") ? new String[0] : line.split(";", -1))
                .filter(part -> !part.isBlank())
                .map(part -> {
                    String[] ends = part.split("(?i)\\bto\\b", -1);
                    if (ends.length != 2) {
                        throw InputException.notAllowed(
                                field,
                                InputException.quote(part.strip()),
                                "FROM to TO, as in \"-0.5 s to 100%\", with semicolons between stretches; or off");
                    }
                    return new Stretch(Moment.parse(field, ends[0].strip()), Moment.parse(field, ends[1].strip()));
                })
                .toList();
    }

    /** Leaves out each rule without which every bit gets the same light. */
    public static List<Rule> withoutRedundant(List<Rule> rules) {
        List<Rule> kept = new ArrayList<>(rules);
        for (int i = rules.size() - 1; i >= 0; i--) {
            List<Rule> others = new ArrayList<>(kept);
            others.remove(i);
            if (lightByContext(others).equals(lightByContext(rules))) {
                kept = others;
            }
        }
        return kept;
    }

    private static List<List<Stretch>> lightByContext(List<Rule> rules) {
        Scheme scheme = Scheme.own("", rules, 0);
        return IntStream.range(0, BitPattern.CONTEXTS)
                .map(scheme::ruleFor)
                .mapToObj(rule -> rule < 0 ? List.<Stretch>of() : rules.get(rule).on)
                .toList();
    }

    /** The line that {@link #stretches} reads back. */
    public String line() {
        return on.isEmpty() ? "off" : on.stream().map(Stretch::text).collect(Collectors.joining("; "));
    }

    boolean uses(Parameter parameter) {
        return on.stream().anyMatch(stretch -> stretch.from.uses(parameter) || stretch.to.uses(parameter));
    }
}
