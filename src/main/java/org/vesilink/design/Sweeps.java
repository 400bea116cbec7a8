package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

/**
 * A scenario's sweep and, along one parameter, those of its compared designs.
 *
 * @param leftOut why some designs have none
 */
public record Sweeps(Sweep own, List<Compared<Sweep>> designs, List<String> leftOut) {
    /** Runs on all cores, and hands over the scenario's unfinished sweep now and then. */
    public static Sweeps of(Scenario scenario, Sweep.Plan plan, Progress progress, Consumer<Sweeps> partial) {
        int count = plan.y().isPresent() ? 0 : scenario.designs().size();
        double share = 1.0 / (1 + count);
        Sweep own = Sweep.of(
                scenario,
                plan,
                progress.stage(0, share),
                soFar -> partial.accept(new Sweeps(soFar, List.of(), List.of())));
        if (count == 0) {
            return new Sweeps(own, List.of(), List.of());
        }
        List<String> leftOut = new ArrayList<>();
        Runnable tick = progress.stage(share, 1).counter(count);
        Function<Scenario, Sweep> question = design -> {
            Sweep sweep = Sweep.of(design, plan, Progress.NONE, soFar -> {});
            tick.run();
            return sweep;
        };
        return new Sweeps(own, Compared.visible(scenario, question, leftOut::add), leftOut);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(own.warnings());
        warnings.addAll(leftOut);
        designs.forEach(design -> warnings.addAll(design.about(design.result().warnings())));
        return warnings;
    }
}
