package org.vesilink.support;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongSupplier;

/** Follows a computation's progress, and estimates the time that it still needs. Threads can share it. */
public final class TimeLeft implements Progress {
    /** A forecast counts as much as this share of the work, seen done at the forecast's pace. */
    private static final double FORECAST_WEIGHT = 0.25;

    /** Of the reports in such a span, in seconds, only the latest is kept. */
    private static final double RESOLUTION = 0.2;

    private final LongSupplier nanoClock;
    private final long start;

    /** The share that was done, by the seconds since the start. */
    private final NavigableMap<Double, Double> history = new TreeMap<>(Map.of(0.0, 0.0));

    private Optional<Duration> forecast = Optional.empty();

    /** The work starts now. */
    public TimeLeft(LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
        start = nanoClock.getAsLong();
    }

    public double elapsedSeconds() {
        return (nanoClock.getAsLong() - start) / 1e9;
    }

    /** The highest share that has been reported. */
    public synchronized double fraction() {
        return history.lastEntry().getValue();
    }

    @Override
    public synchronized void report(double fraction) {
        if (fraction > fraction()) {
            double now = elapsedSeconds();
            history.tailMap(Math.floor(now / RESOLUTION) * RESOLUTION, false).clear();
            history.put(now, Math.min(1, fraction));
        }
    }

    @Override
    public synchronized void expect(Duration whole) {
        forecast = Optional.of(whole);
    }

    /** The seconds left, which count down between reports. They are infinite while there is nothing to go by. */
    public synchronized double seconds() {
        if (fraction() == 0 && forecast.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double lastReport = history.lastKey();
        double left = (1 - fraction()) * secondsForWhole(lastReport) - (elapsedSeconds() - lastReport);
        // If the end is overdue, the work has become slower than it was.
        return left > 0 ? left : (1 - fraction()) * secondsForWhole(elapsedSeconds());
    }

    /** Those seconds in words, such as "about 3 min left". */
    public static String text(double seconds) {
        if (!Double.isFinite(seconds)) {
            return "estimating the time";
        }
        return seconds == 0 ? "finishing" : about(seconds) + " left";
    }

    /** The pace, if the present share was reached at this time. Java starts slowly, so without a forecast only the later half counts. */
    private double secondsForWhole(double time) {
        if (forecast.isPresent()) {
            return (time + FORECAST_WEIGHT * forecast.get().toMillis() / 1e3) / (fraction() + FORECAST_WEIGHT);
        }
        Map.Entry<Double, Double> halfWay = history.floorEntry(history.lastKey() / 2);
        return (time - halfWay.getKey()) / (fraction() - halfWay.getValue());
    }

    /** Such as "about 40 s", with no more digits than an estimate deserves. */
    public static String about(double seconds) {
        if (seconds < 57.5) {
            return "about " + (seconds < 10 ? Math.max(1, Math.round(seconds)) : 5 * Math.round(seconds / 5)) + " s";
        }
        return seconds < 90 * 60
                ? "about " + Math.round(seconds / 60) + " min"
                : "about " + Numbers.format(seconds / 3600, 2) + " h";
    }
}
