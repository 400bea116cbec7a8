package org.vesilink.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vesilink.coding.SentBits;
import org.vesilink.modulation.Scheme;
import org.vesilink.transmitter.Cluster;

/** The solved vesicles' signals, each computed once, from which clusters are mixed. Threads can share it. */
final class SolvedSignals {
    private final List<VesicleSender> vesicles;
    private final Map<List<Object>, List<VesicleSender.Signal>> signals = new HashMap<>();

    SolvedSignals(List<VesicleSender> vesicles) {
        this.vesicles = vesicles;
    }

    private synchronized List<VesicleSender.Signal> of(Scheme scheme, SentBits bits) {
        return signals.computeIfAbsent(
                List.of(scheme, bits),
                key -> vesicles.stream()
                        .map(vesicle -> vesicle.send(scheme, bits))
                        .toList());
    }

    /** The cluster's mean vesicle. */
    Sender mixed(Cluster cluster) {
        double cargo = cluster.mean(i -> new double[] {vesicles.get(i).cargo()})[0];
        return new Sender() {
            @Override
            public VesicleSender.Signal send(Scheme scheme, SentBits bits) {
                List<VesicleSender.Signal> each = of(scheme, bits);
                return new VesicleSender.Signal(
                        cluster.mean(i -> each.get(i).means()),
                        cluster.mean(i -> each.get(i).released()));
            }

            @Override
            public double cargo() {
                return cargo;
            }
        };
    }
}
