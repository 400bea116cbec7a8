package org.vesilink.bench;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.vesilink.Samples;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.support.Progress;

/** Times one point with a convolutional code near a BER of 1e-3, to its first estimate and to ±10%, beside the standard study. */
public final class CodedPointRatios {
    private CodedPointRatios() {}

    public static void main(String[] args) {
        // The first point meets a cold process, as a command's does.
        time(0.715, "code=conv-3/4 preamble=1");
        time(0.80, "code=conv-2/3 preamble=111 samples=8 back=6 ahead=0 iterations=8");
        time(0.80, "code=conv-1/2 preamble=111 samples=16 back=6 ahead=2 iterations=10");
    }

    private static void time(double rate, String settings) {
        Scenario scenario = Samples.scenario(("schemes=ook receiver=sequence " + settings).split(" ", -1))
                .withBer(BerSettings.STANDARD.withRates(List.of(rate)).withBuffers(List.of(20.0)));
        long start = System.nanoTime();
        AtomicLong firstAt = new AtomicLong();
        BerPoint point = BerStudy.of(scenario, Progress.NONE, estimate -> firstAt.compareAndSet(0, System.nanoTime()))
                .points()
                .get(0);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%s: BER %.2g; first estimate %.2f s, finished %.1f s, %.0f times the standard study%n",
                settings,
                point.ber(),
                (firstAt.get() - start) / 1e9,
                seconds,
                seconds / standardStudy());
    }

    /** The best of twenty, in seconds. */
    private static double standardStudy() {
        long best = Long.MAX_VALUE;
        for (int run = 0; run < 20; run++) {
            long start = System.nanoTime();
            BerStudy.of(Scenario.DEFAULT);
            best = Math.min(best, System.nanoTime() - start);
        }
        return best / 1e9;
    }
}
