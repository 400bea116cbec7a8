package org.vesilink.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSetup;
import org.vesilink.study.Scenario;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;
import picocli.CommandLine.Mixin;

/** A subcommand whose result is a report or, if the output file is a picture, a figure. */
abstract class DesignCommand<T> extends ReportCommand {
    @Mixin
    private PageOptions page = new PageOptions();

    abstract T compute(Scenario scenario, Progress progress);

    abstract Report report(T result);

    abstract Panel chart(T result, Scenario scenario);

    @Override
    final Report report(Scenario scenario, Progress progress) {
        return report(compute(scenario, progress));
    }

    @Override
    public final void run() {
        Path file = output;
        Optional<ExportFormat> picture = Keyed.find(ExportFormat.ALL, file == null ? "" : SafeFiles.ending(file))
                .filter(kind -> kind != ExportFormat.CSV);
        if (file == null || picture.isEmpty() || format != null) {
            super.run();
            return;
        }
        Function<Figure, PageSetup> pages = page.pages();
        SafeFiles.requireWritable(file);
        Scenario scenario = input.scenario();
        T result = withProgress(progress -> compute(scenario, progress));
        Figure figure = Figure.of(chart(result, scenario));
        FigureFiles.save(figure, scenario, picture.get(), pages.apply(figure), file);
        warn(report(result).warnings());
    }
}
