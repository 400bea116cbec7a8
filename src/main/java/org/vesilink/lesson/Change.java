package org.vesilink.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.vesilink.figure.Topic;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.support.Keyed;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** What a step changes once the student has predicted, and how the link from before stays in the charts. */
public record Change(Scenario before, Scenario after) {
    private static final String BEFORE = "Before";
    private static final String AFTER = "After";

    /** The tabs that can show a compared design. */
    private static final List<String> COMPARING_PAGES =
            List.of("overview", "error-rate", "timing", "link", "message", "chain", "schemes", "receiver", "code");

    /** Each setting that differs, as in "Buffer molarity 0 mM → 20 mM". */
    public List<String> settings() {
        List<String> changes = new ArrayList<>();
        for (Parameter parameter : Parameter.ALL) {
            if (differs(parameter)) {
                changes.add(fromTo(
                        parameter.label(),
                        before.parameters().show(parameter),
                        after.parameters().show(parameter)));
            }
        }
        for (TextSetting setting : TextSetting.ALL) {
            if (!setting.get(before).equals(setting.get(after))) {
                changes.add(fromTo(setting.label(), show(setting, before), show(setting, after)));
            }
        }
        if (!before.chain().ownSchemes().equals(after.chain().ownSchemes())) {
            changes.add("The own schemes' rules");
        }
        if (!before.ber().equals(after.ber())) {
            changes.add("The BER study's settings");
        }
        return changes;
    }

    private static String show(TextSetting setting, Scenario scenario) {
        String text = setting == TextSetting.SCHEMES
                ? scenario.schemes().stream().map(Scheme::label).collect(Collectors.joining(" + "))
                : setting.get(scenario);
        return text.isEmpty() ? "none" : Markup.shortened(text, Limits.NAME_LENGTH);
    }

    /** Each scheme's BER before and after, and the rate if it differs. The measurements are those of the two scenarios. */
    public List<String> results(Measurements first, Measurements now) {
        List<String> results = new ArrayList<>();
        for (Scheme scheme : after.schemes()) {
            String label = scheme.label() + " BER";
            boolean wasShown = Keyed.find(before.schemes(), scheme.name()).isPresent();
            results.add(
                    wasShown
                            ? fromTo(label, errorRate(first, scheme), errorRate(now, scheme))
                            : label + " " + errorRate(now, scheme));
        }
        before.schemes().stream()
                .filter(scheme -> Keyed.find(after.schemes(), scheme.name()).isEmpty())
                .forEach(gone -> results.add(gone.label() + " BER was " + errorRate(first, gone)));
        String rateBefore = Unit.BIT_PER_SECOND.show(before.rate(), 3);
        String rateAfter = Unit.BIT_PER_SECOND.show(after.rate(), 3);
        if (!rateBefore.equals(rateAfter)) {
            results.add(fromTo("Rate", rateBefore, rateAfter));
        }
        return results;
    }

    private static String errorRate(Measurements measurements, Scheme scheme) {
        double ber = measurements.ofPerformance(scheme, Performance::ber);
        if (Double.isNaN(ber)) {
            return "unavailable";
        }
        return (measurements.isSampled() ? "≈ " : "") + Numbers.pretty(ber, 2);
    }

    private static String fromTo(String label, String from, String to) {
        return label + " " + from + " → " + to;
    }

    private boolean differs(Parameter parameter) {
        return !before.parameters().get(parameter).equals(after.parameters().get(parameter));
    }

    /**
     * The scenario after the change, with the link from before as a compared design if the charts can show the two apart.
     *
     * @param charts empty for the whole tab
     */
    Scenario compared(String page, List<Topic> charts) {
        boolean shown = charts.isEmpty() ? showsIn(Topic.BER) : charts.stream().anyMatch(this::showsIn);
        if (!shown || !COMPARING_PAGES.contains(page) || after.designs().size() == Limits.DESIGNS) {
            return after;
        }
        Scenario both = Comparisons.add(after, before, BEFORE);
        return both.figureSetup().name().isEmpty()
                ? both.named(both.figureSetup().freeName(AFTER))
                : both;
    }

    /** A scheme that is only added leaves the earlier curves where they are. Other bits cannot be compared, as all designs send the same. */
    private boolean showsIn(Topic topic) {
        if (Parameter.MODEL.stream().anyMatch(this::differs)) {
            return true;
        }
        boolean otherBitsSent = !before.chain().code().equals(after.chain().code())
                || !before.chain().preamble().equals(after.chain().preamble());
        boolean schemeGone = !after.schemes().containsAll(before.schemes());
        boolean otherReceiver = Parameter.ALL.stream().anyMatch(this::differs)
                || !before.chain().receiver().equals(after.chain().receiver());
        boolean afterReceiver = topic == Topic.BER || topic == Topic.COUNTS;
        return topic.dependsOnChain() && (otherBitsSent || schemeGone || (otherReceiver && afterReceiver));
    }
}
