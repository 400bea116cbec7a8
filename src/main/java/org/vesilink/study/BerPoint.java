package org.vesilink.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.vesilink.detection.Interval;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Scheme;

/**
 * One scheme's error rate at one buffer (mol/m³) and rate (bit/s).
 *
 * @param interval present for a Monte Carlo estimate
 * @param standardError of an exact BER over its sequences; NaN for one sequence, a sampled BER or a spread
 * @param runningOut the share of the vesicles whose cargo ran out in any sequence; without a spread, 0 or 1
 * @param band with a spread, the 10th and the 90th percentile over the transmitters; the BER is then the median
 */
public record BerPoint(
        Scheme scheme,
        double bufferMolarity,
        double rate,
        double ber,
        Optional<Interval> interval,
        double standardError,
        double runningOut,
        Optional<Interval> band) {
    public BerPoint(
            Scheme scheme,
            double bufferMolarity,
            double rate,
            double ber,
            Optional<Interval> interval,
            boolean exhausted) {
        this(scheme, bufferMolarity, rate, ber, interval, Double.NaN, exhausted ? 1 : 0, Optional.empty());
    }

    BerPoint(Scheme scheme, double bufferMolarity, double rate, Performance performance) {
        this(
                scheme,
                bufferMolarity,
                rate,
                performance.ber(),
                performance.interval(),
                performance.standardError(),
                performance.runningOut(),
                performance.population().map(all -> new Interval(all.percentile(0.1), all.percentile(0.9))));
    }

    /** Whether the cargo ran out; with a spread, that of most vesicles. */
    public boolean exhausted() {
        return runningOut > 0.5;
    }

    /** Without a spread, the BER is its own band. */
    public Interval percentiles() {
        return band.orElse(new Interval(ber, ber));
    }

    /** The points of a study that is under way, in which a refined point replaces its earlier estimate. {@code shown} is told of them, at most ten times a second. */
    public static Consumer<BerPoint> collected(Consumer<List<BerPoint>> shown) {
        Map<List<Object>, BerPoint> latest = new LinkedHashMap<>();
        AtomicLong due = new AtomicLong(System.nanoTime());
        return point -> {
            synchronized (latest) {
                latest.put(List.of(point.scheme, point.bufferMolarity, point.rate), point);
                if (System.nanoTime() - due.get() >= 0) {
                    due.set(System.nanoTime() + 100_000_000);
                    shown.accept(List.copyOf(latest.values()));
                }
            }
        };
    }

    /** An estimate's interval; an exact value is its own. */
    public Interval bounds() {
        return interval.orElse(new Interval(ber, ber));
    }
}
