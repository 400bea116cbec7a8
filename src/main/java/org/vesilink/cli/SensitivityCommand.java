package org.vesilink.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vesilink.design.Goal;
import org.vesilink.design.Sensitivity;
import org.vesilink.figure.question.SensitivityQuestion;
import org.vesilink.figure.question.Snapshot;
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
        SensitivityQuestion question = question(scenario);
        warn(question.overrides(scenario));
        return Sensitivity.of(scenario, question.goal(), scheme(question.scheme(), scenario), progress);
    }

    private SensitivityQuestion question(Scenario scenario) {
        Goal goal = metric.goal(this::warn);
        Scheme usual = scenario.schemes().stream()
                .filter(goal.metric()::appliesTo)
                .findFirst()
                .orElse(Scheme.MAM);
        Scheme ranked = scheme == null ? usual : scheme(scheme, scenario);
        return new SensitivityQuestion(goal, ranked.key());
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
    Snapshot picture(Scenario scenario) {
        return ask(question(scenario), scenario);
    }
}
