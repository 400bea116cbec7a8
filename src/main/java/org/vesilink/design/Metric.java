package org.vesilink.design;

import java.util.List;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Keyed;

/** What a design is judged by. */
public enum Metric implements Keyed {
    BER("ber", "Bit error rate", ""),
    MAX_RATE("maxRate", "Highest rate", "bit/s"),
    MOLECULES("moleculesPerBit", "Molecules per bit", ""),
    LED_TIME("ledTimePerBit", "LED time per bit", "s"),
    LOAD_TIME("loadTime", "Loading time", "s"),
    DELOAD_TIME("deloadTime", "Deloading time", "s"),
    ENDURANCE("bitsUntilEmpty", "Bits until empty", ""),
    YIELD("yield", "Yield", ""),
    INFORMATION_RATE("informationRate", "Information rate", "bit/s");

    public static final List<Metric> ALL = List.of(values());

    private final String key;
    private final String label;
    private final String unit;

    Metric(String key, String label, String unit) {
        this.key = key;
        this.label = label;
        this.unit = unit;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    public boolean higherIsBetter() {
        return this == MAX_RATE || this == ENDURANCE || this == YIELD || this == INFORMATION_RATE;
    }

    public boolean usesTargetBer() {
        return this == MAX_RATE || this == YIELD;
    }

    /** Only MAM and MEM have loading times. */
    public boolean appliesTo(Scheme scheme) {
        return scheme.needsThreshold() || (this != LOAD_TIME && this != DELOAD_TIME);
    }

    /** Values within this share of the best count as tied with it. */
    public double tieMargin() {
        return this == BER ? 0.05 : 0.01;
    }
}
