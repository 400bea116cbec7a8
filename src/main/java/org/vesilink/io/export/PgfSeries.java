package org.vesilink.io.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Plot;
import org.vesilink.figure.paint.Polylines;
import org.vesilink.support.Curve;
import org.vesilink.support.Latex;
import org.vesilink.support.Numbers;

/** A panel's curves and points as pgfplots's \addplot, and the legend's keys in the same styles. */
record PgfSeries(PgfText out, Look look) {
    private static final String GAP = "(nan,nan)";

    /** A curve of so few points keeps them all, as they are results. */
    private static final int FEW_POINTS = 64;

    /** Of more curves of one series than this, as in an eye diagram, those that run along another are left out. */
    private static final int FEW_CURVES = 8;

    /** What a marker and an error bar cost TeX, in points of a curve. */
    private static final int MARKER = 2;

    private static final int ERROR_BAR = 10;

    /** Pieces of one series in one style are one plot. */
    void lines(Plot plot) {
        Map<List<Object>, List<Mark.Line>> alike = new LinkedHashMap<>();
        for (Mark.Line line : plot.panel().marks(Mark.Line.class).toList()) {
            Object own = line.glyph().isPresent() ? line : "";
            alike.computeIfAbsent(List.of(line.series(), line.pen(), own), key -> new ArrayList<>())
                    .add(line);
        }
        for (List<Mark.Line> pieces : alike.values()) {
            Mark.Line first = pieces.get(0);
            String stroke = out.stroke(look.stroke(first.pen()));
            List<Integer> marked = IntStream.range(0, first.x().length)
                    .filter(i -> first.isMarked(i) && shows(plot, first.x()[i], first.y()[i]))
                    .boxed()
                    .toList();
            String marker = first.glyph()
                    .map(glyph -> marker(glyph, look.palette().colour(first.pen()), look.radius(glyph)))
                    .orElse("");
            List<String> coordinates = coordinates(plot, pieces);
            name(first);
            if (isWhole(plot, first) && marked.size() == first.x().length) {
                out.plot(stroke + ", " + marker, coordinates);
                continue;
            }
            if (!coordinates.isEmpty()) {
                out.plot(stroke, coordinates);
            }
            if (!marked.isEmpty()) {
                out.plot(
                        "only marks, " + marker,
                        marked.stream()
                                .map(i -> PgfText.point(plot.panel(), first.x()[i], first.y()[i]))
                                .toList());
            }
        }
    }

    private void name(Mark mark) {
        if (!mark.name().isEmpty()) {
            out.line("% " + Latex.of(mark.name()));
        }
    }

    private static boolean shows(Plot plot, double x, double y) {
        return plot.panel().x().contains(x) && plot.panel().y().contains(y);
    }

    private static boolean isWhole(Plot plot, Mark.Line line) {
        int count = line.x().length;
        return count > 0
                && count <= FEW_POINTS
                && line.glyph().isPresent()
                && IntStream.range(0, count).allMatch(i -> shows(plot, line.x()[i], line.y()[i]));
    }

    private List<String> coordinates(Plot plot, List<Mark.Line> pieces) {
        Mark.Line first = pieces.get(0);
        if (isWhole(plot, first)) {
            return IntStream.range(0, first.x().length)
                    .mapToObj(i -> PgfText.point(plot.panel(), first.x()[i], first.y()[i]))
                    .toList();
        }
        List<String> coordinates = new ArrayList<>();
        List<Curve> kept = new ArrayList<>();
        for (Mark.Line line : pieces) {
            double[] xs = Arrays.stream(line.x()).map(plot::x).toArray();
            double[] ys = Arrays.stream(line.y()).map(plot::y).toArray();
            Curve curve = new Curve(xs, ys);
            if (pieces.size() <= FEW_CURVES || kept.stream().noneMatch(other -> runsAlong(curve, other))) {
                kept.add(curve);
                Polylines.visible(xs, ys, plot.box(), look.grain(), (x, y) -> {
                    coordinates.addAll(coordinates.isEmpty() ? List.of() : List.of(GAP));
                    IntStream.range(0, x.length).forEach(i -> coordinates.add(PgfText.place(plot, x[i], y[i])));
                });
            }
        }
        return coordinates;
    }

    private boolean runsAlong(Curve one, Curve other) {
        return one.x().length == other.x().length
                && IntStream.range(0, one.x().length)
                        .allMatch(i -> Math.abs(one.x()[i] - other.x()[i]) + Math.abs(one.y()[i] - other.y()[i])
                                < 2 * look.grain());
    }

    private long cell(double place) {
        return Math.round(place / (2 * look.grain()));
    }

    /** Of points that lie on each other, one is kept. */
    void dots(Plot plot, Mark.Dots dots) {
        Panel panel = plot.panel();
        boolean withBars = dots.low().length > 0;
        Set<List<Long>> taken = new HashSet<>();
        List<String> coordinates = new ArrayList<>();
        for (int i = 0; i < dots.x().length; i++) {
            double x = dots.x()[i];
            double y = dots.y()[i];
            if (shows(plot, x, y) && taken.add(List.of(cell(plot.x(x)), cell(plot.y(y))))) {
                coordinates.add(PgfText.point(panel, x, y)
                        + (withBars ? errorBar(panel.y(), y, dots.low()[i], dots.high()[i]) : ""));
            }
        }
        if (coordinates.isEmpty()) {
            return;
        }
        String bar = out.stroke(look.stroke(Pen.guide(dots.ink(), Pen.Dash.SOLID)));
        String bars = ", error bars/y dir=both, error bars/y explicit, error bars/error bar style={" + bar
                + "}, error bars/error mark options={rotate=90, " + bar + ", mark size="
                + PgfText.length(0.43 * look.em()) + "}";
        name(dots);
        out.spend(coordinates.size() * (withBars ? ERROR_BAR : MARKER));
        out.plot(
                "only marks, " + marker(dots.glyph(), look.colour(dots.ink()), look.radius(dots.glyph()))
                        + (withBars ? bars : ""),
                coordinates);
    }

