package org.vesilink.io.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.FramePainter;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.PagePainter;
import org.vesilink.figure.paint.Plot;
import org.vesilink.figure.paint.PlotPainter;
import org.vesilink.figure.paint.Surface;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.support.About;
import org.vesilink.support.Latex;
import org.vesilink.support.Numbers;

/** A figure as a pgfplots picture, laid out as {@link PagePainter} lays out the other formats. */
final class PgfPicture {
    /** That across a colour bar. */
    static final Axis NO_AXIS = Axis.linear("", "", "", 0, 1);

    /** So many points of a curve, or as much other work, take pdflatex about five seconds. */
    private static final int BUDGET = 13_000;

    /** The grain, in points, from which thinning can be seen. */
    private static final double VISIBLE = 1;

    /** TeX computes with about five digits. */
    private static final double NARROWEST_AXIS = 1e-3;

    /** In type sizes: a legend's picture and the gaps around it. */
    private static final double KEY_ROOM = 3.6;

    private final Figure figure;
    private final PageSetup page;
    private final Typeface typeface = new Typeface();
    private final List<String> warnings = new ArrayList<>();
    private PgfText out = new PgfText();
    private Look look;

    /** Thins the figure until TeX can take it. */
    PgfPicture(Figure figure, PageSetup page) {
        this.figure = figure;
        this.page = page;
        Look usual = page.look();
        double grain = 0.2;
        do {
            grain *= 1.25;
            look = new Look(usual.palette(), usual.em(), usual.lineWidth(), grain);
            out = new PgfText();
            warnings.clear();
            write();
        } while (out.spent() > BUDGET && grain < 20);
        if (grain > VISIBLE) {
            warnings.add("The figure has more detail than pdflatex can take, so what is finer than "
                    + Numbers.format(grain, 2) + " pt is left out. A PDF keeps it.");
        }
    }

    List<String> warnings() {
        return warnings.stream().distinct().toList();
    }

    String text() {
        String ink = out.colour(look.colour(Ink.TEXT));
        String hairline = "line width=" + PgfText.length(0.5 * look.lineWidth());
        return """
                %% Made by %s. Use it with \\input. The preamble needs
                %%   \\usepackage{amsmath} \\usepackage{pgfplots} \\pgfplotsset{compat=1.18}
                %% The comments at the end let VesiLink open it and draw it again.
                \\begin{tikzpicture}[line join=round]
                \\pgfplotsset{vesilink axis/.style={
                  set layers, cell picture=true, scale only axis,  unbounded coords=jump, scaled ticks=false,
                  text=%2$s, axis line style={%2$s, %3$s}, tick style={%2$s, %3$s}, grid style={%4$s, %3$s},
                  tick align=outside, tick pos=left, major tick length=.3em, minor tick length=.15em,
                  tick label style={inner sep=.2em}, label style={inner sep=.15em, align=center},
                  legend cell align=left, legend style={draw=none, fill=none, inner sep=0pt, row sep=-.15em,
                    /tikz/every even column/.append style={column sep=.6em}}}}
                %5$s\\end{tikzpicture}%%
                """.formatted(About.release(), ink, hairline, out.colour(look.colour(Ink.GRID)), out.text());
    }

