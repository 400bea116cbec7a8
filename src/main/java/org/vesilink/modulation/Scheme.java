package org.vesilink.modulation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vesilink.parameter.Parameter;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/**
 * A modulation scheme: a name and rules. The first rule that matches a bit decides; with none, the LED is off.
 *
 * @param slot its place among all of a scenario's schemes, which gives it its order, colour and dashes; the paper's come first
 * @param preloadedAt the first bits for which {@code start = preloaded} starts it at the proton threshold
 */
public record Scheme(String name, List<Rule> rules, int slot, Optional<BitPattern> preloadedAt, String help)
        implements Keyed, Comparable<Scheme> {
    public static final Scheme OOK =
            paper("OOK", 0, "", "On-off keying: the LED is on for a 1 and off for a 0.", Rule.of("[1]", "0% to 100%"));
    public static final Scheme OOK_GI = paper(
            "OOK-GI",
            1,
            "",
            "On-off keying with a guard interval: the LED goes off early in every 1.",
            Rule.of("[1]", "0% to -guardTime"));
    public static final Scheme MAM = paper(
            "MAM",
            2,
            "[1]",
            "Memory-aware modulation: the LED switches early when the next bit differs.",
            Rule.of("[0]1", "-loadTime to 100%"),
            Rule.of("[1]0", "0% to -deloadTime"),
            Rule.of("[1]", "0% to 100%"));
    public static final Scheme MEM = paper(
            "MEM",
            3,
            "[?]",
            "Memory-erasing modulation: every bit ends at the proton threshold.",
            Rule.of("[0]", "-loadTime to 100%"),
            Rule.of("[1]", "0% to -deloadTime"));

    /** The paper's four. A scenario may have more. */
    public static final List<Scheme> PAPER = List.of(OOK, OOK_GI, MAM, MEM);

    public Scheme {
        rules = List.copyOf(rules);
    }

    private static Scheme paper(String name, int slot, String preloadedAt, String help, Rule... rules) {
        return new Scheme(
                name,
                List.of(rules),
                slot,
                Optional.of(preloadedAt).filter(text -> !text.isEmpty()).map(text -> BitPattern.parse(name, text)),
                help);
    }

    /** The user's scheme number {@code index}, from 0. */
    public static Scheme own(String name, List<Rule> rules, int index) {
        return new Scheme(
                name,
                rules,
                PAPER.size() + index,
                Optional.empty(),
                "One of your own schemes; Design → Schemes has its rules.");
    }

    /** What the name of one of the paper's stands for. */
    public String fullName() {
        return isOwn() ? name : help.substring(0, help.indexOf(':')).replace(" with a ", ", ");
    }

    public boolean isOwn() {
        return slot >= PAPER.size();
    }

    /** The index of the rule that decides in a {@link BitPattern#context}, or −1. */
    public int ruleFor(int context) {
        for (int i = 0; i < rules.size(); i++) {
            if (rules.get(i).bits().matches(context)) {
                return i;
            }
        }
        return -1;
    }

    /** What is wrong with a rule whatever the vesicle and the bit duration, as the end of a sentence about it. */
    public Optional<String> flaw(int rule) {
        if (neverReaches(rule)) {
            return Optional.of("can never match, as the rules before it take all its bits.");
        }
        return rules.get(rule).on().stream()
                .filter(Rule.Stretch::isAlwaysEmpty)
                .findFirst()
                .map(stretch -> "gives no light from " + stretch.text() + ", as that does not end after it starts.");
    }

    /** "Rule 2 of "name"", for an index from 0. */
    public String ruleName(int rule) {
        return "Rule " + (rule + 1) + " of " + InputException.quote(name);
    }

    /** Whether the rules before this one take all the bits that it matches. */
    private boolean neverReaches(int rule) {
        return IntStream.range(0, BitPattern.CONTEXTS).noneMatch(context -> ruleFor(context) == rule);
    }

    /** Whether one of the modulation's parameters affects this scheme. */
    public boolean uses(Parameter parameter) {
        return parameter == Parameter.START
                ? preloadedAt.isPresent()
                : rules.stream().anyMatch(rule -> rule.uses(parameter));
    }

    public boolean needsThreshold() {
        return uses(Parameter.LOAD_TIME) || uses(Parameter.DELOAD_TIME);
    }

    @Override
    public String key() {
        return isOwn() ? name : name.toLowerCase(Locale.ROOT);
    }

    @Override
    public String label() {
        return name;
    }

    @Override
    public int compareTo(Scheme other) {
        return Integer.compare(slot, other.slot);
    }
}
