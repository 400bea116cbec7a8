package org.vesilink.io.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Mark;
import org.vesilink.scenario.Limits;
import org.vesilink.support.Markup;
import org.vesilink.support.SystemException;

/** A PNG that Java2D draws at its full resolution. */
final class PngSurface extends PageSurface {
    static final String METADATA = "javax_imageio_png_1.0";
    private static final double MOST_PIXELS = 1e8;
    private static @Nullable Font loadedFont;

    private final double dpi;
    private final Font font = font();
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private Graphics2D graphics = image.createGraphics();

    PngSurface(double dpi) {
        this.dpi = dpi;
    }

    private static synchronized Font font() {
        try {
            if (loadedFont == null) {
                loadedFont = Font.createFont(Font.TRUETYPE_FONT, Typeface.file());
            }
            return loadedFont;
        } catch (IOException | FontFormatException | LinkageError | InternalError e) {
            throw new SystemException(
                    "PNG needs Java's font support (on Debian: fontconfig, libfreetype6, libharfbuzz0b and a font). SVG and PDF do not.",
                    e);
        }
    }

    @Override
    void begin(double width, double height, String title) {
        double scale = dpi / 72;
        Limits.require(
                "pixels in the PNG (width × height at this dpi)",
                Math.rint(width * scale) * Math.rint(height * scale),
                MOST_PIXELS);
        image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING,
                RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_TEXT_ANTIALIASING,
                RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
                RenderingHints.KEY_FRACTIONALMETRICS,
                RenderingHints.VALUE_FRACTIONALMETRICS_ON,
                RenderingHints.KEY_STROKE_CONTROL,
                RenderingHints.VALUE_STROKE_PURE));
        graphics.scale(scale, scale);
    }

    @Override
    byte[] finish(Map<EmbeddedScenario.Part, String> carried) throws IOException {
        graphics.dispose();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        String perMetre = Long.toString(Math.round(dpi / 0.0254));
        IIOMetadataNode root = node(METADATA);
        root.appendChild(
                node("pHYs", "pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter"));
        IIOMetadataNode texts = node("tEXt");
        carried.forEach((part, text) -> texts.appendChild(node("tEXtEntry", "keyword", part.keyword, "value", text)));
        root.appendChild(texts);
        metadata.mergeTree(METADATA, root);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static IIOMetadataNode node(String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i], attributes[i + 1]);
        }
        return node;
    }

    private static Path2D path(double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        path.moveTo(x[0], y[0]);
        for (int i = 1; i < x.length; i++) {
            path.lineTo(x[i], y[i]);
        }
        return path;
    }

    @Override
    public void polyline(double[] x, double[] y, Stroke stroke) {
        graphics.setColor(new Color(stroke.colour()));
        graphics.setStroke(new BasicStroke(
                (float) stroke.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                stroke.dashes().length == 0 ? null : floats(stroke.dashes()),
                0));
        graphics.draw(path(x, y));
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(path(x, y));
    }

    @Override
    public void circle(double x, double y, double radius, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(upward ? -Math.PI / 2 : 0);
        graphics.setColor(new Color(colour));
        double along = -lead(markup, size, align);
        for (Markup.Run run : VisualOrder.of(markup)) {
            AffineTransform slant = AffineTransform.getShearInstance(run.italic() ? -Typeface.SLANT : 0, 0);
            graphics.setFont(font.deriveFont((float) run.size(size)).deriveFont(slant));
            graphics.drawString(typeface.printable(run.text()), (float) along, (float) run.drop(size));
            along += plainWidth(run.text(), run.size(size));
        }
        graphics.setTransform(before);
    }
}
