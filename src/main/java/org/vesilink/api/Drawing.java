package org.vesilink.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSetup;
import org.vesilink.io.export.PageSize;
import org.vesilink.question.Answer;
import org.vesilink.question.Question;
import org.vesilink.question.Snapshot;
import org.vesilink.support.Keyed;

/** A figure that is computed, and ready to be written. It is immutable, and carries its scenario as every export does. */
public final class Drawing {
    private final Snapshot snapshot;
    private final PageSetup page;
    private final List<String> warnings;

    private Drawing(Snapshot snapshot, PageSetup page, List<String> warnings) {
        this.snapshot = snapshot;
        this.page = page;
        this.warnings = warnings;
    }

    static Drawing of(Question question, Answer answer, List<String> earlierWarnings) {
        Snapshot snapshot = Snapshot.of(question, answer, Viewport.WHOLE);
        List<String> warnings = Stream.concat(earlierWarnings.stream(), answer.warnings().stream())
                .distinct()
                .toList();
        return new Drawing(snapshot, PageSize.fitting(snapshot.figure()).page(), warnings);
    }

    /** At the size "one-column", "two-columns" or "slide", or in millimetres as in "120x80". */
    public Drawing withSize(String size) {
        return new Drawing(snapshot, page.resized(PageSize.parse("size", size)), warnings);
    }

    public Drawing withFontSize(double points) {
        return new Drawing(
                snapshot, page.withTypeSize(PageSetup.parseTypeSize("points", Double.toString(points))), warnings);
    }

    /** A PNG's resolution; at first 300. */
    public Drawing withDpi(int dpi) {
        return new Drawing(snapshot, page.withDpi(PageSetup.parseDpi("dpi", Integer.toString(dpi))), warnings);
    }

    /** In the print style. */
    public Drawing inGreyscale() {
        return new Drawing(snapshot, page.withGreyscale(true), warnings);
    }

    /** Those of the computation. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * A file's content, as the one value. The warnings also say what the format cannot show.
     *
     * @param format "svg", "pdf", "png", "tex" or "csv"
     */
    public Result<byte[]> render(String format) {
        ExportFormat kind = Keyed.parse("format", ExportFormat.ALL, format);
        return new Values<>(List.of(FigureFiles.render(snapshot, kind, page)), warningsIn(kind), Map.of(), () -> this);
    }

    /** Writes the file in the format of its ending, and returns the warnings, as {@link #render} does. */
    public List<String> save(Path file) {
        ExportFormat kind = ExportFormat.of(file);
        FigureFiles.save(snapshot, kind, page, file);
        return warningsIn(kind);
    }

    private List<String> warningsIn(ExportFormat kind) {
        return Stream.concat(warnings.stream(), FigureFiles.warnings(snapshot, kind, page).stream())
                .toList();
    }
}
