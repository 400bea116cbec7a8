package org.vesilink.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Figure;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.PageSetup;
import org.vesilink.io.export.PageSize;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import picocli.CommandLine.Option;

/** The size and style of a figure that a command writes. */
final class PageOptions {
    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description = "one-column, two-columns, slide, or WIDTHxHEIGHT in mm. Default: as the figure needs.")
    private @Nullable String size;

    @Option(names = "--font-size", paramLabel = "POINTS", description = "The type size. Default: 8, or 17 on a slide.")
    private @Nullable String fontSize;

    @Option(names = "--dpi", paramLabel = "N", description = "A PNG's resolution. Default: 300.")
    private @Nullable String dpi;

    @Option(
            names = {"--greyscale", "--grayscale"},
            description = "Uses the print style.")
    private boolean greyscale;

    static ExportFormat format(Path file) {
        return Keyed.parse("the ending of " + file, ExportFormat.ALL, SafeFiles.ending(file));
    }

    /** A warning for each option that this format has no use for. */
    List<String> unused(ExportFormat format) {
        boolean drawn = format != ExportFormat.CSV;
        return Stream.of(
                        size != null && !drawn ? "--size" : "",
                        fontSize != null && !drawn ? "--font-size" : "",
                        greyscale && !drawn ? "--greyscale" : "",
                        dpi != null && format != ExportFormat.PNG ? "--dpi" : "")
                .filter(option -> !option.isEmpty())
                .map(option -> option + " has no effect here: the output is no " + (drawn ? "PNG." : "picture."))
                .toList();
    }

    /** Refuses bad options now, before the work, and returns the page for a figure. */
    Function<Figure, PageSetup> pages() {
        Optional<PageSetup> chosen = Optional.ofNullable(size).map(PageOptions::parseSize);
        Optional<Double> type = Optional.ofNullable(fontSize).map(text -> PageSetup.parseTypeSize("--font-size", text));
        Optional<Integer> resolution = Optional.ofNullable(dpi).map(text -> PageSetup.parseDpi("--dpi", text));
        return figure -> {
            PageSetup base = chosen.orElse(PageSize.fitting(figure).page());
            return base.withTypeSize(type.orElse(base.typeSize()))
                    .withDpi(resolution.orElse(base.dpi()))
                    .withGreyscale(greyscale);
        };
    }

    private static PageSetup parseSize(String text) {
        String[] sides = text.split("[xX×]", -1);
        if (sides.length != 2) {
            return Keyed.find(List.of(PageSize.values()), text)
                    .orElseThrow(() -> InputException.notAllowed(
                            "--size", InputException.quote(text), "one-column, two-columns, slide, or mm as in 120x80"))
                    .page();
        }
        return PageSize.ONE_COLUMN
                .page()
                .withSize(PageSetup.parseLength("--size", sides[0]), PageSetup.parseLength("--size", sides[1]));
    }
}
