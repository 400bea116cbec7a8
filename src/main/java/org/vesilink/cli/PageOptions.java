package org.vesilink.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Figure;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.PageSetup;
import org.vesilink.io.export.PageSize;
import org.vesilink.support.InputException;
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

    @Option(
            names = {"--colour", "--color"},
            description = "Draws a greyscale figure again in colour.")
    private boolean colour;

    /** A warning for each option that this format has no use for. */
    List<String> unused(ExportFormat format) {
        boolean drawn = format != ExportFormat.CSV;
        return Stream.of(
                        size != null && !drawn ? "--size" : "",
                        fontSize != null && !drawn ? "--font-size" : "",
                        greyscale && !drawn ? "--greyscale" : "",
                        colour && !drawn ? "--colour" : "",
                        dpi != null && format != ExportFormat.PNG ? "--dpi" : "")
                .filter(option -> !option.isEmpty())
                .map(option -> option + " has no effect here: the output is no " + (drawn ? "PNG." : "picture."))
                .toList();
    }

    /** Refuses bad options now, before the work, and returns the page for a figure. */
    Function<Figure, PageSetup> pages() {
        return pages(Optional.empty());
    }

    /** @param earlier the page of a figure that is drawn again, which holds where no option is given */
    Function<Figure, PageSetup> pages(Optional<PageSetup> earlier) {
        if (greyscale && colour) {
            throw new InputException("--greyscale and --colour contradict each other; keep only one.");
        }
        Optional<PageSetup> chosen = Optional.ofNullable(size).map(text -> PageSize.parse("--size", text));
        Optional<Double> type = Optional.ofNullable(fontSize).map(text -> PageSetup.parseTypeSize("--font-size", text));
        Optional<Integer> resolution = Optional.ofNullable(dpi).map(text -> PageSetup.parseDpi("--dpi", text));
        return figure -> {
            PageSetup usual = earlier.orElse(PageSize.fitting(figure).page());
            PageSetup sized = chosen.map(usual::resized).orElse(usual);
            return sized.withTypeSize(type.orElse(sized.typeSize()))
                    .withDpi(resolution.orElse(sized.dpi()))
                    .withGreyscale(greyscale || (sized.greyscale() && !colour));
        };
    }
}
