package org.vesilink.figure;

import java.util.List;
import java.util.Optional;

/** Something drawn in a panel, in the units of its axes. */
public sealed interface Mark {
    Series series();

    default String name() {
        return series().name();
    }

    /** The same mark for another series. */
    default Mark as(Series other) {
        if (this instanceof Line line) {
            return new Line(other, line.pen, line.x, line.y, line.glyph);
        } else if (this instanceof Dots dots) {
            return new Dots(other, dots.ink, dots.glyph, dots.x, dots.y, dots.low, dots.high);
        } else if (this instanceof Ribbon ribbon) {
            return new Ribbon(other, ribbon.pen, ribbon.x, ribbon.low, ribbon.high, ribbon.hatch);
        } else if (this instanceof Bands bands) {
            return new Bands(other, bands.ink, bands.edges);
        } else if (this instanceof Lane lane) {
            return new Lane(other, lane.ink, lane.row, lane.edges);
        } else if (this instanceof Level level) {
            return new Level(other, level.pen, level.y);
        } else if (this instanceof Rules rules) {
            return new Rules(other, rules.pen, rules.tag, rules.x);
        } else if (this instanceof Bar bar) {
            return new Bar(other, bar.pen, bar.left, bar.right, bar.bottom, bar.top, bar.horizontal);
        } else if (this instanceof Text text) {
            return new Text(other, text.text, text.ink, text.x, text.y, text.align);
        } else if (this instanceof Label) {
            return new Label(other);
        } else if (this instanceof Uncertainty uncertainty) {
            return new Uncertainty(other, uncertainty.x, uncertainty.standardError);
        }
        Cells map = (Cells) this;
        return new Cells(other, map.quantity, map.xEdges, map.yEdges, map.cells, map.scale);
    }

    /** A curve, with a marker on up to 16 of its points if it has a glyph. A NaN breaks it. */
    record Line(Series series, Pen pen, double[] x, double[] y, Optional<Glyph> glyph) implements Mark {
        public Line(Series series, Pen pen, double[] x, double[] y) {
            this(series, pen, x, y, Optional.empty());
        }

        /** Whether a point has a marker. Curves that take turns also take turns with those. */
        public boolean isMarked(int point) {
            if (glyph.isPresent() && x.length > 64) {
                // The points of a long curve crowd where it is steep, so its markers go by x.
                return point > 0 && sixteenth(point) != sixteenth(point - 1);
            }
            int stride = (x.length + 15) / 16;
            return glyph.isPresent() && point % stride == 0 && point / stride % pen.turns() == pen.turn();
        }

        private long sixteenth(int point) {
            return Math.round(16 * (x[point] - x[0]) / (x[x.length - 1] - x[0]));
        }
    }

    /** Markers, with error bars from {@code low} to {@code high} unless those are empty. */
    record Dots(Series series, Ink ink, Glyph glyph, double[] x, double[] y, double[] low, double[] high)
            implements Mark {
        public Dots(Series series, Ink ink, Glyph glyph, double[] x, double[] y) {
            this(series, ink, glyph, x, y, new double[0], new double[0]);
        }
    }

    /** The standard errors of a series' points. They are not drawn, and only the cursor tells them. */
    record Uncertainty(Series series, double[] x, double[] standardError) implements Mark {}

    /**
     * Shading between two curves, whose x rises.
     *
     * @param hatch 0 for a fill. Otherwise it is hatched by lines of this slope, and so hides no band under it
     */
    record Ribbon(Series series, Pen pen, double[] x, double[] low, double[] high, double hatch) implements Mark {
        public Ribbon(Series series, Pen pen, double[] x, double[] low, double[] high) {
            this(series, pen, x, low, high, 0);
        }
    }

    /** Shading over the full height, between each pair of edges. */
    record Bands(Series series, Ink ink, double... edges) implements Mark {}

    /** Bars between each pair of edges, in a strip along the top; the strip of {@code row} 0 is the highest. */
    record Lane(Series series, Ink ink, int row, double[] edges) implements Mark {
        /** A strip's share of the panel's height. */
        public static final double HEIGHT = 0.082;

        /** How far below the top a strip's middle lies, as a share of the panel's height. */
        public static double depth(int row) {
            return (row + 0.6) * HEIGHT;
        }
    }

    /** A horizontal line at one value. */
    record Level(Series series, Pen pen, double y) implements Mark {}

    /** Vertical lines, each with the tag above it unless that is empty. */
    record Rules(Series series, Pen pen, String tag, double... x) implements Mark {}

    /** A filled rectangle that stands for a value. */
    record Bar(Series series, Pen pen, double left, double right, double bottom, double top, boolean horizontal)
            implements Mark {}

    /** A short text at a point. It gives way to an earlier one that it would touch. */
    record Text(Series series, String text, Ink ink, double x, double y, Align align) implements Mark {}

    /** Names the error rates that have its tags, wherever there is room beside those in view. */
    record Label(Series series) implements Mark {}

    /** A map of a quantity. The cell at column i and row j spans the edges i to i + 1 and j to j + 1. */
    record Cells(
            Series series, String quantity, double[] xEdges, double[] yEdges, List<Cell> cells, Optional<Axis> scale)
            implements Mark {}

    /**
     * One cell of a map.
     *
     * @param value coloured by the map's scale; NaN if it has none
     * @param winners without a scale, the inks and glyphs that share the cell
     * @param lines what the cell says under the cursor
     */
    record Cell(int column, int row, double x, double y, double value, List<Key> winners, List<String> lines) {}

    /** Which part of a text stands at its point. */
    enum Align {
        START,
        MIDDLE,
        END
    }
}
