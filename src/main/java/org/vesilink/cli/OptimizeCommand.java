package org.vesilink.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vesilink.design.Design;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Optimiser;
import org.vesilink.design.Optimum;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.DesignCharts;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Markup;
import org.vesilink.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "optimize",
        description = "Tunes the scheme and its timings for the lowest BER, or for the highest rate at a target BER.")
final class OptimizeCommand extends ChartCommand<Optimum> {
    @Option(names = "--target-ber", paramLabel = "BER", description = "Finds the highest rate that keeps to this BER.")
    private @Nullable String target;

    @Option(names = "--allow-preload", description = "Lets the vesicle be loaded before the first bit.")
    private boolean allowPreload;

    @Option(names = "--save", paramLabel = "FILE", description = "Also saves the resulting scenario to this file.")
    private @Nullable Path save;

    @Override
    Optimum compute(Scenario scenario, Progress progress) {
        if (save != null) {
            claimForScenario(save);
        }
        Overrides overrides =
                new Goal(target == null ? Metric.BER : Metric.MAX_RATE, 0).overrides(scenario, Scheme.PAPER);
        for (Parameter tuned : Design.TUNED) {
            overrides = overrides.and(tuned, "the optimiser chooses it");
        }
        warn(overrides);
        Optimum optimum = Optimiser.optimise(
                scenario,
                target == null ? OptionalDouble.empty() : OptionalDouble.of(Goal.parseTarget("--target-ber", target)),
                allowPreload,
                progress);
        if (save != null) {
            print(save, out -> out.write(ScenarioFormat.write(optimum.scenario())));
        }
        return optimum;
    }

    @Override
    Report report(Optimum optimum, Scenario scenario) {
        Values values = new Values();
        values.add("scheme", "design", optimum.best().design().scheme(), Markup.plain(optimum.design()));
        values.add("ber", "BER", optimum.best().ber());
        values.add(
                "baselineScheme",
                "best of the paper's schemes",
                optimum.baseline().design().scheme());
        values.add("baselineBer", "the paper's best BER at this rate", optimum.baselineBer());
        if (optimum.targetBer().isPresent()) {
            values.add("rate", "rate (bit/s)", Optimum.rate(optimum.best()));
            values.add("baselineRate", "the paper's best rate (bit/s)", Optimum.rate(optimum.baseline()));
        }
        optimum.withoutPreload().ifPresent(plain -> {
            if (optimum.targetBer().isPresent()) {
                values.add("rateWithoutPreload", "rate without preloading (bit/s)", Optimum.rate(plain));
            } else {
                values.add("berWithoutPreload", "BER without preloading", plain.ber());
            }
            values.add("preloadShare", "preloading's share of the gain", optimum.preloadShare());
        });
        return values.report(Map.of("scenario", ScenarioFormat.toJson(optimum.scenario())), optimum.warnings());
    }

    @Override
    Figure chart(Optimum optimum, Scenario scenario) {
        return Figure.of(DesignCharts.optimum(optimum, scenario.parameters()));
    }
}
