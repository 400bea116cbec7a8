package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.vesilink.batch.BatchModel;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.scenario.EvaluationMode;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;

/** The bit error rate; with a spread, the median over the transmitters. */
final class BerMetric extends Metric {
    BerMetric() {
        super("ber", "Bit error rate", "", "The share of the data bits that are read wrongly.");
    }

    @Override
    Meter meter(Evaluator evaluator, Scenario scenario, double targetBer) {
        LinkModel link = evaluator.link(scenario);
        BatchModel batch = evaluator.batch(link);
        return new Meter(link.modulator(), scheme -> {
            Performance found = batch.measure(scheme, evaluator.mostRounds(), evaluator.salt());
            return new Measurement(found.ber(), found.interval(), found.runningOut(), false, found.isUpperBound());
        });
    }

    @Override
    public double tieMargin() {
        return 0.05;
    }

    @Override
    public Scale scale() {
        return Scale.ERROR_RATE;
    }

    @Override
    public boolean hasInterval(Scenario scenario) {
        return scenario.mode() == EvaluationMode.SAMPLED;
    }

    @Override
    List<String> warnings(Scenario scenario, DoubleStream values) {
        List<String> warnings = new ArrayList<>();
        scenario.sequenceWarning().ifPresent(warnings::add);
        if (values.anyMatch(value -> value == 0)) {
            warnings.add(
                    scenario.mode().mustSample()
                            ? "A sampled BER of 0 means only that no error came up; read the top of its interval as an upper bound."
                            : BerStudy.ZERO);
        }
        return warnings;
    }

    @Override
    List<String> gridWarnings(Scenario scenario, double targetBer, List<Measurement> measurements) {
        if (!scenario.mode().mustSample()) {
            return List.of();
        }
        return List.of("With this receiver or code the BER is sampled: to ±10%, or with at most "
                + Math.min(Evaluator.SWEEP_ROUNDS, scenario.ber().trials()) + " transmissions of each sequence.");
    }
}
