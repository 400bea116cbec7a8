package org.vesilink.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Figure;
import org.vesilink.figure.question.Snapshot;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.PageSetup;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import picocli.CommandLine.Mixin;

/** A subcommand whose result is a report or, if the output file is a picture, a figure. */
abstract class ChartCommand<T> extends ReportCommand {
    @Mixin
    private PageOptions page = new PageOptions();

    abstract T compute(Scenario scenario, Progress progress);

    abstract Report report(T result, Scenario scenario);

    abstract Snapshot picture(Scenario scenario);

    /** The scenario as this command's own options change it. */
    Scenario narrowed(Scenario scenario) {
        return scenario;
    }

    @Override
    final Report report(Scenario given, Progress progress) {
        Scenario scenario = narrowed(given);
        return report(compute(scenario, progress), scenario);
    }

    @Override
    final void execute() {
        Path file = options.output;
        Optional<ExportFormat> picture = options.picture();
        Function<Figure, PageSetup> pages = page.pages();
        warn(page.unused(picture.orElse(ExportFormat.CSV)));
        if (file == null || picture.isEmpty()) {
            printReport(true);
            return;
        }
        claim(file, false);
        Scenario scenario = narrowed(scenario());
        warnOfUnusedDesigns(scenario);
        draw(file, picture(scenario), picture.get(), pages);
    }
}
