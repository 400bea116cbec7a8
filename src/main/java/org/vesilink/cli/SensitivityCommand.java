package org.vesilink.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vesilink.design.Goal;
import org.vesilink.design.Sensitivity;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.DesignCharts;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sensitivity",
        description =
                "Ranks the parameters by what a tenth less or more of each does to a metric. With -o FILE.svg, .pdf or .png, draws a tornado.")
final class SensitivityCommand extends ChartCommand<Sensitivity> {
    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description =
                    "ook, ook-gi, mam, mem or an own scheme's name. Default: the scenario's first that has the metric.")
    private @Nullable String scheme;

    @Mixin
    private GoalOptions metric = new GoalOptions();

    @Override
    Sensitivity compute(Scenario scenario, Progress progress) {
        Goal goal = metric.goal(this::warn);
        Scheme usual = scenario.schemes().stream()
                .filter(goal.metric()::appliesTo)
                .findFirst()
                .orElse(Scheme.MAM);
        Scheme ranked = scheme == null ? usual : scheme(scheme, scenario);
        warn(goal.overrides(scenario, List.of(ranked)));
        return Sensitivity.of(scenario, goal, ranked, progress);
    }

    @Override
    Report report(Sensitivity result, Scenario scenario) {
        List<List<Object>> rows = result.effects().stream()
                .map(effect -> List.<Object>of(
                        result.scheme(), effect.parameter(), effect.lowered(), result.present(), effect.raised()))
                .toList();
        return Report.ofRows(
                "effects",
                List.of("scheme", "parameter", "lowered", "present", "raised"),
                List.of("scheme", "parameter", "÷ 1.1", result.goal().metric().key(), "× 1.1"),
                rows,
                result.warnings());
    }

    @Override
    Figure chart(Sensitivity result, Scenario scenario) {
        return Figure.of(DesignCharts.tornado(result));
    }
}
