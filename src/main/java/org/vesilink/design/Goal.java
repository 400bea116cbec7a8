package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.vesilink.link.CargoDemand;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Choices;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.support.Words;

/** A metric, and the error rate that {@link Metric#MAX_RATE} must keep to. */
public record Goal(Metric metric, double targetBer) {
    public static final double USUAL_TARGET = Choices.NONE.targetBer();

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

    /** The metric of each of a scenario's schemes, as a sweep has it at that point. */
    public Map<Scheme, Measurement> measure(Scenario scenario) {
        Evaluator.requireAffordable(scenario, this, scenario.schemes().size());
        return Evaluator.of(scenario).measure(this, scenario, scenario.schemes(), problem -> {});
    }

    /** What a question with this goal does not listen to. */
    public Overrides overrides(Scenario scenario, List<Scheme> schemes) {
        return metric.ignoring(Overrides.of(scenario, schemes).onSequences());
    }

    /** What makes this goal's values mean less than they seem to. */
    List<String> warnings(Scenario scenario, DoubleStream values) {
        List<String> warnings = new ArrayList<>(scenario.warnings());
        warnings.addAll(metric.warnings(scenario, values));
        return warnings;
    }

    /** The same for a sweep or a sensitivity, whose points get few transmissions. */
    List<String> gridWarnings(Scenario scenario, List<Measurement> measurements) {
        List<String> warnings =
                new ArrayList<>(warnings(scenario, measurements.stream().mapToDouble(Measurement::value)));

        double runningOut =
                measurements.stream().mapToDouble(Measurement::runningOut).max().orElse(0);
        if (runningOut > 0 && scenario.mode().isBatch()) {
            warnings.add(
                    "The cargo runs out within a sequence in up to " + CargoDemand.ofTheVesicles(runningOut) + ".");
        }
        warnings.addAll(metric.gridWarnings(scenario, targetBer, measurements));
        return warnings;
    }
}
