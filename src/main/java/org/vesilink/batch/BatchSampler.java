package org.vesilink.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.SobolSequenceGenerator;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.support.RecentResults;
import org.vesilink.transmitter.Factors;

/** Samples of a batch. Each factor is log-normal with median 1, cut at ±3σ. The points are Sobol's, which spread more evenly than random ones. */
public record BatchSampler(Parameters parameters) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final int FACTORS = 4;

    /** The sample whose means stand for the batch's own. */
    private static final int REFERENCE_SIZE = 4096;

    private static final RecentResults<List<Integer>, double[][]> SCORES = new RecentResults<>(24);

    /**
     * Vesicles of the batch.
     *
     * @param count a power of 2
     * @param draw numbers samples that have no vesicle in common
     */
    public List<Factors> sample(int count, int draw) {

        Factors median = Factors.of(parameters);
        double[] sigmas =
                Parameter.SPREADS.stream().mapToDouble(parameters::sigma).toArray();
        List<Factors> sample = new ArrayList<>();
        for (double[] scores : SCORES.get(List.of(count, draw), key -> normalScores(count, draw))) {
            IntToDoubleFunction factor = i -> Math.exp(sigmas[i] * scores[i]);
            sample.add(new Factors(
                    median.radius() * factor.applyAsDouble(0),
                    median.pump() * factor.applyAsDouble(1),
                    median.symporter() * factor.applyAsDouble(2),
                    median.leak() * factor.applyAsDouble(3)));
        }
        return sample;
    }

    private static double[][] normalScores(int count, int draw) {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(FACTORS);
        double tail = NORMAL.cumulativeProbability(-Parameters.CUT);
        double[][] scores = new double[count][];
        // The first points lie on multiples of 1/count, starting at 0. Half a step centres them, as the later ones are.
        double shift = draw == 0 ? 0.5 / count : 0;
        for (int i = 0; i < count; i++) {
            scores[i] = Arrays.stream(sobol.skipTo(draw * count + i))
                    .map(u -> u + shift)
                    .map(u -> NORMAL.inverseCumulativeProbability(tail + (1 - 2 * tail) * u))
                    .toArray();
        }
        return scores;
    }

    /** Weights that sum to 1 and give a sample the batch's own mean amounts, and are otherwise as equal as can be (control variates). */
    public double[] weights(List<Factors> sample) {
        RealMatrix own = moments(sample);
        RealVector equal = new ArrayRealVector(sample.size(), 1.0 / sample.size());
        RealVector wanted =
                moments(sample(REFERENCE_SIZE, 0)).operate(new ArrayRealVector(REFERENCE_SIZE, 1.0 / REFERENCE_SIZE));
        // A factor without a spread makes rows repeat. The small ridge keeps the system solvable then.
        RealMatrix gram = own.multiplyTransposed(own)
                .add(MatrixUtils.createRealIdentityMatrix(own.getRowDimension()).scalarMultiply(1e-7 * sample.size()));
        RealVector multipliers = new QRDecomposition(gram).getSolver().solve(wanted.subtract(own.operate(equal)));
        return equal.add(own.preMultiply(multipliers)).toArray();
    }

    /** A row of ones, and a row for each amount; a column for each vesicle. */
    private static RealMatrix moments(List<Factors> sample) {
        double[][] byVesicle = sample.stream()
                .map(factors -> DoubleStream.concat(DoubleStream.of(1), Arrays.stream(factors.amounts()))
                        .toArray())
                .toArray(double[][]::new);
        return MatrixUtils.createRealMatrix(byVesicle).transpose();
    }
}
