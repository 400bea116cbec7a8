package org.vesilink.batch;

import java.util.Arrays;
import java.util.List;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Scenario;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.Vesicle;

/**
 * The vesicles whose weighted mean signal is a scenario's. Without a spread that is one.
 *
 * @param volumes by which concentrations are weighted as well
 */
public record WeightedSample(List<Factors> vesicles, double[] weights, double[] volumes) {
    /** With a spread it has {@code size} vesicles, which must be a power of 2. */
    public static WeightedSample of(Scenario scenario, int size) {
        Parameters parameters = scenario.parameters();
        BatchSampler sampler = new BatchSampler(parameters);
        boolean batch = scenario.mode().isBatch();
        List<Factors> vesicles = batch ? sampler.sample(size, 0) : List.of(Factors.of(parameters));
        double[] volumes = vesicles.stream()
                .mapToDouble(factors -> Vesicle.of(parameters, factors).capacity())
                .toArray();
        return new WeightedSample(vesicles, batch ? sampler.weights(vesicles) : new double[] {1}, volumes);
    }

    /** A cluster of these vesicles, with its shares of the volume in place of its shares of the number. */
    public Cluster byVolume(Cluster cluster) {
        double volume = cluster.mean(i -> new double[] {volumes[i]})[0];
        double[] shares = new double[volumes.length];
        Arrays.setAll(shares, i -> cluster.shares()[i] * volumes[i] / volume);
        return new Cluster(shares);
    }

    /** The mean vesicle. */
    public Cluster mean() {
        return new Cluster(weights);
    }
}
