package org.vesilink.link;

import java.util.List;
import java.util.function.UnaryOperator;
import org.vesilink.transmitter.Batch;
import org.vesilink.transmitter.Factors;

/**
 * A few dozen vesicles of a batch that are solved, and a large sample for which they answer. A vesicle's features are the logarithms of its
 * four factors, standardised.
 */
record SolvedVesicles(
        List<VesicleSender> senders,
        List<Factors> factors,
        List<double[]> features,
        List<Factors> sample,
        List<double[]> sampleFeatures) {
    /** The solved vesicles reach further into the tails than a plain sample would. */
    private static final double STRETCH = 1.2;

    static SolvedVesicles of(LinkModel link, int solved, int sampled, int draw) {
        Batch batch = new Batch(link.scenario().parameters());
        List<Factors> factors = batch.sample(solved, draw, STRETCH);
        List<Factors> sample = batch.sample(sampled, draw);
        List<double[]> sampleLogarithms =
                sample.stream().map(SolvedVesicles::logarithms).toList();
        UnaryOperator<double[]> scaling = Surrogate.standardising(sampleLogarithms);
        return new SolvedVesicles(
                factors.stream()
                        .map(each -> link.vesicleWith(each, Accuracy.ROUGH))
                        .toList(),
                factors,
                factors.stream().map(SolvedVesicles::logarithms).map(scaling).toList(),
                sample,
                sampleLogarithms.stream().map(scaling).toList());
    }

    private static double[] logarithms(Factors factors) {
        return new double[] {
            Math.log(factors.radius()),
            Math.log(factors.pump()),
            Math.log(factors.symporter()),
            Math.log(factors.leak())
        };
    }
}
