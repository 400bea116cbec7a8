package org.vesilink.design;

import org.vesilink.batch.BatchModel;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.scenario.Scenario;

/** The molecules released for each data bit. */
final class MoleculesMetric extends Metric {
    MoleculesMetric() {
        super("moleculesPerBit", "Molecules per bit", "", "The molecules that a bit costs, on average.");
    }

    @Override
    Meter meter(Evaluator evaluator, Scenario scenario, double targetBer) {
        LinkModel link = evaluator.link(scenario);
        BatchModel batch = evaluator.batch(link);
        return new Meter(link.modulator(), scheme -> {
            Performance found = batch.estimate(scheme);
            return Measurement.of(found.moleculesPerBit()).withCargoOf(found);
        });
    }
}
