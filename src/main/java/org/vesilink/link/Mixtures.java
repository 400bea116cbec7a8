package org.vesilink.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vesilink.transmitter.Factors;

/** Each vesicle of a batch's sample as a mixture of the solved ones: the shares in which their signals add up to its own. */
final class Mixtures {
    private final SolvedVesicles vesicles;

    /** For each solved vesicle: the cargo that it would use, over the cargo that it has. From 1 on, it runs out. */
    private final double[] demands;

    private Mixtures(SolvedVesicles vesicles, double[] demands) {
        this.vesicles = vesicles;
        this.demands = demands;
    }

    /** A signal ends abruptly where the cargo runs out, so it is interpolated only among the vesicles whose cargo lasts. */
    static List<double[]> of(SolvedVesicles vesicles, double[] demands) {
        return new Mixtures(vesicles, demands).ofSample();
    }

    private List<double[]> ofSample() {
        int[] lasting =
                IntStream.range(0, demands.length).filter(i -> demands[i] < 1).toArray();
        List<double[]> mixtures = interpolated(lasting);
        if (lasting.length < demands.length) {
            ToDoubleFunction<double[]> logDemand = new Surrogate(vesicles.features(), Surrogate.EXACT)
                    .through(Arrays.stream(demands)
                            .map(demand -> Math.log(demand + 1e-300))
                            .toArray());
            for (int i = 0; i < mixtures.size(); i++) {
                double demand = Math.exp(
                        logDemand.applyAsDouble(vesicles.sampleFeatures().get(i)));
                if (demand >= 1 || lasting.length == 0) {
                    mixtures.set(i, runningOut(vesicles.sample().get(i), demand));
                }
            }
        }
        return mixtures;
    }

    /** The signal for each area of membrane is interpolated, as it varies less. */
    private List<double[]> interpolated(int[] among) {
        List<double[]> weights = among.length == 0
                ? List.of()
                : new Surrogate(
                                Arrays.stream(among)
                                        .mapToObj(vesicles.features()::get)
                                        .toList(),
                                Surrogate.EXACT)
                        .weightsAt(vesicles.sampleFeatures());
        List<double[]> mixtures = new ArrayList<>();
        for (int i = 0; i < vesicles.sample().size(); i++) {
            double[] shares = new double[demands.length];
            for (int j = 0; j < among.length; j++) {
                double areaRatio = Math.pow(
                        vesicles.sample().get(i).radius()
                                / vesicles.factors().get(among[j]).radius(),
                        2);
                shares[among[j]] = weights.get(i)[j] * areaRatio;
            }
            mixtures.add(shares);
        }
        return mixtures;
    }

    /** Vesicles of one demand run out at one time, and release in proportion to their volumes until then. */
    private double[] runningOut(Factors vesicle, double demand) {
        int mostAlike = IntStream.range(0, demands.length)
                .filter(i -> demands[i] >= 1)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(1 / demands[i] - 1 / demand)))
                .orElseThrow();
        double[] shares = new double[demands.length];
        shares[mostAlike] =
                Math.pow(vesicle.radius() / vesicles.factors().get(mostAlike).radius(), 3);
        return shares;
    }
}
