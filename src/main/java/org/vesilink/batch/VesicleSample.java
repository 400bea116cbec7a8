package org.vesilink.batch;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.vesilink.link.CargoDemand;
import org.vesilink.link.LinkModel;
import org.vesilink.link.SignalSource;
import org.vesilink.link.fast.Accuracy;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.Vesicle;

/** A large sample of a batch's vesicles, of which a few dozen are solved. Its first members are spread as evenly as all of them. */
final class VesicleSample {
    /** In molecules a second. It keeps the logarithm of a vesicle that releases nothing finite. */
    private static final double LEAST_RELEASE = 1e-3;

    private final LinkModel link;
    private final List<Factors> factors;
    private final List<double[]> features;
    private final Map<Integer, SignalSource> sources = new ConcurrentHashMap<>();

    VesicleSample(LinkModel link, int size, int draw) {
        this.link = link;
        factors = new BatchSampler(link.scenario().parameters()).sample(size, draw);
        features = Surrogate.standardised(
                factors.stream().map(this::unscaledFeatures).toList());
    }

    /** The steady release in light follows from the factors, but not in a way that a few dozen results would show. */
    private double[] unscaledFeatures(Factors of) {
        Vesicle vesicle = Vesicle.of(link.scenario().parameters(), of);
        double releasePerArea = vesicle.symport(vesicle.restingProtons(true), true) / (of.radius() * of.radius());
        return DoubleStream.of(of.radius(), of.pump(), of.symporter(), of.leak(), releasePerArea + LEAST_RELEASE)
                .map(Math::log)
                .toArray();
    }

    int size() {
        return factors.size();
    }

    List<Factors> factors() {
        return factors;
    }

    /** What a {@link Surrogate} knows of each vesicle. */
    List<double[]> features() {
        return features;
    }

    /** It is kept, so that all schemes share its tables. */
    SignalSource source(int vesicle) {
        return sources.computeIfAbsent(vesicle, key -> link.sourceWith(factors.get(vesicle), Accuracy.ROUGH));
    }

    Surrogate fit(Collection<Integer> solved, ToDoubleFunction<Integer> value) {
        return Surrogate.through(
                solved.stream().map(features::get).toList(),
                solved.stream().mapToDouble(value).toArray());
    }

    /** A value that some vesicles are known to have, for all of them. */
    double[] interpolate(Collection<Integer> solved, ToDoubleFunction<Integer> value) {
        return features.stream().mapToDouble(fit(solved, value)).toArray();
    }

    /**
     * Each vesicle's {@link CargoDemand#largest}; 0 for all if the solved ones are far from running out. The mean over the sequences is
     * interpolated, since the moment at which a single sequence runs out depends on its bits.
     */
    double[] demands(Map<Integer, CargoDemand> solved) {
        if (solved.values().stream().allMatch(demand -> demand.largest() < CargoDemand.AMPLE)) {
            return new double[size()];
        }
        CargoDemand atEdge = CargoDemand.nearestToEdge(solved.values());
        double[] demands = interpolate(
                solved.keySet(),
                i -> Math.log(Objects.requireNonNull(solved.get(i)).mean() + Double.MIN_NORMAL));
        Arrays.setAll(demands, i -> Math.exp(demands[i]) * atEdge.largest() / atEdge.mean());
        return demands;
    }
}
