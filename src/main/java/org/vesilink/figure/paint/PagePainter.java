package org.vesilink.figure.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.support.InputException;

/**
 * Lays a figure out on a page: one legend on top, where it covers no data, unless the user has placed it; and the panels.
 *
 * <p>JFreeChart is not used for this. Its labels cannot hold subscripts that stay text in an SVG, and every mark would
 * need a second implementation beside the screen's.
 */
public final class PagePainter {
    /** Sizes in type sizes. Columns narrower than the first are stacked instead. */
    private static final double NARROWEST_COLUMN = 16;

    private static final double HEADING_ROW = 1.8;
    private static final double MARGIN = 0.35;

    private final Surface surface;
    private final Look look;
    private final double width;
    private final double em;
    private final List<List<Panel>> columns;
    private final Figure figure;
    private final List<String> titles;
    private final LegendPainter above;
    private final LegendPainter below;
    private final LegendPainter beside;
    private final FramePainter frame;
    private final boolean several;

    /**
     * A panel at its place on the page.
     *
     * @param column the room that it shares with the panels above and below it
     * @param heading its letter and title; empty in a figure of one panel
     */
    public record Placed(Plot plot, Box column, String heading, boolean withXTitle) {}

    public PagePainter(Surface surface, Look look, Figure figure, double width) {
        this.surface = surface;
        this.look = look;
        this.width = width;
        em = look.em();
        frame = new FramePainter(surface, look);
        several = figure.panels().size() > 1;
        this.figure = figure;
        above = new LegendPainter(surface, look, figure.legendAt(LegendPlace.AUTO), width);
        below = new LegendPainter(surface, look, figure.legendAt(LegendPlace.BELOW), width);
        beside = new LegendPainter(surface, look, figure.legendAt(LegendPlace.RIGHT), 0);
        columns = panelsWidth() / figure.columns().size() >= NARROWEST_COLUMN * em
                ? figure.columns()
                : List.of(figure.panels());
        Panel first = figure.panels().get(0);
        titles = Stream.of(figure.heading(), !several && first.layout().ownTitle() ? first.title() : "")
                .filter(title -> !title.isEmpty())
                .toList();
    }

    /** The lines above all else. */
    public List<String> titles() {
        return titles;
    }

    public double panelsWidth() {
        return width - beside.width();
    }

    private double titlesBottom() {
        return (MARGIN + titles.size() * HEADING_ROW) * em;
    }

    /** Where a legend above the panels ends. */
    public double panelsTop() {
        return titlesBottom() + above.height();
    }

    /** A height at which the panels have pleasing proportions. */
    public double naturalHeight() {
        double columnWidth = Math.max(width / 2, panelsWidth()) / columns.size();
        double tallest = columns.stream()
                .mapToDouble(column -> column.stream()
                        .mapToDouble(panel -> {
                            double plot = Math.min(
                                    columnWidth * (column.size() > 2 ? 0.27 : 0.56), (column.size() > 2 ? 9 : 22) * em);
                            double least = panel.inset().isPresent()
                                    ? 14
                                    : 1.5 * panel.y().categories().size();
                            return Math.max(plot * panel.weight(), least * em) + overhead(column, panel);
                        })
                        .sum())
                .max()
                .orElseThrow();
        return panelsTop() + Math.max(tallest, headroom() + beside.height() + MARGIN * em) + below.height();
    }

    private double headroom() {
        return (several ? HEADING_ROW : 0.6) * em;
    }

    private double overhead(List<Panel> column, Panel panel) {
        double ticks = headroom() + FramePainter.TICK_ROW * em;
        if (!Figure.hasXTitle(column, column.indexOf(panel))) {
            return ticks;
        }
        // The plot's width is not known yet, so the title's lines are counted for the widest gutters.
        double length = panelsWidth() / columns.size() - (panel.cells().isPresent() ? 16 : 10) * em;
        return ticks
                + FramePainter.TITLE_ROW * em
                + (frame.title(panel.x(), length).lines().size() - 1) * AxisTitle.LEADING * em;
    }

