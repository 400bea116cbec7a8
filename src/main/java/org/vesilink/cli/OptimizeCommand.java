package org.vesilink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.design.Constraints;
import org.vesilink.design.DesignResult;
import org.vesilink.design.DesignVariable;
import org.vesilink.design.Goal;
import org.vesilink.design.Measurement;
import org.vesilink.design.Optimiser;
import org.vesilink.design.Optimum;
import org.vesilink.detection.Interval;
import org.vesilink.figure.question.OptimumQuestion;
import org.vesilink.figure.question.Snapshot;
import org.vesilink.format.Json;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;
import org.vesilink.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Option;

@Command(
        name = "optimize",
        description = "Tunes the scheme and its timings for the lowest BER, or for the highest rate at a target BER."
                + " Ctrl-C returns the best design so far.")
final class OptimizeCommand extends ChartCommand<Optimum> implements IExitCodeGenerator {
    @Option(names = "--target-ber", paramLabel = "BER", description = "Finds the highest rate that keeps to this BER.")
    private @Nullable String target;

    @Option(
            names = "--yield",
            paramLabel = "SHARE",
            description = "The share of a batch's transmitters that must keep to that BER, such as 0.9.")
    private @Nullable String yieldShare;

    @Option(names = "--allow-preload", description = "Lets the vesicle be loaded before the first bit.")
    private boolean allowPreload;

    @Option(
            names = "--allow",
            paramLabel = "LIST",
            description = "Also searches any of rules, preamble, receiver and code, with commas between them.")
    private List<String> freedoms = new ArrayList<>();

    @Option(names = "--save", paramLabel = "FILE", description = "Also saves the resulting scenario to this file.")
    private @Nullable Path save;

    private boolean unfinished;

    @Override
    public int getExitCode() {
        return unfinished ? CtrlC.EXIT_CODE : 0;
    }

    @Override
    Optimum compute(Scenario scenario, Progress progress) {
        if (save != null) {
            claimForScenario(save);
        }
        OptimumQuestion question = question();
        warn(question.overrides(scenario));
        Optimum optimum = CtrlC.cancels(() -> Optimiser.untilCancelled(scenario, question.constraints(), progress));
        unfinished = optimum.unfinished();
        if (save != null) {
            print(save, out -> out.write(ScenarioFormat.write(optimum.scenario())));
        }
        return optimum;
    }

    private OptimumQuestion question() {
        return new OptimumQuestion(new Constraints(
                target == null ? OptionalDouble.empty() : OptionalDouble.of(Goal.parseTarget("--target-ber", target)),
                allowPreload,
                DesignVariable.parse("--allow", freedoms),
                yieldShare == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Goal.parseYield("--yield", yieldShare))));
    }

    @Override
    Report report(Optimum optimum, Scenario scenario) {
        Values values = new Values();
        if (optimum.unfinished()) {
            values.add("unfinished", "search", true, "unfinished");
        }
        values.add("scheme", "design", optimum.best().design().scheme(), Markup.plain(optimum.design()));
        values.add("ber", "BER", optimum.ber());
        optimum.batch()
                .filter(batch -> optimum.targetBer().isPresent())
                .ifPresent(batch -> values.add("yield", "yield", batch.reached()));
        optimum.best().interval().ifPresent(interval -> {
            values.add("low", "low (95%)", interval.low());
            values.add("high", "high (95%)", interval.high());
        });
        values.add(
                "baselineScheme",
                "best of the paper's schemes",
                optimum.baseline().design().scheme(),
                optimum.baseline().design().scheme().label());
        values.add("baselineBer", "their best BER at this rate", optimum.baselineBer());
        if (optimum.targetBer().isPresent()) {
            addRate(values, "rate", "rate (bit/s)", optimum.best());
            addRate(values, "baselineRate", "their best rate (bit/s)", optimum.baseline());
        }
        optimum.withoutPreload().ifPresent(plain -> {
            if (optimum.targetBer().isPresent()) {
                addRate(values, "rateWithoutPreload", "rate without preloading (bit/s)", plain);
            } else {
                values.add("berWithoutPreload", "BER without preloading", plain.ber());
            }
            values.add("preloadShare", "preloading's share of the gain", optimum.preloadShare());
        });
        Map<String, Object> nested = new LinkedHashMap<>();
        if (!optimum.steps().isEmpty()) {
            nested.put(
                    "steps",
                    Stream.concat(
                                    Stream.of(step("timings", optimum, optimum.tuned())),
                                    optimum.steps().stream()
                                            .map(step -> step(step.freedom().key(), optimum, step.result())))
                            .toList());
            optimum.stages()
                    .forEach((name, result) -> values.addLine(
                            name,
                            optimum.score(result) + ceilingText(optimum.ceiling(result)) + ": "
                                    + Markup.plain(optimum.describe(result))));
        }
        nested.put("scenario", ScenarioFormat.toJson(optimum.scenario()));
        return values.report(nested, optimum.warnings());
    }

    private static String ceilingText(Measurement ceiling) {
        return ceiling.hasValue()
                ? " (ceiling " + Numbers.format(ceiling.value(), ceiling.value() < 1 ? 2 : 3) + ")"
                : "";
    }

    /** People see all the digits only of a rate that rests on an exact BER. */
    private static void addRate(Values values, String key, String name, DesignResult result) {
        boolean exact = result.reached() && result.interval().isEmpty();
        values.add(key, name, result.rateOrNaN(), exact ? (Object) result.rate() : result.rateText());
    }

    @Override
    Snapshot picture(Scenario scenario) {
        Optimum optimum = withProgress(progress -> compute(scenario, progress));
        return snapshot(question(), OptimumQuestion.draw(optimum, scenario));
    }

    private static Map<String, Object> step(String freedom, Optimum optimum, DesignResult result) {
        return Json.object(
                "freedom",
                freedom,
                "rate",
                result.rateOrNaN(),
                "ber",
                result.ber(),
                "low",
                result.interval().map(Interval::low),
                "high",
                result.interval().map(Interval::high),
                "informationRate",
                optimum.ceiling(result).value(),
                "design",
                Markup.plain(optimum.describe(result)));
    }
}
