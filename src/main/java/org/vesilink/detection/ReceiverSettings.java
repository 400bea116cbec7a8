package org.vesilink.detection;

import java.util.List;
import java.util.OptionalInt;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Quantities;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/**
 * The choice of receiver, with the settings of every kind. The window is among the parameters, so that it can be swept.
 *
 * @param samples the equal parts that the sequence receiver cuts a bit into
 * @param back the earlier bits that it takes a count to depend on
 * @param ahead the later ones
 * @param iterations the rounds in which it and a convolutional code's decoder hand each other their soft decisions
 */
public record ReceiverSettings(
        ReceiverKind kind, CountRule threshold, int samples, int back, int ahead, int iterations) {
    public static final ReceiverSettings PAPER =
            new ReceiverSettings(ReceiverKind.THRESHOLD, CountRule.PER_SEQUENCE, 4, 3, 1, 3);
    public static final int MOST_SAMPLES = 16;
    public static final int MOST_BACK = 6;
    public static final int MOST_AHEAD = 2;
    public static final int MOST_ITERATIONS = 10;

    /** How the threshold receiver comes by its k: the best for each sequence, the best for all, or a given one. */
    public record CountRule(String key, OptionalInt fixed) implements Keyed {
        public static final CountRule PER_SEQUENCE = new CountRule("per-sequence", OptionalInt.empty());
        public static final CountRule COMMON = new CountRule("common", OptionalInt.empty());
        public static final int HIGHEST = 10_000_000;

        public static CountRule parse(String field, String text) {
            return Keyed.find(List.of(PER_SEQUENCE, COMMON), text).orElseGet(() -> {
                if (text.strip().matches("\\p{L}.*")) {
                    throw InputException.notAllowed(
                            field, InputException.quote(text), "per-sequence, common or a whole number");
                }
                int count = (int) Quantities.parseWhole(field, text, 0, HIGHEST);
                return new CountRule(Integer.toString(count), OptionalInt.of(count));
            });
        }
    }

    public Receiver receiver(Parameters parameters) {
        return kind.make(
                this,
                new double[] {parameters.number(Parameter.WINDOW_START), parameters.number(Parameter.WINDOW_END)});
    }

    public ReceiverSettings withKind(ReceiverKind value) {
        return new ReceiverSettings(value, threshold, samples, back, ahead, iterations);
    }

    /** Whether it is the paper's receiver, whose threshold is the best one for each sequence. */
    public boolean knowsSentBits() {
        return kind == ReceiverKind.THRESHOLD && threshold.equals(CountRule.PER_SEQUENCE);
    }

    public ReceiverSettings withThreshold(CountRule value) {
        return new ReceiverSettings(kind, value, samples, back, ahead, iterations);
    }

    public ReceiverSettings withMemory(int newSamples, int newBack, int newAhead) {
        return new ReceiverSettings(kind, threshold, newSamples, newBack, newAhead, iterations);
    }

    public ReceiverSettings withIterations(int value) {
        return new ReceiverSettings(kind, threshold, samples, back, ahead, value);
    }
}
