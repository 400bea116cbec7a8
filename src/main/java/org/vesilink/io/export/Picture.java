package org.vesilink.io.export;

import java.nio.file.Path;
import java.util.List;
import org.vesilink.figure.Ink;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Surface;
import org.vesilink.io.SafeFiles;
import org.vesilink.question.Snapshot;
import org.vesilink.support.InputException;

/**
 * A picture for a slide that is no chart, such as the animation's. It is as wide as a slide.
 *
 * @param source the charts of the same result, whose scenario and question the file carries
 */
public record Picture(String title, Snapshot source, Picture.Drawing drawing) {
    public static final List<ExportFormat> FORMATS = List.of(ExportFormat.SVG, ExportFormat.PNG);

    private static final PageSetup PAGE = PageSize.SLIDE.page().withTypeSize(15).withDpi(200);

    /** What is in the picture. */
    @FunctionalInterface
    public interface Drawing {
        /** Draws from the top of a slide down, and returns the height that it has used, which may be more than the slide's. */
        double paint(Surface surface, Look look, Box slide);
    }

    /** Returns a warning if the file cannot show some characters, and otherwise an empty text. */
    public String save(ExportFormat format, Path file) {
        PageSurface page = format == ExportFormat.PNG ? new PngSurface(PAGE.dpi()) : new SvgSurface();
        Look look = PAGE.look();
        Box slide = new Box(0, 0, PAGE.width() * PageSetup.POINTS_PER_MM, PAGE.height() * PageSetup.POINTS_PER_MM);
        Recording recording = new Recording(page, look.colour(Ink.PAPER));
        double height = Math.ceil(drawing.paint(recording, look, slide));
        page.begin(slide.width(), height, title);
        page.rectangle(new Box(0, 0, slide.width(), height), look.colour(Ink.PAPER));
        recording.play();
        SafeFiles.write(file, out -> out.write(page.finish(FigureFiles.carried(source, PAGE))));
        String missing = format == ExportFormat.PNG ? page.typeface.missing(recording.texts()) : "";
        return missing.isEmpty()
                ? ""
                : "The font lacks " + InputException.quote(missing)
                        + ", so the PNG shows a question mark for each. An SVG keeps them.";
    }
}
