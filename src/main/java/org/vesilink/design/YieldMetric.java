package org.vesilink.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vesilink.batch.BatchModel;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.scenario.Scenario;

/** The share of the transmitters that keep to the target BER. */
final class YieldMetric extends Metric {
    YieldMetric() {
        super(
                "yield",
                "Yield",
                "",
                "The share of a batch that keeps to the target BER. Give it a spread under Beyond the paper, on the left.");
    }

    @Override
    Meter meter(Evaluator evaluator, Scenario scenario, double targetBer) {
        LinkModel link = evaluator.link(scenario);
        BatchModel batch = evaluator.batch(link);
        int rounds = SampleSize.rounds(scenario, targetBer, evaluator.mostRounds());
        return new Meter(link.modulator(), scheme -> {
            Performance found = batch.measure(scheme, rounds, evaluator.salt());
            double share = found.yieldAt(targetBer);
            return new Measurement(share, Optional.empty(), found.runningOut(), Double.isNaN(share), false);
        });
    }

    @Override
    public boolean higherIsBetter() {
        return true;
    }

    @Override
    public boolean usesTargetBer() {
        return true;
    }

    /** A scale that fits the values would blow one transmitter in a thousand up into a peak. */
    @Override
    public Scale scale() {
        return Scale.SHARE;
    }

    @Override
    List<String> warnings(Scenario scenario, DoubleStream values) {
        return scenario.sequenceWarning().stream().toList();
    }

    @Override
    List<String> gridWarnings(Scenario scenario, double targetBer, List<Measurement> measurements) {
        return SampleSize.warnings(scenario, targetBer, "yields", measurements);
    }
}
