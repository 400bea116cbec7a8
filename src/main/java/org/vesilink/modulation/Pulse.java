package org.vesilink.modulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What the LED does within one bit: the stretches of light, in seconds from the bit's start, in order and apart. */
public record Pulse(List<Flash> flashes) {
    public static final Pulse DARK = new Pulse(List.of());

    /** A time for which the LED is on. */
    public record Flash(double from, double to) {}

    /** Drops the empty stretches, and joins those that touch or overlap. */
    public static Pulse of(List<Flash> stretches) {
        List<Flash> joined = new ArrayList<>();
        for (Flash next : stretches.stream()
                .filter(each -> each.to > each.from)
                .sorted(Comparator.comparingDouble(Flash::from))
                .toList()) {
            Flash last = joined.isEmpty() || joined.get(joined.size() - 1).to < next.from
                    ? next
                    : joined.remove(joined.size() - 1);
            joined.add(new Flash(last.from, Math.max(last.to, next.to)));
        }
        return new Pulse(List.copyOf(joined));
    }
}
