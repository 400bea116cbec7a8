package org.vesilink.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Figure;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.PageSetup;
import org.vesilink.question.Snapshot;
import org.vesilink.question.source.Purpose;
import picocli.CommandLine.Mixin;

/** A subcommand that prints its answer's table or, if the output file is a picture, draws its figure. */
abstract class ChartCommand extends QuestionCommand {
    @Mixin
    private PageOptions page = new PageOptions();

    @Override
    final void execute() {
        Path file = options.output;
        Optional<ExportFormat> picture = options.picture();
        Function<Figure, PageSetup> pages = page.pages();
        warn(page.unused(picture.orElse(ExportFormat.CSV)));
        if (file == null || picture.isEmpty()) {
            printTable(true);
            return;
        }
        claim(file, false);
        Asked asked = ask(scenario());
        draw(file, Snapshot.of(asked.question(), answer(asked, Purpose.FIGURE), Viewport.WHOLE), picture.get(), pages);
    }
}
