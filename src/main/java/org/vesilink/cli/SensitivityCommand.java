package org.vesilink.cli;

import org.jspecify.annotations.Nullable;
import org.vesilink.design.Goal;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.SensitivityQuestion;
import org.vesilink.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sensitivity",
        description =
                "Ranks the parameters by what a tenth less or more of each does to a metric. With -o FILE.svg, .pdf, .png or .tex, draws a tornado.")
final class SensitivityCommand extends ChartCommand {
    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description =
                    "ook, ook-gi, mam, mem or an own scheme's name. Default: the scenario's first that has the metric.")
    private @Nullable String scheme;

    @Mixin
    private GoalOptions metric = new GoalOptions();

    @Override
    Asked ask(Scenario scenario) {
        Goal goal = metric.goal(scenario, this::warn);
        Scheme usual = scenario.schemes().stream()
                .filter(goal.metric()::appliesTo)
                .findFirst()
                .orElse(Scheme.MAM);
        Scheme ranked = scheme == null ? usual : scheme(scheme, scenario);
        return new Asked(new SensitivityQuestion(goal, ranked.key()), scenario);
    }
}
