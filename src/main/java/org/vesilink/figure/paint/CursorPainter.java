package org.vesilink.figure.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Readout;

/** Draws a figure's cursor: a line and a dot on each point that it reads, and one box of values where it covers the least. */
public final class CursorPainter {
    private static final int SAMPLES = 48;

    /** What it costs to cover the cursor, and a drawn place: under the pointer, on a chart that shares its cursor, and on any other. */
    private static final double OVER_CURSOR = 1e4;

    private static final double OVER_POINTED_CHART = 4;
    private static final double OVER_LINKED_CHART = 1;
    private static final double OVER_OTHER_CHART = 0.002;

    /** A box for several charts may take this share of the figure's width. Beyond it, only the chart under the pointer is listed. */
    private static final double WIDEST = 0.45;

    private final Surface surface;
    private final Look look;
    private final List<Plot> plots;
    private final Box room;
    private final Map<Plot, List<Readout.Point>> occupied = new HashMap<>();

    /** One painter serves for as long as the figure's plots stay as they are. */
    public CursorPainter(Surface surface, Look look, List<Plot> plots, Box room) {
        this.surface = surface;
        this.look = look;
        this.plots = plots;
        this.room = room;
    }

    /**
     * Returns where it has put the box.
     *
     * @param pointed the plot under the pointer, which is at x and y
     * @param linked all that share its cursor, itself among them
     */
    public Box paint(Plot pointed, List<Plot> linked, double x, double y) {
        Plot target = pointed.under(x, y, surface, look);
        Readout.Reading reading = target.read(x, y);
        Map<Plot, Readout.Reading> readings = new LinkedHashMap<>();
        for (Plot plot : target.equals(pointed) ? linked : List.of(target)) {
            readings.put(
                    plot,
                    plot.equals(target)
                            ? reading
                            : Readout.at(
                                    plot.panel(), reading.x(), plot.panel().y().min()));
        }
        List<Box> cursor = new ArrayList<>(List.of(around(x, y, x, y)));
        readings.forEach((plot, values) -> cursor.addAll(mark(plot, values)));
        if (!target.equals(pointed)) {
            cursor.add(target.box());
        }
        ValueTable table = table(reading.heading(), readings);
        if (table.width() > WIDEST * room.width()) {
            table = table(reading.heading(), Map.of(target, reading));
        }
        // Whole steps keep the box from trembling as the digits change.
        double step = 2 * look.em();
        Box box = places(Math.ceil(table.width() / step) * step, table.height())
                .min(Comparator.comparingDouble(place -> cost(place, cursor, pointed, linked)))
                .orElseThrow();
        table.paint(box);
        return box;
    }

    private ValueTable table(String heading, Map<Plot, Readout.Reading> readings) {
        boolean symbolsDiffer = readings.keySet().stream()
                        .map(plot -> plot.panel().y().symbol())
                        .filter(symbol -> !symbol.isEmpty())
                        .distinct()
                        .count()
                == readings.size();
        List<ValueTable.Column> columns = new ArrayList<>();
        readings.forEach((plot, reading) -> columns.add(new ValueTable.Column(
                symbolsDiffer ? plot.panel().y().symbol() : plot.panel().title(), reading.entries())));
        return new ValueTable(surface, look, heading, columns, room.height());
    }

    /** Returns the room that the marks take. */
    private List<Box> mark(Plot plot, Readout.Reading reading) {
        List<Box> taken = new ArrayList<>();
        Box box = plot.box();
        if (plot.panel().y().categories().isEmpty() && plot.panel().x().contains(reading.x())) {
            double x = plot.x(reading.x());
            surface.line(x, box.top(), x, box.bottom(), new Surface.Stroke(look.colour(Ink.MUTED), 1));
            taken.add(around(x, box.top(), x, box.bottom()));
        }
        for (Readout.Entry entry : reading.entries()) {
            if (plot.shows(entry.point())) {
                double x = plot.x(entry.point().x());
                double y = plot.y(entry.point().y());
                surface.circle(x, y, 0.42 * look.em(), look.colour(Ink.TEXT));
                surface.circle(x, y, 0.32 * look.em(), look.palette().colour(entry.pen()));
                taken.add(around(x, y, x, y));
            }
        }
        return taken;
    }

    private Box around(double left, double top, double right, double bottom) {
        double margin = look.em();
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** The corners of every plot, moved into the figure where the box is larger than the plot. */
    private Stream<Box> places(double width, double height) {
        double inset = 0.4 * look.em();
        List<Box> places = new ArrayList<>();
        for (Plot plot : plots) {
            Box box = plot.box();
            for (double top : List.of(box.top() + inset, box.bottom() - inset - height)) {
                for (double left : List.of(box.left() + inset, box.right() - inset - width)) {
                    double x = Math.floor(Math.max(room.left(), Math.min(left, room.right() - width - 1))) + 0.5;
                    double y = Math.floor(Math.max(room.top(), Math.min(top, room.bottom() - height - 1))) + 0.5;
                    places.add(new Box(x, y, x + Math.ceil(width), y + Math.ceil(height)));
                }
            }
        }
        return places.stream();
    }

    /** Of places that cover nothing that is being read, one near the pointer's plot costs the least. */
    private double cost(Box place, List<Box> cursor, Plot pointed, List<Plot> linked) {
        double cost = OVER_CURSOR * cursor.stream().filter(place::touches).count();
        for (Plot plot : plots) {
            long covered = occupied.computeIfAbsent(plot, CursorPainter::occupiedInView).stream()
                    .filter(point -> place.contains(plot.x(point.x()), plot.y(point.y())))
                    .count();
            double elsewhere = linked.contains(plot) ? OVER_LINKED_CHART : OVER_OTHER_CHART;
            cost += (plot.equals(pointed) ? OVER_POINTED_CHART : elsewhere) * covered;
        }
        Box near = pointed.box();
        return cost + Math.hypot(place.left() - near.left(), place.top() - near.top()) / room.width();
    }

    private static List<Readout.Point> occupiedInView(Plot plot) {
        return Readout.occupied(plot.panel(), SAMPLES).stream()
                .filter(plot::shows)
                .toList();
    }
}
