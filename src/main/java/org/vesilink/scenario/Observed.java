package org.vesilink.scenario;

import java.util.List;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Keyed;

/** What a set of measured points shows. */
public enum Observed implements Keyed {
    PROTONS("protons", "Protons", Unit.MOL_PER_M3),
    PH("ph", "pH", Unit.NONE),
    RELEASED("released", "Released", Unit.NONE),
    RECEIVED("received", "Received", Unit.NONE),
    RECEIVED_RATE("receivedRate", "Arrival rate", Unit.PER_SECOND),
    ACTIVATION("activation", "Hill curve", Unit.NONE),
    BER("ber", "BER against rate", Unit.NONE);

    public static final List<Observed> ALL = List.of(values());

    /** Those against time, which can be fitted. */
    public static final List<Observed> SIGNALS = ALL.subList(0, ACTIVATION.ordinal());

    private final String key;
    private final String label;
    private final Unit unit;

    Observed(String key, String label, Unit unit) {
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

    /** The SI unit of the values. */
    public Unit unit() {
        return unit;
    }

    /** The SI unit of what they stand against. */
    public Unit xUnit() {
        return switch (this) {
            case ACTIVATION -> Unit.MOL_PER_M3;
            case BER -> Unit.BIT_PER_SECOND;
            default -> Unit.SECOND;
        };
    }

    public boolean isSignal() {
        return SIGNALS.contains(this);
    }
}
