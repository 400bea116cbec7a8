package org.vesilink.figure.paint;

import java.util.List;
import java.util.stream.Stream;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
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

    private double panelsWidth() {
        return width - beside.width();
    }

    private double titlesBottom() {
        return (MARGIN + titles.size() * HEADING_ROW) * em;
    }

    private double panelsTop() {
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

    public void paint(double height) {
        surface.rectangle(new Box(0, 0, width, height), look.colour(Ink.PAPER));
        for (int row = 0; row < titles.size(); row++) {
            title(titles.get(row), (MARGIN + row * HEADING_ROW + 1.1) * em);
        }
        double bottom = height - MARGIN * em - below.height();
        if (panelsTop() + headroom() + beside.height() > bottom) {
            throw tooSmall();
        }
        above.paintCentred(width, titlesBottom());
        below.paintCentred(width, bottom + MARGIN * em);
        beside.paintFrom(panelsWidth() + 0.5 * em, panelsTop() + headroom());
        double columnWidth = (panelsWidth() - 2 * MARGIN * em) / columns.size();
        int letter = 0;
        for (int i = 0; i < columns.size(); i++) {
            double left = MARGIN * em + i * columnWidth;
            column(columns.get(i), new Box(left, panelsTop(), left + columnWidth, bottom), letter);
            letter += columns.get(i).size();
        }
    }

    /** A title that is wider than the page is set smaller. */
    private void title(String text, double baseline) {
        double size = em * Math.min(1.1, (width - 2 * MARGIN * em) / surface.width(text, em));
        surface.text(text, width / 2, baseline, size, look.colour(Ink.TEXT), Mark.Align.MIDDLE, false);
    }

    private static InputException tooSmall() {
        return new InputException(
                "The page is too small for this figure at this type size; make it larger, or the type smaller.");
    }

    private void column(List<Panel> column, Box area, int firstLetter) {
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
        double top = area.top();
        for (int i = 0; i < column.size(); i++) {
            Panel panel = column.get(i);
            Box plot = new Box(left, top + headroom(), right, top + headroom() + share * panel.weight());
            if (several) {
                String heading = "(" + (char) ('a' + firstLetter + i) + ") " + panel.title();
                double size = em * Math.min(1, area.width() / surface.width(heading, em));
                surface.text(
                        heading,
                        Math.min(left, area.right() - surface.width(heading, size)),
                        plot.top() - 0.5 * em,
                        size,
                        look.colour(Ink.TEXT),
                        Mark.Align.START,
                        false);
            }
            PlotPainter.paint(surface, look, panel, plot);
            frame.paint(panel, plot, Figure.hasXTitle(column, i));
            LegendPainter.paintInside(
                    surface,
                    look,
                    figure.legendInside(firstLetter + i),
                    plot,
                    panel.layout().legend());
            top += plot.height() + overhead(column, panel);
        }
    }
}
