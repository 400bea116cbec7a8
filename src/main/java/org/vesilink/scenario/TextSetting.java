package org.vesilink.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import org.vesilink.coding.Bits;
import org.vesilink.coding.Codes;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Quantities;
import org.vesilink.support.Keyed;

/** The settings beside the parameters that one line of text can give, read the same way by --set, in a file and in the window. */
public enum TextSetting implements Keyed {
    BITS("bits", "Bits", ""),
    SCHEMES("schemes", "Schemes", ""),
    PREAMBLE("preamble", "Preamble", ""),
    CODE("code", "Code", ""),
    RECEIVER("receiver", "Receiver", "kind"),
    COUNT_THRESHOLD("countThreshold", "Count threshold", "threshold"),
    SAMPLES("samples", "Samples a bit", "samples"),
    BACK("back", "Bits back", "back"),
    AHEAD("ahead", "Bits ahead", "ahead"),
    ITERATIONS("iterations", "Iterations", "iterations");

    public static final List<TextSetting> ALL = List.of(values());

    /** Those that a file has in its "receiver" section. */
    public static final List<TextSetting> OF_RECEIVER =
            ALL.stream().filter(setting -> !setting.receiverKey.isEmpty()).toList();

    private final String key;
    private final String label;
    private final String receiverKey;

    TextSetting(String key, String label, String receiverKey) {
        this.key = key;
        this.label = label;
        this.receiverKey = receiverKey;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    /** Its key in a file's "receiver" section; empty if it stands elsewhere. */
    public String receiverKey() {
        return receiverKey;
    }

    /** Whether it belongs to another kind of receiver than the scenario's. */
    public boolean isUnused(Scenario scenario) {
        return this != RECEIVER
                && !receiverKey.isEmpty()
                && !scenario.chain().receiver().kind().uses(receiverKey);
    }

    public String get(Scenario scenario) {
        ReceiverSettings receiver = scenario.chain().receiver();
        return switch (this) {
            case BITS -> scenario.bits().digits();
            case SCHEMES -> scenario.schemes().stream().map(Scheme::key).collect(Collectors.joining(","));
            case PREAMBLE -> scenario.chain().preamble().digits();
            case CODE -> scenario.chain().code().key();
            case RECEIVER -> receiver.kind().key();
            case COUNT_THRESHOLD -> receiver.threshold().key();
            case SAMPLES -> Integer.toString(receiver.samples());
            case BACK -> Integer.toString(receiver.back());
            case AHEAD -> Integer.toString(receiver.ahead());
            case ITERATIONS -> Integer.toString(receiver.iterations());
        };
    }

    public Scenario set(Scenario scenario, String text) {
        Chain chain = scenario.chain();
        ReceiverSettings old = chain.receiver();
        Function<ReceiverSettings, Scenario> with = receiver -> scenario.withChain(chain.withReceiver(receiver));
        IntBinaryOperator whole = (least, most) -> (int) Quantities.parseWhole(key, text, least, most);
        return switch (this) {
            case BITS -> scenario.withBits(text);
            case SCHEMES ->
                scenario.withSchemes(Keyed.find(chain.allSchemes(), text)
                        .map(List::of)
                        .orElseGet(() -> Arrays.stream(text.split(",", -1))
                                .map(name -> Keyed.parse(key, chain.allSchemes(), name))
                                .toList()));
            case PREAMBLE ->
                scenario.withChain(chain.withPreamble(new SentBits(Bits.digits(key, text, 0, Limits.PREAMBLE))));
            case CODE -> scenario.withChain(chain.withCode(Codes.named(key, text)));
            case RECEIVER -> with.apply(old.withKind(Keyed.parse(key, ReceiverKind.ALL, text)));
            case COUNT_THRESHOLD -> with.apply(old.withThreshold(ReceiverSettings.CountRule.parse(key, text)));
            case SAMPLES ->
                with.apply(old.withMemory(whole.applyAsInt(1, ReceiverSettings.MOST_SAMPLES), old.back(), old.ahead()));
            case BACK ->
                with.apply(old.withMemory(old.samples(), whole.applyAsInt(0, ReceiverSettings.MOST_BACK), old.ahead()));
            case AHEAD ->
                with.apply(old.withMemory(old.samples(), old.back(), whole.applyAsInt(0, ReceiverSettings.MOST_AHEAD)));
            case ITERATIONS -> with.apply(old.withIterations(whole.applyAsInt(1, ReceiverSettings.MOST_ITERATIONS)));
        };
    }
}
