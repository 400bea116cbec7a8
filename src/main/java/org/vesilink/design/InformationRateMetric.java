package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.batch.BatchModel;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.link.LinkModel;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.study.InformationRate;

/** The {@link InformationRate} of the link without its code. */
final class InformationRateMetric extends Metric {
    InformationRateMetric() {
        super(
                "informationRate",
                "Information rate",
                "bit/s",
                "What the best code could reach with this scheme and receiver. Design → Receiver has other receivers.");
    }

    @Override
    Meter meter(Evaluator evaluator, Scenario scenario, double targetBer) {
        LinkModel link = new LinkModel(InformationRate.uncoded(scenario));
        BatchModel batch = evaluator.batch(link);
        return new Meter(link.modulator(), scheme -> {
            InformationRate rate =
                    InformationRate.of(link, batch, scheme, evaluator.vesicles().share());
            return new Measurement(rate.value(), rate.interval(), 0, false, false);
        });
    }

    @Override
    public boolean higherIsBetter() {
        return true;
    }

    /** It falls to almost 0, and a logarithmic scale would flatten its peak. */
    @Override
    public Scale scale() {
        return Scale.LINEAR;
    }

    @Override
    public boolean hasInterval(Scenario scenario) {
        return !scenario.mode().isBatch();
    }

    @Override
    Overrides ignoring(Overrides others) {
        String uncoded = "the information rate is measured without a code";
        return others.and(TextSetting.CODE, uncoded).and(TextSetting.ITERATIONS, uncoded);
    }

    @Override
    List<String> gridWarnings(Scenario scenario, double targetBer, List<Measurement> measurements) {
        List<String> remarks = new ArrayList<>();
        measurements.stream()
                .flatMap(each -> each.interval().stream())
                .mapToDouble(interval -> (interval.high() - interval.low()) / 2)
                .filter(error -> error > 0)
                .max()
                .ifPresent(error -> remarks.add(
                        "The information rate is sampled with random bits and no code; its 95% error is up to ±"
                                + Unit.BIT_PER_SECOND.show(error, 1) + "."));
        if (!hasInterval(scenario)) {
            remarks.add(
                    "The information rate is the median over the transmitters, with random bits and no code. It has no interval.");
        }
        ReceiverSettings receiver = scenario.chain().receiver();
        if (receiver.kind().isSoft() && measurements.stream().anyMatch(each -> each.value() == 0)) {
            remarks.add(
                    "An information rate of 0 may mean only that the receiver's model does not fit the counts, as where the cargo runs out or the sequences are very short.");
        }
        if (receiver.knowsSentBits()) {
            remarks.add(
                    "The paper's threshold knows the sent bits, so the information rate takes countThreshold = common, learnt from other bits.");
        }
        return remarks;
    }
}
