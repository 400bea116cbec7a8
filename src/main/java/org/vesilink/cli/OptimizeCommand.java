package org.vesilink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vesilink.design.Constraints;
import org.vesilink.design.DesignVariable;
import org.vesilink.design.Goal;
import org.vesilink.question.OptimumQuestion;
import org.vesilink.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "optimize",
        description = "Tunes the scheme and its timings for the lowest BER, or for the highest rate at a target BER."
                + " Ctrl-C returns the best design so far.")
final class OptimizeCommand extends ChartCommand {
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

    @Override
    Asked ask(Scenario scenario) {
        Constraints constraints = new Constraints(
                target == null ? OptionalDouble.empty() : OptionalDouble.of(Goal.parseTarget("--target-ber", target)),
                allowPreload,
                DesignVariable.parse("--allow", freedoms),
                yieldShare == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Goal.parseYield("--yield", yieldShare)));
        return new Asked(new OptimumQuestion(constraints), scenario);
    }

    @Override
    @Nullable
    Path saveTo() {
        return save;
    }

    @Override
    boolean stopsEarly() {
        return true;
    }
}