    /** Places the panels on a page of this height, in the figure's order. */
    public List<Placed> layOut(double height) {
        if (panelsTop() + headroom() + beside.height() > panelsBottom(height)) {
            throw tooSmall();
        }
        List<Placed> placed = new ArrayList<>();
        double columnWidth = (panelsWidth() - 2 * MARGIN * em) / columns.size();
        for (int i = 0; i < columns.size(); i++) {
            double left = MARGIN * em + i * columnWidth;
            placed.addAll(column(
                    columns.get(i),
                    new Box(left, panelsTop(), left + columnWidth, panelsBottom(height)),
                    placed.size()));
        }
        return placed;
    }

    private double panelsBottom(double height) {
        return height - MARGIN * em - below.height();
    }

    public void paint(double height) {
        List<Placed> panels = layOut(height);
        surface.rectangle(new Box(0, 0, width, height), look.colour(Ink.PAPER));
        for (int row = 0; row < titles.size(); row++) {
            surface.text(
                    titles.get(row),
                    width / 2,
                    (MARGIN + row * HEADING_ROW + 1.1) * em,
                    titleSize(titles.get(row)),
                    look.colour(Ink.TEXT),
                    Mark.Align.MIDDLE,
                    false);
        }
        above.paintCentred(width, titlesBottom());
        below.paintCentred(width, panelsBottom(height) + MARGIN * em);
        beside.paintFrom(panelsWidth() + 0.5 * em, panelsTop() + headroom());
        for (int i = 0; i < panels.size(); i++) {
            paint(panels.get(i), figure.legendInside(i));
        }
    }

    private void paint(Placed placed, List<Key> keysInside) {
        Panel panel = placed.plot.panel();
        Box plot = placed.plot.box();
        if (several) {
            surface.text(
                    placed.heading,
                    headingLeft(placed),
                    plot.top() - 0.5 * em,
                    headingSize(placed),
                    look.colour(Ink.TEXT),
                    Mark.Align.START,
                    false);
        }
        PlotPainter.paint(surface, look, panel, plot);
        frame.paint(panel, plot, placed.withXTitle);
        LegendPainter.paintInside(
                surface, look, keysInside, plot, panel.layout().legend());
    }

    public double headingSize(Placed placed) {
        return em * Math.min(1, placed.column.width() / surface.width(placed.heading, em));
    }

    public double headingLeft(Placed placed) {
        return Math.min(
                placed.plot.box().left(), placed.column.right() - surface.width(placed.heading, headingSize(placed)));
    }

    /** A title that is wider than the page is set smaller. */
    public double titleSize(String text) {
        return em * Math.min(1.1, (width - 2 * MARGIN * em) / surface.width(text, em));
    }

    private static InputException tooSmall() {
        return new InputException(
                "The page is too small for this figure at this type size; make it larger, or the type smaller.");
    }

    private List<Placed> column(List<Panel> column, Box area, int firstLetter) {
        double share = (area.height()
                        - column.stream()
                                .mapToDouble(panel -> overhead(column, panel))
                                .sum())
                / column.stream().mapToDouble(Panel::weight).sum();
        double left = area.left()
                + column.stream()
                        .mapToDouble(panel -> frame.leftGutter(panel, share * panel.weight()))
                        .max()
                        .orElseThrow();
        double right = area.right()
                - column.stream()
                        .mapToDouble(panel -> frame.rightGutter(panel, area.right() - left, share * panel.weight()))
                        .max()
                        .orElseThrow();
        if (share < 2 * em || right - left < 4 * em) {
            throw tooSmall();
        }
        List<Placed> placed = new ArrayList<>();
        double top = area.top();
        for (int i = 0; i < column.size(); i++) {
            Panel panel = column.get(i);
            Box plot = new Box(left, top + headroom(), right, top + headroom() + share * panel.weight());
            String heading = several ? "(" + (char) ('a' + firstLetter + i) + ") " + panel.title() : "";
            placed.add(new Placed(new Plot(panel, plot), area, heading, Figure.hasXTitle(column, i)));
            top += plot.height() + overhead(column, panel);
        }
        return placed;
    }
}
