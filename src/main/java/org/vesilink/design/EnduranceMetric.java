package org.vesilink.design;

import java.util.List;
import java.util.stream.DoubleStream;
import org.vesilink.link.LinkModel;
import org.vesilink.scenario.Scenario;

/** The data bits that a vesicle can send. */
final class EnduranceMetric extends Metric {
    EnduranceMetric() {
        super("bitsUntilEmpty", "Bits until empty", "", "The bits that are sent until 1% of the cargo is left.");
    }

    @Override
    Meter meter(Evaluator evaluator, Scenario scenario, double targetBer) {
        LinkModel link = evaluator.link(scenario);
        return new Meter(link.modulator(), scheme -> Measurement.of(link.bitsUntilEmpty(scheme)));
    }

    @Override
    public boolean higherIsBetter() {
        return true;
    }

    @Override
    String whyNoValue() {
        return "never empties the vesicle.";
    }

    @Override
    List<String> warnings(Scenario scenario, DoubleStream values) {
        return scenario.mode().isBatch() ? List.of("The bits until empty are those of the median vesicle.") : List.of();
    }
}
