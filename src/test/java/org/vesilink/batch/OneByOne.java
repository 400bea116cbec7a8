package org.vesilink.batch;

import java.util.List;
import java.util.SplittableRandom;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.link.Population;
import org.vesilink.link.fast.Accuracy;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.Parallel;
import org.vesilink.transmitter.Factors;

/** A batch's error rates the plain way, with every vesicle solved. */
public final class OneByOne {
    private static final int SINGLES = 1024;
    private static final int SOLVED_FOR_CLUSTERS = 4096;
    private static final int CLUSTERS = 8000;

    private OneByOne() {}

    /** One scheme, any spreads up to their limits, and a cargo that often runs out. */
    public static Scenario randomBatch(long seed, boolean clusters) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = Scenario.DEFAULT.withSchemes(List.of(Scheme.PAPER.get(random.nextInt(4))));
        int certain = random.nextInt(4);
        for (Parameter spread : Parameter.SPREADS) {
            if (spread == Parameter.SPREADS.get(certain) || random.nextBoolean()) {
                scenario = scenario.with(spread, spread.range().max() * random.nextDouble(0.1, 1));
            }
        }
        return scenario.with(Parameter.BIT_DURATION, random.nextDouble(2, 9))
                .with(Parameter.BUFFER_MOLARITY, 10 * random.nextInt(3))
                .with(Parameter.INITIAL_CARGO, 300 * Math.pow(2, random.nextDouble(-1, 1)))
                .with(Parameter.VESICLES, clusters ? List.of(2, 4, 10, 30).get(random.nextInt(4)) : 1)
                .withBer(scenario.ber().withSequences(new Sequences(3, 200, seed, List.of())));
    }

    /** For the scenario's first scheme. */
    public static Population of(Scenario batch) {
        LinkModel link = new LinkModel(batch);
        Scheme scheme = batch.schemes().get(0);
        List<Performance> all = batch.parameters().vesicles() == 1 ? singles(batch, scheme) : clusters(link, scheme);
        double runningOut =
                all.stream().mapToDouble(Performance::runningOut).average().orElseThrow();
        return new Population(
                List.of(), all.stream().mapToDouble(Performance::ber).toArray(), runningOut, 0);
    }

    private static List<Performance> singles(Scenario batch, Scheme scheme) {
        List<Factors> sample = new BatchSampler(batch.parameters()).sample(SINGLES, 3);
        return Parallel.map(
                sample,
                factors -> new LinkModel(batch.withParameters(factors.into(batch.parameters()))).performance(scheme));
    }

    /** Drawn plainly at random. */
    private static List<Performance> clusters(LinkModel link, Scheme scheme) {
        Parameters parameters = link.scenario().parameters();
        int size = parameters.vesicles();
        SolvedSignals signals = new SolvedSignals(scheme, link.sequences());
        signals.add(new BatchSampler(parameters)
                .sample(SOLVED_FOR_CLUSTERS, 5).stream()
                        .map(factors -> link.sourceWith(factors, Accuracy.ROUGH))
                        .toList());
        // This solves them on all cores.
        signals.demand(0);
        return Parallel.map(CLUSTERS, seed -> {
            double[] shares = new double[SOLVED_FOR_CLUSTERS];
            new SplittableRandom(seed).ints(size, 0, shares.length).forEach(member -> shares[member] += 1.0 / size);
            return new LinkModel(link, signals.mixed(new Cluster(shares))).performance(scheme);
        });
    }

    /** The largest error in rank of the 10th, 50th and 90th percentile. BERs within 1% of each other count as tied. */
    public static double rankError(Population quick, Population plain) {
        double worst = 0;
        for (double share : new double[] {0.1, 0.5, 0.9}) {
            double ber = quick.percentile(share);
            double tooLow = share - plain.yieldAt(1.01 * ber);
            double tooHigh = ber == 0 ? 0 : plain.yieldAt(ber / 1.01) - share;
            worst = Math.max(worst, Math.max(tooLow, tooHigh));
        }
        return worst;
    }
}
