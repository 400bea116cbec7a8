package org.vesilink.modulation;

import java.util.List;
import java.util.Locale;
import org.vesilink.parameter.Parameter;
import org.vesilink.support.Keyed;

/** The four modulation schemes. */
public enum Scheme implements Keyed {
    OOK("On-off keying: the LED is on for a 1 and off for a 0."),
    OOK_GI("On-off keying with a guard interval: the LED goes off early in every 1."),
    MAM("Memory-aware modulation: the LED switches early when the next bit differs."),
    MEM("Memory-erasing modulation: every bit ends at the proton threshold.");

    public static final List<Scheme> ALL = List.of(values());

    private final String help;

    Scheme(String help) {
        this.help = help;
    }

    public Pulse pulse(Bits bits, int index) {
        boolean one = bits.isOne(index);
        Pulse plain = one ? Pulse.LIT : Pulse.DARK;
        Pulse steered = one ? Pulse.DELOADING : Pulse.LOADING;
        return switch (this) {
            case OOK -> plain;
            case OOK_GI -> one ? Pulse.GUARDED : Pulse.DARK;
            case MAM -> index + 1 < bits.length() && bits.isOne(index + 1) != one ? steered : plain;
            case MEM -> steered;
        };
    }

    public boolean needsThreshold() {
        return this == MAM || this == MEM;
    }

    /** Whether one of the modulation's parameters bears on this scheme. */
    public boolean uses(Parameter parameter) {
        return parameter == Parameter.GUARD_FRACTION ? this == OOK_GI : needsThreshold();
    }

    boolean preloads(Bits bits) {
        return this == MEM || (this == MAM && bits.isOne(0));
    }

    @Override
    public String label() {
        return name().replace('_', '-');
    }

    public String help() {
        return help;
    }

    @Override
    public String key() {
        return label().toLowerCase(Locale.ROOT);
    }
}
