package org.vesilink.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.SweepQuestion;
import org.vesilink.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description =
                "Measures each scheme over one or two parameters. With -o FILE.svg, .pdf, .png or .tex, draws curves or a map.")
final class SweepCommand extends ChartCommand {
    @Option(
            names = "--x",
            required = true,
            paramLabel = "KEY=FROM:TO:COUNT[:log]",
            description = "The first parameter, as in distance=1um:4um:7; or a list, as in distance=1um,2um,5um.")
    private String x = "";

    @Option(names = "--y", paramLabel = "KEY=FROM:TO:COUNT[:log]", description = "A second parameter.")
    private @Nullable String y;

    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description = "Sweeps only this scheme; its map is then a heat map, and not one of the best scheme.")
    private @Nullable String scheme;

    @Mixin
    private GoalOptions goal = new GoalOptions();

    @Override
    Asked ask(Scenario scenario) {
        Sweep.Plan plan = new Sweep.Plan(
                goal.goal(scenario, this::warn),
                SweepAxis.parse("--x", x),
                Optional.ofNullable(y).map(text -> SweepAxis.parse("--y", text)));
        warn(SweepAxis.ambiguities(x));
        warn(y == null ? List.of() : SweepAxis.ambiguities(y));
        Optional<String> only =
                Optional.ofNullable(scheme).map(name -> scheme(name, scenario).key());
        List<String> swept = scenario.schemes().stream()
                .filter(plan.goal().metric()::appliesTo)
                .map(Scheme::key)
                .toList();
        Optional<String> mapped = only.or(() -> swept.size() == 1 ? Optional.of(swept.get(0)) : Optional.empty());
        return new Asked(new SweepQuestion(plan, mapped, only), scenario);
    }
}