    private void write() {
        Surface measure = new PgfShapes(out, typeface);
        PagePainter painter = new PagePainter(measure, look, figure, page.widthInPoints());
        List<PagePainter.Placed> panels = painter.layOut(page.heightInPoints(painter));
        Set<LegendPlace> placed = EnumSet.noneOf(LegendPlace.class);
        List<String> remarks = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            PagePainter.Placed each = panels.get(i);
            LegendPlace place = each.plot().panel().layout().legend();
            // An axis has one legend, and the first panel that wants a place brings the keys of all.
            List<Key> keys = new ArrayList<>(
                    place.isCorner() || place == LegendPlace.NONE || !placed.add(place)
                            ? figure.legendInside(i)
                            : figure.legendAt(place));
            if (place == LegendPlace.AUTO) {
                // In the legend's table, a long remark would widen its whole column.
                keys.stream().filter(key -> key.swatch() == Key.Swatch.NONE).forEach(key -> remarks.add(key.label()));
                keys.removeIf(key -> key.swatch() == Key.Swatch.NONE);
            }
            panel(painter, each, keys, measure);
        }
        if (!remarks.isEmpty()) {
            lineAbove(String.join(". ", remarks), look.em());
        }
        for (int row = painter.titles().size() - 1; row >= 0; row--) {
            lineAbove(
                    painter.titles().get(row),
                    painter.titleSize(painter.titles().get(row)));
        }
    }

    private void lineAbove(String text, double size) {
        String width = PgfText.length(page.widthInPoints() - 2 * look.em());
        out.line("\\node[" + out.colour(look.colour(Ink.TEXT))
                + ", above=.4em, inner sep=0pt, align=flush center, text width=" + width + ", " + PgfText.font(size)
                + "]");
        out.line("  at (" + PgfText.length(page.widthInPoints() / 2) + ",0 |- current bounding box.north) {"
                + Latex.of(text) + "};");
    }

    private void panel(PagePainter painter, PagePainter.Placed placed, List<Key> keys, Surface measure) {
        Box box = placed.plot().box();
        Panel panel = Coarsening.of(placed.plot(), look.grain(), warnings::add);
        for (Axis each : List.of(panel.x(), panel.y())) {
            if (each.max() - each.min() < NARROWEST_AXIS * Math.abs(each.max())) {
                warnings.add(
                        "An axis spans under a thousandth of its values, which is too fine for TeX's numbers. Zoom out, or use a PDF.");
            }
        }
        List<String> options = new ArrayList<>();
        if (!placed.heading().isEmpty()) {
            options.add("title={" + Latex.of(placed.heading()) + "}");
            options.add("every axis title/.style={at={(0,1)}, anchor=base west, inner sep=0pt, xshift="
                    + PgfText.length(painter.headingLeft(placed) - box.left()) + ", yshift=.5em, "
                    + PgfText.font(painter.headingSize(placed)) + "}");
        }
        if (!keys.isEmpty()) {
            options.add(legend(painter, placed, keys, measure));
        }
        if (panel.cells().isPresent()) {
            out.line("\\begin{scope} % The map's cells lie under the next axis, and do not follow its limits.");
            new PlotPainter(new PgfShapes(out, typeface), look, panel, box).areas();
            out.line("\\end{scope}");
        }
        PgfAxis axis = new PgfAxis(out, look, new Plot(panel, box), typeface);
        axis.begin(placed.withXTitle(), options);
        axis.marks();
        keys.forEach(new PgfSeries(out, look)::key);
        axis.end();
        inset(new PlotPainter(measure, look, panel, box));
        panel.cells()
                .flatMap(Mark.Cells::scale)
                .ifPresent(scale -> colourBar(panel, scale, new FramePainter(measure, look).barBeside(box)));
    }

    private String legend(PagePainter painter, PagePainter.Placed placed, List<Key> keys, Surface measure) {
        Box box = placed.plot().box();
        LegendPlace place = placed.plot().panel().layout().legend();
        if (place.isCorner()) {
            int rows = (int) Math.max(1, box.height() / (1.45 * look.em()) - 1);
            return "legend columns=" + ((keys.size() + rows - 1) / rows) + ", legend pos="
                    + (place.isTop() ? "north " : "south ") + (place.isLeft() ? "west" : "east")
                    + ", legend style={draw=" + out.colour(look.colour(Ink.MUTED)) + ", fill=white, inner sep=.2em}";
        }
        double x = place == LegendPlace.RIGHT ? painter.panelsWidth() : page.widthInPoints() / 2;
        double y = switch (place) {
            case RIGHT -> box.top();
            case BELOW -> placed.column().bottom() + 0.3 * look.em();
            default -> painter.panelsTop();
        };
        String anchor = Map.of(LegendPlace.RIGHT, "north west", LegendPlace.BELOW, "north")
                .getOrDefault(place, "south");
        String at = String.format(
                Locale.ROOT, "%.4f,%.4f", (x - box.left()) / box.width(), (box.bottom() - y) / box.height());
        int columns = place == LegendPlace.RIGHT ? 1 : columns(keys, measure);
        return "legend columns=" + columns + ", legend style={at={(" + at + ")}, anchor=" + anchor + "}";
    }

    /** The fewest columns that give the fewest rows within the page's width. */
    private int columns(List<Key> keys, Surface measure) {
        for (int rows = 1; rows < keys.size(); rows++) {
            double[] widths = new double[(keys.size() + rows - 1) / rows];
            for (int i = 0; i < keys.size(); i++) {
                // Computer Modern is wider than the typeface that is measured.
                double width = 1.06 * measure.width(keys.get(i).label(), look.em()) + KEY_ROOM * look.em();
                widths[i % widths.length] = Math.max(widths[i % widths.length], width);
            }
            if (Arrays.stream(widths).sum() <= page.widthInPoints()) {
                return widths.length;
            }
        }
        return 1;
    }

    private void inset(PlotPainter painter) {
        painter.insetPlot().ifPresent(inset -> {
            new PgfShapes(out, typeface).rectangle(painter.insetArea(), look.colour(Ink.PAPER));
            PgfAxis axis = new PgfAxis(out, painter.insetLook(), inset, typeface);
            axis.begin(false, List.of());
            axis.marks();
            axis.end();
        });
    }

    private void colourBar(Panel map, Axis scale, Box bar) {
        PgfAxis axis = new PgfAxis(out, look, new Plot(map.withAxes(NO_AXIS, scale), bar), typeface);
        new FramePainter(new PgfShapes(out, typeface), look).fillBar(bar);
        axis.begin(false, List.of("ytick pos=right"));
        axis.end();
    }
}