    /** It ends just beyond the axis, as a logarithmic one has no 0. TeX subtracts with four digits only. */
    private static String errorBar(Axis axis, double y, double low, double high) {
        double lowest = axis.log() ? Math.max(axis.valueAt(-0.03), y / 2000) : axis.valueAt(-0.03);
        double up = Math.max(0, Math.min(high, axis.valueAt(1.03)) - y);
        return " += (0," + Numbers.format(up, 6) + ") -= (0,"
                + Numbers.format(Math.max(0, y - Math.max(low, lowest)), 6) + ")";
    }

    /** One of TikZ's marks, turned by some degrees, at a multiple of our radius. */
    private record Shape(String mark, int turn, double scale, boolean open) {}

    private Shape shapeOf(Glyph glyph) {
        return switch (glyph) {
            case DOT, SPECK -> new Shape("*", 0, 0.8, false);
            case RING -> new Shape("*", 0, 0.85, true);
            case HALO -> new Shape("o", 0, 1.45, true);
            case STRUCK -> new Shape("oplus", 45, 0.9, true);
            case SQUARE, OPEN_SQUARE -> new Shape("square*", 0, 0.8, glyph == Glyph.OPEN_SQUARE);
            case DIAMOND, OPEN_DIAMOND -> new Shape("square*", 45, 0.78, glyph == Glyph.OPEN_DIAMOND);
            case TRIANGLE, OPEN_TRIANGLE -> new Shape("triangle*", 0, 1.2, glyph == Glyph.OPEN_TRIANGLE);
            case WEDGE, OPEN_WEDGE -> new Shape("triangle*", 180, 1.15, glyph == Glyph.OPEN_WEDGE);
            case LEFTWARD -> new Shape("triangle*", 90, 1.15, false);
            case RIGHTWARD -> new Shape("triangle*", -90, 1.15, false);
            case PENTAGON -> new Shape("pentagon*", 0, 1.05, false);
            case CROSS -> new Shape("x", 0, 1.4, true);
            case PLUS -> new Shape("+", 0, 1.2, true);
            case STAR -> new Shape("asterisk", 0, 1.15, true);
            case HOURGLASS, BOW_TIE ->
                new Shape(declared("hourglass", "(-1,-1)(1,-1)(-1,1)(1,1)"), glyph == Glyph.BOW_TIE ? 90 : 0, 1, false);
            case BOUND ->
                new Shape(
                        declared("bound", "(-1.2,1.15)(1.2,1.15)(1.2,.85)(-1.2,.85)", "(-1,.4)(1,.4)(0,-1.4)"),
                        0,
                        1,
                        false);
        };
    }

    /** A mark that TikZ lacks, from the corners of its filled polygons. */
    private String declared(String name, String... polygons) {
        String corner = "\\\\pgfpathlineto{\\\\pgfqpoint{$1\\\\pgfplotmarksize}{$2\\\\pgfplotmarksize}}";
        String paths = Arrays.stream(polygons)
                .map(corners -> corners.replaceAll("\\((.*?),(.*?)\\)", corner).replaceFirst("lineto", "moveto")
                        + "\\pgfpathclose")
                .collect(Collectors.joining());
        out.define("\\pgfdeclareplotmark{" + name + "}{" + paths + "\\pgfusepathqfill}");
        return name;
    }

    private String marker(Glyph glyph, int colour, double radius) {
        Shape shape = shapeOf(glyph);
        String outline = PgfText.length(shape.open ? Math.min(0.75 * look.lineWidth(), 0.5 * radius) : 0);
        String fill = out.colour(shape.open ? look.colour(Ink.PAPER) : colour);
        return "mark=" + shape.mark + ", mark size=" + PgfText.length(shape.scale * radius)
                + ", mark options={solid, draw=" + out.colour(colour) + ", fill=" + fill + ", line width=" + outline
                + (shape.turn == 0 ? "" : ", rotate=" + shape.turn) + "}";
    }

    /** A curve may be several plots, and a key may stand for several curves. So each key has a picture of its own. */
    void key(Key key) {
        int colour = look.palette().colour(key.pen());
        String line = out.stroke(look.stroke(key.pen()));
        String grey = out.colour(look.colour(Ink.MUTED));
        String image = switch (key.swatch()) {
            case LINE -> line;
            case MARKED_LINE -> line + ", " + marker(key.glyph(), colour, look.radius(key.glyph()));
            case GLYPH -> "only marks, " + marker(key.glyph(), colour, 0.3 * look.em());
            case AREA ->
                drawn("\\filldraw[draw=" + grey + "!40, fill=" + out.colour(colour)
                        + "] (0pt,-.4em) rectangle (.9em,.4em);");
            case BAND -> "area legend, draw=" + grey + ", fill=" + out.colour(colour);
            case HATCH ->
                drawn("\\draw[" + grey
                        + ", thick] (0pt,0pt) -- (.4em,.4em) (0pt,-.4em) -- (.8em,.4em) (.4em,-.4em) -- (.8em,0pt);");
            case NONE -> "empty legend";
        };
        out.line("\\addlegendimage{" + image + "}");
        out.line("\\addlegendentry{" + Latex.of(key.label()) + "}");
    }

    private static String drawn(String path) {
        return "legend image code/.code={" + path + "}";
    }
}
