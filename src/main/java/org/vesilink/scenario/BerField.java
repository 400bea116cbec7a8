package org.vesilink.scenario;

import java.util.List;
import org.vesilink.coding.Bits;
import org.vesilink.coding.DataBits;
import org.vesilink.detection.Noise;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Range;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Keyed;

/** The settings of a BER study that are typed as text, by their keys in a file and their labels in the window. */
public enum BerField implements Keyed {
    RATES("rates", "Rates"),
    BUFFER_MOLARITIES("bufferMolarities", "Buffers"),
    SEQUENCE_LENGTH("sequenceLength", "Bits each"),
    SEQUENCE_COUNT("sequenceCount", "Sequences"),
    SEED("seed", "Seed"),
    SEQUENCES("sequences", "Own sequences"),
    NOISE("noise", "Noise"),
    METHOD("method", "Method"),
    TRIALS("trials", "Trials");

    public static final List<BerField> ALL = List.of(values());
    /** Stands for 0 and the scenario's own buffer. */
    public static final String AUTO = "auto";

    private final String key;

    private final String label;

    BerField(String key, String label) {
        this.key = key;
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String key() {
        return key;
    }

    public boolean isList() {
        return this == RATES || this == BUFFER_MOLARITIES || this == SEQUENCES;
    }

    /** This field's value: a list, a whole number or a word. */
    public Object get(BerSettings settings) {
        return switch (this) {
            case RATES -> settings.rates();
            case BUFFER_MOLARITIES -> settings.bufferMolarities().isEmpty() ? AUTO : settings.bufferMolarities();
            case SEQUENCE_COUNT -> settings.sequences().count();
            case SEQUENCE_LENGTH -> settings.sequences().length();
            case SEED -> settings.sequences().seed();
            case SEQUENCES ->
                settings.sequences().given().stream().map(Bits::digits).toList();
            case NOISE -> settings.noise().key();
            case METHOD -> settings.method().key();
            case TRIALS -> settings.trials();
        };
    }

    /** Sets this field from its items; a field that is no list has exactly one. */
    public BerSettings set(BerSettings settings, List<String> items) {
        Sequences old = settings.sequences();
        return switch (this) {
            case RATES -> settings.withRates(items.stream().map(BerField::rate).toList());
            case BUFFER_MOLARITIES -> settings.withBuffers(buffers(items));
            case SEQUENCE_COUNT ->
                settings.withSequences(
                        new Sequences(whole(items, Limits.SEQUENCES), old.length(), old.seed(), old.given()));
            case SEQUENCE_LENGTH ->
                settings.withSequences(
                        new Sequences(old.count(), whole(items, Limits.SEQUENCE_LENGTH), old.seed(), old.given()));
            case SEED ->
                settings.withSequences(new Sequences(
                        old.count(),
                        old.length(),
                        Quantities.parseWhole(key, items.get(0), Long.MIN_VALUE, Long.MAX_VALUE),
                        old.given()));
            case SEQUENCES ->
                settings.withSequences(new Sequences(
                        old.count(),
                        old.length(),
                        old.seed(),
                        items.stream()
                                .map(item -> DataBits.parse(key, item, Limits.SEQUENCE_LENGTH))
                                .toList()));
            case NOISE -> settings.withNoise(Keyed.parse(key, List.of(Noise.values()), items.get(0)));
            case METHOD -> settings.withMethod(Keyed.parse(key, List.of(BerMethod.values()), items.get(0)));
            case TRIALS -> settings.withTrials(whole(items, Limits.TRIALS));
        };
    }

    /** Reads one rate, in bit/s. */
    public static double rate(String text) {
        Range durations = Parameter.BIT_DURATION.range();
        return Quantities.parse(RATES.key, text, Unit.BIT_PER_SECOND, 1 / durations.max(), 1 / durations.min());
    }

    /** Reads the buffers, in mol/m³; "auto" gives none. */
    public static List<Double> buffers(List<String> items) {
        if (items.size() == 1 && Keyed.fold(items.get(0)).equals(AUTO)) {
            return List.of();
        }
        Range range = Parameter.BUFFER_MOLARITY.range();
        return items.stream()
                .map(item -> Quantities.parse(BUFFER_MOLARITIES.key, item, range.unit(), range.min(), range.max()))
                .toList();
    }

    private int whole(List<String> items, int max) {
        return (int) Quantities.parseWhole(key, items.get(0), 1, max);
    }
}
