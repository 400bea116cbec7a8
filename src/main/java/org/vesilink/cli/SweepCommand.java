package org.vesilink.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.figure.question.Snapshot;
import org.vesilink.figure.question.SweepQuestion;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description =
                "Measures each scheme over one or two parameters. With -o FILE.svg, .pdf or .png, draws curves or a map.")
final class SweepCommand extends ChartCommand<Sweep> {
    @Option(
            names = "--x",
            required = true,
            paramLabel = "KEY=FROM:TO:COUNT[:log]",
            description = "The first parameter, as in distance=1um:4um:7.")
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
    Sweep compute(Scenario scenario, Progress progress) {
        Sweep.Plan plan = plan();
        warn(plan.overrides(scenario));
        return Sweep.of(scenario, plan, progress, partial -> {});
    }

    private Sweep.Plan plan() {
        Sweep.Plan plan = new Sweep.Plan(
                goal.goal(this::warn),
                SweepAxis.parse("--x", x),
                Optional.ofNullable(y).map(text -> SweepAxis.parse("--y", text)));
        warn(SweepAxis.ambiguities(x));
        warn(y == null ? List.of() : SweepAxis.ambiguities(y));
        return plan;
    }

    @Override
    Scenario narrowed(Scenario scenario) {
        return scheme == null ? scenario : scenario.withSchemes(List.of(scheme(scheme, scenario)));
    }

    @Override
    Report report(Sweep sweep, Scenario scenario) {
        Metric metric = sweep.plan().goal().metric();
        List<String> keys = new ArrayList<>(List.of("scheme", "x", "y", "value"));
        List<String> headings = new ArrayList<>(List.of(
                "scheme",
                heading(sweep.plan().x()),
                sweep.plan().y().map(SweepCommand::heading).orElse("y"),
                heading(metric.key(), metric.unit())));
        boolean sampled = metric == Metric.INFORMATION_RATE
                || (metric == Metric.BER && !scenario.chain().isExact());
        if (sampled && !scenario.parameters().hasSpread()) {
            keys.addAll(List.of("low", "high"));
            headings.addAll(List.of("low (95%)", "high (95%)"));
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Sweep.Cell cell : sweep.cells()) {
            cell.values().forEach((measured, value) -> {
                List<Object> row = new ArrayList<>(List.of(measured, cell.x(), cell.y(), value));
                cell.measurement(measured)
                        .interval()
                        .filter(interval -> keys.contains("low"))
                        .ifPresent(interval -> row.addAll(List.of(interval.low(), interval.high())));
                rows.add(row);
            });
        }
        return Report.ofRows("points", keys, headings, rows, sweep.warnings());
    }

    private static String heading(SweepAxis axis) {
        return heading(
                axis.parameter().key(), axis.parameter().range().unit().si().symbol());
    }

    private static String heading(String key, String unit) {
        return unit.isEmpty() ? key : key + " (" + unit + ")";
    }

    @Override
    Snapshot picture(Scenario scenario) {
        Sweep.Plan plan = plan();
        List<String> swept = scenario.schemes().stream()
                .filter(plan.goal().metric()::appliesTo)
                .map(Scheme::key)
                .toList();
        Optional<String> single = swept.size() == 1 ? Optional.of(swept.get(0)) : Optional.empty();
        return ask(new SweepQuestion(plan, single, scheme == null ? Optional.empty() : single), scenario);
    }

    @Override
    boolean comparesDesigns() {
        return y == null;
    }
}
