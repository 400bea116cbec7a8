package org.vesilink.cli;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Keyed;
import picocli.CommandLine.Option;

/** The metric of a sweep or a sensitivity. */
final class GoalOptions {
    @Option(
            names = "--metric",
            paramLabel = "METRIC",
            description =
                    "ber (the default), maxRate, moleculesPerBit, ledTimePerBit, loadTime, deloadTime, bitsUntilEmpty, yield or informationRate.")
    private String metric = Metric.BER.key();

    @Option(
            names = "--target-ber",
            paramLabel = "BER",
            description = "The BER that maxRate and yield must keep to. Default: the scenario's targetBer, or 1e-3.")
    private @Nullable String target;

    Goal goal(Scenario scenario, Consumer<List<String>> warnings) {
        Goal goal = new Goal(
                Keyed.parse("--metric", Metric.ALL, metric),
                target == null ? scenario.choices().targetBer() : Goal.parseTarget("--target-ber", target));
        if (target != null && !goal.metric().usesTargetBer()) {
            warnings.accept(List.of("--target-ber has no effect here: it counts only with --metric maxRate or yield."));
        }
        return goal;
    }
}
