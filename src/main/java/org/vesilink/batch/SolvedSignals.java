package org.vesilink.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.vesilink.coding.SentBits;
import org.vesilink.link.CargoDemand;
import org.vesilink.link.SignalSource;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Parallel;

/** The solved vesicles' signals under one scheme, each computed once, from which clusters are mixed. Threads can share it. */
final class SolvedSignals {
    /** A component with less than this share of the first one's power is only the solver's error. */
    private static final double NEGLIGIBLE = 1e-8;

    private final Scheme scheme;
    private final List<SentBits> sequences;
    private final List<SignalSource> vesicles = new ArrayList<>();
    private final Map<SentBits, List<SignalSource.GateSignal>> signals = new HashMap<>();

    SolvedSignals(Scheme scheme, List<SentBits> sequences) {
        this.scheme = scheme;
        this.sequences = sequences;
    }

    synchronized void add(List<SignalSource> more) {
        vesicles.addAll(more);
    }

    private synchronized List<SignalSource.GateSignal> of(SentBits bits) {
        List<SignalSource.GateSignal> known = signals.computeIfAbsent(bits, key -> new ArrayList<>());
        if (known.size() < vesicles.size()) {
            known.addAll(Parallel.map(
                    vesicles.subList(known.size(), vesicles.size()), vesicle -> vesicle.send(scheme, bits)));
        }
        return known;
    }

    CargoDemand demand(int vesicle) {
        return CargoDemand.of(
                sequences.stream().map(bits -> of(bits).get(vesicle).released()),
                vesicles.get(vesicle).supply());
    }

    /** In a slot of the first sequence. */
    double meanCount(int vesicle) {
        return Arrays.stream(of(sequences.get(0)).get(vesicle).means())
                .average()
                .orElseThrow();
    }

    /** Each vesicle's coordinates along the directions in which the signals differ most: their principal components, about 0. */
    List<double[]> mainComponents(int count) {
        double[][] products = new double[vesicles.size()][vesicles.size()];
        for (SentBits bits : sequences) {
            List<double[]> signals = relative(of(bits));
            for (int i = 0; i < products.length; i++) {
                for (int j = 0; j <= i; j++) {
                    products[i][j] += Surrogate.dot(signals.get(i), signals.get(j));
                    products[j][i] = products[i][j];
                }
            }
        }
        SingularValueDecomposition decomposition =
                new SingularValueDecomposition(MatrixUtils.createRealMatrix(products));
        double[] strengths = decomposition.getSingularValues();
        List<double[]> components = new ArrayList<>();
        for (double[] directions : decomposition.getU().getData()) {
            components.add(IntStream.range(0, count)
                    .mapToDouble(i -> strengths[i] > NEGLIGIBLE * strengths[0] ? directions[i] : 0)
                    .toArray());
        }
        return components;
    }

    /** The mean counts, each over its counting noise in the average vesicle. So the faint counts of 0-bits have their due weight. */
    private static List<double[]> relative(List<SignalSource.GateSignal> signals) {
        double[] equal = new double[signals.size()];
        Arrays.fill(equal, 1.0 / equal.length);
        double[] scales = new Cluster(equal).mean(i -> signals.get(i).means());
        Arrays.setAll(scales, slot -> scales[slot] > 0 ? 1 / Math.sqrt(scales[slot]) : 0);
        return signals.stream()
                .map(signal -> {
                    double[] scaled = new double[scales.length];
                    Arrays.setAll(scaled, slot -> signal.means()[slot] * scales[slot]);
                    return scaled;
                })
                .toList();
    }

    /** The cluster's mean vesicle. */
    SignalSource mixed(Cluster cluster) {
        double cargo = cluster.mean(i -> new double[] {vesicles.get(i).supply()})[0];
        return new SignalSource() {
            @Override
            public SignalSource.GateSignal send(Scheme scheme, SentBits bits) {
                List<SignalSource.GateSignal> each = of(bits);
                double[] means = cluster.mean(i -> each.get(i).means());
                // Interpolation can undershoot where a cargo has run out.
                Arrays.setAll(means, slot -> Math.max(0, means[slot]));
                return new SignalSource.GateSignal(
                        means, cluster.mean(i -> each.get(i).released()));
            }

            @Override
            public double supply() {
                return cargo;
            }
        };
    }
}
