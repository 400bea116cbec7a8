package org.vesilink.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vesilink.batch.BatchModel;
import org.vesilink.batch.OneByOne;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.link.Population;
import org.vesilink.scenario.Scenario;

/** Compares a batch's percentiles with those of vesicles solved one by one, on seeded random settings. */
public final class BatchAccuracy {
    private BatchAccuracy() {}

    public static void main(String[] args) {
        report("One vesicle", false, 40);
        report("Clusters", true, 20);
    }

    private static void report(String name, boolean clusters, int settings) {
        List<BatchModel.Effort> efforts = List.of(BatchModel.Effort.STUDY, BatchModel.Effort.FINAL);
        double[][] errors = new double[efforts.size()][settings];
        for (int seed = 0; seed < settings; seed++) {
            Scenario batch = OneByOne.randomBatch(seed, clusters);
            Population plain = OneByOne.of(batch);
            for (int effort = 0; effort < efforts.size(); effort++) {
                Performance quick = new BatchModel(new LinkModel(batch), efforts.get(effort), 0)
                        .estimate(batch.schemes().get(0));
                errors[effort][seed] =
                        100 * OneByOne.rankError(quick.population().orElseThrow(), plain);
            }
        }
        for (int effort = 0; effort < efforts.size(); effort++) {
            double[] sorted = Arrays.stream(errors[effort]).sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: median %.1f points of rank, worst %.1f; %d of %d over 3%n",
                    name,
                    efforts.get(effort),
                    sorted[settings / 2],
                    sorted[settings - 1],
                    Arrays.stream(sorted).filter(error -> error > 3).count(),
                    settings);
        }
    }
}
