package org.vesilink.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vesilink.Samples;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Transmission;

/** Times the standard study with a real medium and a real batch, by turns with the defaults in one warm process. */
public final class BatchRatios {
    private static final String SPREADS = "radiusSpread=0.25 pumpSpread=0.3 symporterSpread=0.3 leakSpread=0.3";
    private static final int RUNS = 3;

    private BatchRatios() {}

    public static void main(String[] args) {
        List<String> settings = List.of(
                "vesicles=1",
                "halfLife=3 receiverReactivity=2e-4 backgroundRate=0.7",
                SPREADS,
                SPREADS + " vesicles=10",
                SPREADS + " vesicles=100",
                SPREADS + " vesicles=10000");
        double[][] seconds = new double[settings.size()][RUNS];
        // The first round is the warm-up, and is overwritten.
        for (int run = -1; run < RUNS; run++) {
            for (int i = 0; i < settings.size(); i++) {
                Scenario scenario = Samples.scenario(settings.get(i).split(" ", -1));
                seconds[i][Math.max(0, run)] =
                        time(scenario.parameters().hasSpread() ? 1 : 10, () -> BerStudy.of(scenario));
            }
        }
        Arrays.stream(seconds).forEach(Arrays::sort);
        for (int i = 0; i < settings.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.3f s, %.2f times the defaults'%n",
                    settings.get(i),
                    seconds[i][RUNS / 2],
                    seconds[i][RUNS / 2] / seconds[0][RUNS / 2]);
        }
        Scenario batch = Samples.scenario(SPREADS.split(" ", -1));
        Transmission.of(batch);
        System.out.printf(Locale.ROOT, "The time charts' bands: %.2f s%n", time(RUNS, () -> Transmission.of(batch)));
    }

    private static double time(int calls, Runnable work) {
        long start = System.nanoTime();
        for (int call = 0; call < calls; call++) {
            work.run();
        }
        return (System.nanoTime() - start) / 1e9 / calls;
    }
}
