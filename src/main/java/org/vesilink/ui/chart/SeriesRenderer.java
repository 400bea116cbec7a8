package org.vesilink.ui.chart;

import io.fair_acc.chartfx.renderer.spi.BasicDataSetRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.KeyPainter;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Polylines;
import org.vesilink.figure.paint.Surface;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.CanvasSurface;

/** Puts a panel's curves and points into data sets, which ChartFX's basic renderer draws. */
final class SeriesRenderer extends BasicDataSetRenderer {
    private final List<List<Object>> styles = new ArrayList<>();
    private double grain = 1;

    /** One data set to be: a line, or with a glyph its markers. */
    private record Part(String name, double[] x, double[] y, Pen pen, Optional<Glyph> glyph) {}

    SeriesRenderer() {
        setAssumeSortedData(false);
    }

    void show(Panel panel, Look look) {
        grain = look.grain();
        List<Part> parts = new ArrayList<>();
        panel.marks(Mark.Line.class).filter(line -> !DesignLayer.holds(line)).forEach(line -> {
            parts.add(new Part(line.name(), line.x(), line.y(), line.pen(), Optional.empty()));
            if (line.glyph().isPresent()) {
                int[] marked = IntStream.range(0, line.x().length)
                        .filter(line::isMarked)
                        .toArray();
                parts.add(new Part(
                        line.name(),
                        Arrays.stream(marked).mapToDouble(i -> line.x()[i]).toArray(),
                        Arrays.stream(marked).mapToDouble(i -> line.y()[i]).toArray(),
                        line.pen(),
                        line.glyph()));
            }
        });
        panel.marks(Mark.Dots.class)
                .forEach(dots -> parts.add(
                        new Part(dots.name(), dots.x(), dots.y(), Pen.solid(dots.ink()), Optional.of(dots.glyph()))));
        // ChartFX redraws for ever with an empty data set, and draws the first one last.
        parts.removeIf(part -> part.x.length == 0);
        Collections.reverse(parts);
        while (styles.size() < parts.size()) {
            styles.add(List.of());
            getDatasets().add(new DoubleDataSet("", 0));
        }
        if (styles.size() > parts.size()) {
            getDatasets().remove(parts.size(), styles.size());
            styles.subList(parts.size(), styles.size()).clear();
        }
        IntStream.range(0, parts.size()).forEach(slot -> fill(slot, parts.get(slot), look));
    }

    /** Data sets are filled again and not replaced, as this runs for every move of a slider. */
    private void fill(int slot, Part part, Look look) {
        ((DoubleDataSet) getDatasets().get(slot)).set(part.x, part.y, false).setName(Markup.plain(part.name));
        List<Object> style = List.of(part.pen, part.glyph, look);
        if (!styles.set(slot, style).equals(style)) {
            DataSetNode node = getDatasetNodes().get(slot);
            Surface.Stroke stroke = look.stroke(part.pen);
            node.setLineColor(CanvasSurface.colour(stroke.colour()));
            node.setLineWidth(part.glyph.isPresent() ? 0 : stroke.width());
            node.setLineDashArray(Arrays.stream(stroke.dashes()).boxed().toArray(Number[]::new));
            node.setLineCap(StrokeLineCap.BUTT);
            node.setLineJoin(StrokeLineJoin.BEVEL);
            node.setMarkerSize(part.glyph.map(look::radius).orElse(0.0));
            part.glyph.ifPresent(glyph -> node.setUserMarkerType((graphics, x, y, radius) -> {
                if (plot().contains(x, y)) {
                    KeyPainter.glyph(new CanvasSurface(graphics), look, glyph, stroke.colour(), x, y, radius);
                }
            }));
        }
    }

    private Box plot() {
        return new Box(0, 0, xAxis.getLength(), yAxis.getLength());
    }

    /** Dashing a line costs by its length, so a zoomed curve is cut to the plot first. */
    @Override
    protected void drawPolyLine(GraphicsContext graphics, DataSetNode style, double[] x, double[] y, int length) {
        if (style.getLineWidth() > 0) {
            // ChartFX keeps to the dashes that a data set was first drawn with.
            graphics.setLineDashes(Arrays.stream(style.getLineDashArray())
                    .mapToDouble(Number::doubleValue)
                    .toArray());
            Polylines.visible(
                    Arrays.copyOf(x, length),
                    Arrays.copyOf(y, length),
                    plot(),
                    grain,
                    (xs, ys) -> super.drawPolyLine(graphics, style, xs, ys, xs.length));
        }
    }
}
