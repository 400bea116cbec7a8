package org.vesilink.batch;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.hipparchus.linear.MatrixUtils;

/** One transmitter as a mixture of a sample's vesicles: the share of its vesicles that are like each. The shares sum to 1. */
public record Cluster(double[] shares) {
    /** A larger cluster is drawn with this many vesicles and moved toward the mean, so that its cost does not grow. */
    private static final int MOST_DRAWN = 256;

    /** Clusters of a size, with the mean and the variance that independent draws from the sample would have. */
    public static List<Cluster> draw(int count, int size, double[] weights, long seed) {
        List<double[]> alone =
                List.of(MatrixUtils.createRealIdentityMatrix(weights.length).getData());
        return drawMeans(count, size, weights, seed, alone, count).stream()
                .map(Cluster::new)
                .toList();
    }

    /** For each of the first {@code kept} of such clusters, the mean over its vesicles of something that each has an array of. */
    public static List<double[]> drawMeans(
            int count, int size, double[] weights, long seed, List<double[]> ofVesicles, int kept) {
        UniformRandomProvider random = new SplitMix64(seed);
        double[] chances =
                Arrays.stream(weights).map(weight -> Math.max(0, weight)).toArray();
        double total = Arrays.stream(chances).sum();
        int drawn = Math.min(size, MOST_DRAWN);
        double scatter = Math.sqrt((double) drawn / size);
        double[] notDrawn = Arrays.stream(chances)
                .map(chance -> (1 - scatter) * chance / total)
                .toArray();
        double[] commonPart = new Cluster(notDrawn).mean(ofVesicles::get);
        List<double[]> means = Stream.generate(commonPart::clone).limit(kept).toList();
        for (int place = 0; place < drawn; place++) {
            int[] members = evenlyDrawn(count, chances, total, random);
            for (int i = 0; i < kept; i++) {
                add(means.get(i), scatter / drawn, ofVesicles.get(members[i]));
            }
        }
        return means;
    }

    private static void add(double[] sum, double share, double[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += share * values[i];
        }
    }

    /** Each vesicle comes up as often as its chance says, in random order (Latin hypercube sampling). That scatters less than plain draws. */
    private static int[] evenlyDrawn(int count, double[] chances, double total, UniformRandomProvider random) {
        int[] members = new int[count];
        double offset = random.nextDouble();
        int vesicle = 0;
        double reached = chances[0];
        for (int i = 0; i < count; i++) {
            while (vesicle + 1 < chances.length && reached < total * (i + offset) / count) {
                vesicle++;
                reached += chances[vesicle];
            }
            members[i] = vesicle;
        }
        PermutationSampler.shuffle(random, members);
        return members;
    }

    /** The mean over its vesicles of something that each has an array of. */
    public double[] mean(IntFunction<double[]> ofVesicle) {
        double[] sum = new double[ofVesicle.apply(0).length];
        for (int vesicle = 0; vesicle < shares.length; vesicle++) {
            if (shares[vesicle] != 0) {
                add(sum, shares[vesicle], ofVesicle.apply(vesicle));
            }
        }
        return sum;
    }
}
