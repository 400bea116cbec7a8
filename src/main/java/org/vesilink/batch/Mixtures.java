package org.vesilink.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.link.CargoDemand;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Scheme;
import org.vesilink.transmitter.Factors;

/**
 * The first vesicles of a sample, each as a mixture of solved ones: the shares in which their signals add up to its own. A signal ends
 * abruptly where the cargo runs out, which no interpolation follows, so each vesicle that may run out is solved itself.
 *
 * @param runningOut the share of the whole sample that runs out of cargo
 */
record Mixtures(SolvedSignals signals, List<Factors> factors, List<double[]> shares, double runningOut) {
    /** A vesicle may run out if its interpolated demand is above this. */
    private static final double NEAR_THE_EDGE = 0.97;

    /**
     * @param solved how many are solved at first
     * @param mostSolved the sample is halved until no more than this many need to be solved
     */
    static Mixtures of(VesicleSample sample, LinkModel link, Scheme scheme, int solved, int mostSolved) {
        SolvedSignals signals = new SolvedSignals(scheme, link.sequences());
        List<Integer> members =
                new ArrayList<>(IntStream.range(0, solved).boxed().toList());
        signals.add(members.stream().map(sample::source).toList());
        double[] demands =
                sample.demands(IntStream.range(0, solved).boxed().collect(Collectors.toMap(i -> i, signals::demand)));

        int size = sample.size();
        while (size > mostSolved
                && solved + needingSolution(demands, solved, size).size() > mostSolved) {
            size /= 2;
        }
        List<Integer> more = needingSolution(demands, solved, size);
        members.addAll(more);
        signals.add(more.stream().map(sample::source).toList());
        IntStream.range(0, members.size())
                .forEach(place ->
                        demands[members.get(place)] = signals.demand(place).largest());

        List<double[]> shares = interpolated(sample, size, members, demands, signals);
        for (int place = 0; place < members.size(); place++) {
            double[] itself = shares.get(members.get(place));
            Arrays.fill(itself, 0);
            itself[place] = 1;
        }
        return new Mixtures(signals, sample.factors().subList(0, size), shares, CargoDemand.shareRunningOut(demands));
    }

    /** Beyond the first solved vesicles: those that may run out, and enough others for an interpolation. */
    private static List<Integer> needingSolution(double[] demands, int solved, int size) {
        List<Integer> more = new ArrayList<>();
        int lasting = 0;
        for (int vesicle = 0; vesicle < size; vesicle++) {
            boolean lasts = demands[vesicle] < NEAR_THE_EDGE;
            if (vesicle >= solved && (!lasts || lasting < solved)) {
                more.add(vesicle);
            }
            lasting += lasts ? 1 : 0;
        }
        return more;
    }

    /** The signal for each area of membrane is interpolated, as it varies less. */
    private static List<double[]> interpolated(
            VesicleSample sample, int size, List<Integer> members, double[] demands, SolvedSignals signals) {
        List<double[]> shares =
                Stream.generate(() -> new double[members.size()]).limit(size).toList();
        List<Integer> lasting =
                members.stream().filter(vesicle -> demands[vesicle] < 1).toList();
        if (lasting.isEmpty()) {
            return shares;
        }
        IntToDoubleFunction area =
                vesicle -> Math.pow(sample.factors().get(vesicle).radius(), 2);
        int[] places = lasting.stream().mapToInt(members::indexOf).toArray();
        Surrogate release = sample.fit(
                lasting, vesicle -> signals.meanCount(members.indexOf(vesicle)) / area.applyAsDouble(vesicle));
        List<double[]> weights = release.weightsAt(sample.features().subList(0, size));
        for (int vesicle = 0; vesicle < size; vesicle++) {
            for (int j = 0; j < places.length; j++) {
                shares.get(vesicle)[places[j]] =
                        weights.get(vesicle)[j] * area.applyAsDouble(vesicle) / area.applyAsDouble(lasting.get(j));
            }
        }
        return shares;
    }
}
