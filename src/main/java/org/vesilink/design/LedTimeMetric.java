package org.vesilink.design;

import org.vesilink.link.LinkModel;
import org.vesilink.scenario.Scenario;
import org.vesilink.transmitter.Pulse;

/** The seconds of light for each data bit. */
final class LedTimeMetric extends Metric {
    LedTimeMetric() {
        super("ledTimePerBit", "LED time per bit", "s", "How long the LED is on for a bit, on average.");
    }

    @Override
    Meter meter(Evaluator evaluator, Scenario scenario, double targetBer) {
        LinkModel link = evaluator.link(scenario);
        return new Meter(link.modulator(), scheme -> {
            double sum = 0;
            for (int sequence = 0; sequence < link.sequences().size(); sequence++) {
                Pulse light = new Pulse(
                        link.modulator().flashes(scheme, link.sequences().get(sequence)));
                sum += light.litTime() / link.dataBitsIn(sequence);
            }
            return Measurement.of(sum / link.sequences().size());
        });
    }
}
