package org.vesilink.cli;

import java.util.List;
import java.util.function.Function;
import javafx.scene.text.Text;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import picocli.CommandLine.Mixin;

/** A subcommand that prints a {@link Report}. */
abstract class ReportCommand extends ScenarioCommand {
    @Mixin
    ReportOptions options = new ReportOptions();

    abstract Report report(Scenario scenario, Progress progress);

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
        warn(report.warnings());
        print(options.output, writer.apply(new Report(report.json(), report.data(), report.readable(), warnings())));
    }
}
