package org.vesilink.figure;

import java.util.List;
import java.util.Optional;

/** Something drawn in a panel, in the units of its axes. */
public sealed interface Mark {
    /** Its legend labels, joined by ", ". A mark without a name is left out of read-outs and tables. */
    String name();

    /** A curve, with a marker on up to a dozen of its points if it has a glyph. A NaN breaks it. */
    record Line(String name, Pen pen, double[] x, double[] y, Optional<Glyph> glyph) implements Mark {
        public Line(String name, Pen pen, double[] x, double[] y) {
            this(name, pen, x, y, Optional.empty());
        }
    }

    /** Markers, with error bars from {@code low} to {@code high} unless those are empty. */
    record Dots(String name, Ink ink, Glyph glyph, double[] x, double[] y, double[] low, double[] high)
            implements Mark {
        public Dots(String name, Ink ink, Glyph glyph, double[] x, double[] y) {
            this(name, ink, glyph, x, y, new double[0], new double[0]);
        }
    }

    /** Shading over the full height, between each pair of edges. */
    record Bands(String name, Ink ink, double... edges) implements Mark {}

    /** Bars between each pair of edges, in a strip along the top; the strip of {@code row} 0 is the highest. */
    record Lane(String name, Ink ink, int row, double[] edges) implements Mark {
        /** A strip's share of the panel's height. */
        public static final double HEIGHT = 0.082;

        /** How far below the top a strip's middle lies, as a share of the panel's height. */
        public static double depth(int row) {
            return (row + 0.6) * HEIGHT;
        }
    }

    /** A horizontal line at one value. */
    record Level(String name, Pen pen, double y) implements Mark {}

    /** Vertical lines, each with the tag above it unless that is empty. */
    record Rules(String name, Pen pen, String tag, double... x) implements Mark {}

    /** A filled rectangle that stands for a value. */
    record Bar(String name, Pen pen, double left, double right, double bottom, double top, boolean horizontal)
            implements Mark {}

    /** A short text at a point. It gives way to an earlier one that it would touch. */
    record Text(String text, Ink ink, double x, double y, Align align) implements Mark {
        @Override
        public String name() {
            return "";
        }
    }

    /** A map of a quantity. The cell at column i and row j spans the edges i to i + 1 and j to j + 1. */
    record Cells(String name, String quantity, double[] xEdges, double[] yEdges, List<Cell> cells, Optional<Axis> scale)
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
