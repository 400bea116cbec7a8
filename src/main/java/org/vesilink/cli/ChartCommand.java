package org.vesilink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.PageSetup;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import picocli.CommandLine.Mixin;

/** A subcommand whose result is a report or, if the output file is a picture, a figure. */
abstract class ChartCommand<T> extends ReportCommand {
    @Mixin
    private PageOptions page = new PageOptions();

    abstract T compute(Scenario scenario, Progress progress);

    abstract Report report(T result, Scenario scenario);

    abstract Figure chart(T result, Scenario scenario);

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
        T result = withProgress(progress -> compute(scenario, progress));
        Figure figure = chart(result, scenario);
        warn(report(result, scenario).warnings());
        if (hasDesignsToCompare(scenario)) {
            figure = ComparisonCharts.merge(figure, scenario, designCharts(scenario));
        }
        draw(file, figure, shownIn(result, scenario), picture.get(), pages.apply(figure));
    }

    private List<Compared<Figure>> designCharts(Scenario scenario) {
        List<Compared<Figure>> charts = new ArrayList<>();
        Function<Scenario, T> question = design -> forDesign(progress -> compute(narrowed(design), progress));
        for (Compared<T> design : Compared.visible(scenario, question, warning -> warn(List.of(warning)))) {
            charts.add(design.with(chart(design.result(), design.scenario())));
            warn(design.about(report(design.result(), design.scenario()).warnings()));
        }
        return charts;
    }

    /** The scenario that the figure carries. */
    Scenario shownIn(T result, Scenario scenario) {
        return scenario;
    }
}
