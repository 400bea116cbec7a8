package org.vesilink.cli;

import java.util.List;
import java.util.function.Function;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import picocli.CommandLine.Mixin;

/** A subcommand that prints a {@link Report}. */
abstract class ReportCommand extends ScenarioCommand {
    @Mixin
    ReportOptions options = new ReportOptions();

    abstract Report report(Scenario scenario, Progress progress);

    /** Whether it also answers for the scenario's compared designs. */
    boolean comparesDesigns() {
        return false;
    }

    final void warnOfUnusedDesigns(Scenario scenario) {
        if (!scenario.designs().isEmpty() && !comparesDesigns()) {
            warn(
                    List.of(
                            "The compared designs have no effect here; describe, simulate, ber, figure and a sweep of one parameter use them."));
        }
    }

    @Override
    void execute() {
        printReport(false);
    }

    final void printReport(boolean canDraw) {
        Function<Report, Text> writer = options.writer(canDraw, warning -> warn(List.of(warning)));
        if (options.output != null) {
            claim(options.output, false);
        }
        Scenario scenario = scenario();
        Report report = withProgress(progress -> report(scenario, progress));
        warnOfUnusedDesigns(scenario);
        if (!scenario.designs().isEmpty() && comparesDesigns()) {
            List<Compared<Report>> designs = Compared.all(
                    scenario,
                    design -> forDesign(progress -> report(design, progress)),
                    warning -> warn(List.of(warning)));
            report = report.with(Comparisons.ownName(scenario), designs);
        }
        warn(report.warnings());
        print(options.output, writer.apply(new Report(report.json(), report.data(), report.readable(), warnings())));
    }
}
