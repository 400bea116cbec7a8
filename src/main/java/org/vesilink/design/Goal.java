package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.link.CargoDemand;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.study.BerStudy;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.support.Words;

/** A metric, and the error rate that {@link Metric#MAX_RATE} must keep to. */
public record Goal(Metric metric, double targetBer) {
    public static final double USUAL_TARGET = 1e-3;

    public static double parseTarget(String field, String text) {
        return Quantities.parse(field, text, Unit.NONE, 1e-100, 0.4);
    }

    /** A share of the transmitters, as 0.9 or 90%. */
    public static double parseYield(String field, String text) {
        double share = Quantities.parse(field, text, Unit.NONE, 0, Double.MAX_VALUE);
        if (share < 0.01 || share > 0.99) {
            throw InputException.notAllowed(
                    field, InputException.quote(text), "a share from 0.01 to 0.99, such as 0.9 or 90%");
        }
        return share;
    }

    /** The metric in words, with the target where it has one. */
    public String label() {
        return metric.label() + (metric.usesTargetBer() ? " at BER " + Numbers.format(targetBer, 3) : "");
    }

    public String labelWithUnit() {
        return Words.withUnit(label(), metric.unit());
    }

    /** What a question with this goal does not listen to. */
    public Overrides overrides(Scenario scenario, List<Scheme> schemes) {
        Overrides overrides = Overrides.of(scenario, schemes).onSequences();
        if (metric == Metric.INFORMATION_RATE) {
            String uncoded = "the information rate is measured without a code";
            return overrides.and(TextSetting.CODE, uncoded).and(TextSetting.ITERATIONS, uncoded);
        }
        return metric == Metric.MAX_RATE
                ? overrides.and(Parameter.BIT_DURATION, "the highest rate is searched for")
                : overrides;
    }

    /** What makes this goal's values mean less than they seem to. */
    List<String> warnings(Scenario scenario, DoubleStream values) {
        List<String> warnings = new ArrayList<>(scenario.warnings());
        if (metric == Metric.ENDURANCE && scenario.parameters().hasSpread()) {
            warnings.add("The bits until empty are those of the median vesicle.");
        }
        if (metric != Metric.BER && !metric.usesTargetBer()) {
            return warnings;
        }
        boolean atEnd = values.anyMatch(value -> value == (metric == Metric.BER ? 0 : RateSearch.HIGHEST));
        scenario.sequenceWarning().ifPresent(warnings::add);
        if (atEnd && metric == Metric.MAX_RATE) {
            warnings.add("The search for the highest rate ends at " + Unit.BIT_PER_SECOND.show(RateSearch.HIGHEST, 3)
                    + ", which still meets the target.");
        } else if (atEnd) {
            warnings.add(
                    scenario.chain().isExact()
                            ? BerStudy.ZERO
                            : "A sampled BER of 0 means only that no error came up; read the top of its interval as an upper bound.");
        }
        return warnings;
    }

    private static List<String> informationRemarks(Scenario scenario, List<Measurement> measurements) {
        List<String> remarks = new ArrayList<>();
        measurements.stream()
                .flatMap(each -> each.interval().stream())
                .mapToDouble(interval -> (interval.high() - interval.low()) / 2)
                .filter(error -> error > 0)
                .max()
                .ifPresent(error -> remarks.add(
                        "The information rate is sampled with random bits and no code; its 95% error is up to ±"
                                + Unit.BIT_PER_SECOND.show(error, 1) + "."));
        if (scenario.parameters().hasSpread()) {
            remarks.add(
                    "The information rate is the median over the transmitters, with random bits and no code. It has no interval.");
        }
        ReceiverSettings receiver = scenario.chain().receiver();
        if (receiver.kind().isSoft() && measurements.stream().anyMatch(each -> each.value() == 0)) {
            remarks.add(
                    "An information rate of 0 may mean only that the receiver's model does not fit the counts, as where the cargo runs out or the sequences are very short.");
        }

        if (receiver.kind() == ReceiverKind.THRESHOLD
                && receiver.threshold().equals(ReceiverSettings.CountRule.PER_SEQUENCE)) {
            remarks.add(
                    "The paper's threshold knows the sent bits, so the information rate takes countThreshold = common, learnt from other bits.");
        }
        return remarks;
    }

    /** The same for a sweep or a sensitivity, whose points get few transmissions. */
    List<String> gridWarnings(Scenario scenario, List<Measurement> measurements) {
        List<String> warnings =
                new ArrayList<>(warnings(scenario, measurements.stream().mapToDouble(Measurement::value)));
        if (metric == Metric.INFORMATION_RATE) {
            warnings.addAll(informationRemarks(scenario, measurements));
        }
        double runningOut =
                measurements.stream().mapToDouble(Measurement::runningOut).max().orElse(0);
        if (runningOut > 0 && scenario.parameters().hasSpread()) {
            warnings.add(
                    "The cargo runs out within a sequence in up to " + CargoDemand.ofTheVesicles(runningOut) + ".");
        }
        if (scenario.chain().isExact()) {
            return warnings;
        }
        if (metric == Metric.BER) {
            warnings.add("With this receiver or code the BER is sampled: to ±10%, or with at most "
                    + Math.min(Evaluator.SWEEP_ROUNDS, scenario.ber().trials()) + " transmissions of each sequence.");
        } else if (metric.usesTargetBer()) {
            String values = metric == Metric.MAX_RATE ? "rates" : "yields";
            warnings.add("With this receiver or code the BER is sampled, so the " + values + " are estimates.");
            long undecided =
                    measurements.stream().filter(Measurement::tooFewTrials).count();
            if (undecided > 0) {
                warnings.add("For " + undecided
                        + " of the values the trials are too few to tell whether the target is reached. "
                        + SampleSize.advice(scenario, targetBer));
            } else if (SampleSize.isTooSmall(scenario, targetBer)) {
                warnings.add("The trials are few for this target, so the true " + values + " may be higher. "
                        + SampleSize.advice(scenario, targetBer));
            }
        }
        return warnings;
    }
}
