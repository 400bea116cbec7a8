package org.vesilink.io.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.vesilink.figure.Mark;
import org.vesilink.support.About;
import org.vesilink.support.Markup;

/** A one-page PDF of paths and real text, with the font embedded as journals require. It lives in memory only. */
final class PdfSurface extends PageSurface {
    /** Control points of a quarter circle lie this share of the radius along its tangents. */
    private static final double KAPPA = 0.5523;

    private final PDDocument document = new PDDocument();
    private final PDPage page = new PDPage();
    private final PDPageContentStream content;
    private final PDFont font;

    @FunctionalInterface
    private interface Drawing {
        void run() throws IOException;
    }

    PdfSurface() throws IOException {
        document.addPage(page);
        font = PDType0Font.load(document, Typeface.file());
        content = new PDPageContentStream(document, page);
    }

    private static void draw(Drawing drawing) {
        try {
            drawing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static float channel(int colour, int shift) {
        return ((colour >> shift) & 0xFF) / 255f;
    }

    private void fillWith(int colour) throws IOException {
        content.setNonStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
    }

    private void path(double[] x, double[] y) throws IOException {
        content.moveTo((float) x[0], (float) y[0]);
        for (int i = 1; i < x.length; i++) {
            content.lineTo((float) x[i], (float) y[i]);
        }
    }

    @Override
    void begin(double width, double height, String title) {
        page.setMediaBox(new PDRectangle((float) width, (float) height));
        document.getDocumentInformation().setTitle(Markup.plain(title));
        draw(() -> {
            content.transform(new Matrix(1, 0, 0, -1, 0, (float) height));
            content.setLineJoinStyle(1);
        });
    }

    @Override
    byte[] finish(Map<EmbeddedScenario.Part, String> carried) throws IOException {
        content.close();
        document.getDocumentInformation().setCreator(About.release());
        carried.forEach((part, text) -> document.getDocumentInformation().setCustomMetadataValue(part.keyword, text));
        // The identifier would otherwise come from the clock, and equal figures would differ.
        document.setDocumentId((long) String.join("", carried.values()).hashCode());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (document) {
            // Object streams would raise the version to 1.6, which pdflatex warns of. The page's content is still
            // compressed.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
        }
        return bytes.toByteArray();
    }

    @Override
    public void polyline(double[] x, double[] y, Stroke stroke) {
        draw(() -> {
            content.setStrokingColor(
                    channel(stroke.colour(), 16), channel(stroke.colour(), 8), channel(stroke.colour(), 0));
            content.setLineWidth((float) stroke.width());
            content.setLineDashPattern(floats(stroke.dashes()), 0);
            path(x, y);
            content.stroke();
        });
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        draw(() -> {
            fillWith(colour);
            path(x, y);
            content.fill();
        });
    }

    @Override
    public void circle(double x, double y, double radius, int colour) {
        draw(() -> {
            fillWith(colour);
            content.moveTo((float) (x + radius), (float) y);
            for (int quarter = 0; quarter < 4; quarter++) {
                double dx = radius * Math.cos(quarter * Math.PI / 2);
                double dy = radius * Math.sin(quarter * Math.PI / 2);
                content.curveTo(
                        (float) (x + dx - KAPPA * dy),
                        (float) (y + dy + KAPPA * dx),
                        (float) (x - dy + KAPPA * dx),
                        (float) (y + dx + KAPPA * dy),
                        (float) (x - dy),
                        (float) (y + dx));
            }
            content.fill();
        });
    }

    @Override
    public void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward) {
        draw(() -> {
            fillWith(colour);
            content.beginText();
            Matrix line = upward
                    ? new Matrix(0, -1, -1, 0, (float) x, (float) y)
                    : new Matrix(1, 0, 0, -1, (float) x, (float) y);
            double along = -lead(markup, size, align);
            for (Markup.Run run : VisualOrder.of(markup)) {
                float slant = run.italic() ? (float) Typeface.SLANT : 0;
                content.setTextMatrix(
                        new Matrix(1, 0, slant, 1, (float) along, (float) -run.drop(size)).multiply(line));
                content.setFont(font, (float) run.size(size));
                content.showText(typeface.printable(run.text()));
                along += plainWidth(run.text(), run.size(size));
            }
            content.endText();
        });
    }
}
