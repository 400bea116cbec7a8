package org.vesilink.transmitter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An LED schedule, usually one bit's: the stretches of light, in seconds from its start, in order and without overlap. */
public record Pulse(List<Flash> flashes) {
    public static final Pulse DARK = new Pulse(List.of());

    /** A time for which the LED is on. */
    public record Flash(double from, double to) {}

    /** Drops the empty stretches, and joins those that touch or overlap. */
    public static Pulse of(List<Flash> stretches) {
        List<Flash> joined = new ArrayList<>();
        List<Flash> inOrder = stretches.stream()
                .filter(each -> each.to > each.from)
                .sorted(Comparator.comparingDouble(Flash::from))
                .toList();
        for (Flash next : inOrder) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).to >= next.from) {
                joined.set(last, new Flash(joined.get(last).from, Math.max(joined.get(last).to, next.to)));
            } else {
                joined.add(next);
            }
        }
        return new Pulse(List.copyOf(joined));
    }

    /** The seconds for which the LED is on. */
    public double litTime() {
        return flashes.stream().mapToDouble(flash -> flash.to - flash.from).sum();
    }
}
