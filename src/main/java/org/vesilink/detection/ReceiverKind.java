package org.vesilink.detection;

import java.util.List;
import java.util.function.BiFunction;
import org.vesilink.support.KeyedEnum;

/** The receivers, by name. */
public enum ReceiverKind implements KeyedEnum {
    THRESHOLD(
            "Reads a 1 when the window's count reaches a threshold. This is the paper's receiver.",
            List.of("window", "threshold"),
            (settings, window) -> new ThresholdReceiver(window, settings.threshold())),
    FEEDBACK(
            "Has one threshold for after a bit that it read as 0, and another for after a 1.",
            List.of("window"),
            (settings, window) -> new FeedbackReceiver(window)),
    SEQUENCE(
            "Counts in several parts of each bit, and finds the likeliest sequence (Viterbi). It hands a convolutional code soft decisions. Its BER is sampled.",
            List.of("samples", "back", "ahead", "iterations"),
            (settings, window) ->
                    new SequenceReceiver(settings.samples(), settings.back(), settings.ahead(), settings.iterations()));

    public static final List<ReceiverKind> ALL = List.of(values());

    private final String help;
    private final List<String> settings;
    private final BiFunction<ReceiverSettings, double[], Receiver> make;

    ReceiverKind(String help, List<String> settings, BiFunction<ReceiverSettings, double[], Receiver> make) {
        this.help = help;
        this.settings = settings;
        this.make = make;
    }

    public String help() {
        return help;
    }

    /** Whether it tells a decoder how sure it is of each bit. */
    public boolean isSoft() {
        return this == SEQUENCE;
    }

    /** Whether it listens to a key of a file's "receiver" section. */
    public boolean uses(String setting) {
        return settings.contains(setting);
    }

    Receiver make(ReceiverSettings chosen, double[] window) {
        return make.apply(chosen, window);
    }

    @Override
    public String label() {
        return name().charAt(0) + key().substring(1);
    }
}
