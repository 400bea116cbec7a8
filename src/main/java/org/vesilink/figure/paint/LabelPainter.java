package org.vesilink.figure.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.figure.Coincidence;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Readout;
import org.vesilink.figure.Tag;

/** Writes the short texts inside a plot. Each gives way to an earlier one that it would touch. */
final class LabelPainter {
    /** How many places along a curve are tried. */
    private static final int STEPS = 24;

    private final Surface surface;
    private final Look look;
    private final Plot plot;
    private final double size;
    private final List<Box> written = new ArrayList<>();

    LabelPainter(Surface surface, Look look, Plot plot) {
        this.surface = surface;
        this.look = look;
        this.plot = plot;
        size = 0.88 * look.em();
    }

    void text(Mark.Text text) {
        double gap = switch (text.align()) {
            case START -> 0.4 * size;
            case MIDDLE -> 0;
            case END -> -0.4 * size;
        };
        Box area = area(
                text.text(), plot.x(text.x()) - surface.lead(text.text(), size, text.align()) + gap, plot.y(text.y()));
        if (isFree(area)) {
            write(text.text(), area, text.ink());
        }
    }

    /** A name stands right beside a part of its curves that is in view, clear of all curves. Without such a place it is left to the legend. */
    void label(Mark.Label label) {
        List<List<Mark.Line>> groups = Coincidence.groups(plot.panel()
                .marks(Mark.Line.class)
                .filter(line -> line.series().tags().containsAll(label.series().tags()))
                .toList());
        Map<String, List<Mark.Line>> wordings = new LinkedHashMap<>();
        for (List<Mark.Line> group : groups) {
            if (group.size() > 1) {
                wordings.putIfAbsent(label.name() + ": " + schemes(group), group.subList(0, 1));
            }
        }
        wordings.put(label.name(), groups.stream().map(group -> group.get(0)).toList());
        for (Map.Entry<String, List<Mark.Line>> wording : wordings.entrySet()) {
            Optional<Box> place = wording.getValue().stream()
                    .flatMap(line -> beside(line, wording.getKey()))
                    .filter(area -> isFree(area) && !isCrossed(area, 0.3, any -> true))
                    .filter(area -> !isCrossed(
                            area,
                            0.9,
                            line -> !line.series()
                                    .tags()
                                    .containsAll(label.series().tags())))
                    .findFirst();
            if (place.isPresent()) {
                write(wording.getKey(), place.get(), Ink.TEXT);
                return;
            }
        }
    }

    private static String schemes(List<Mark.Line> group) {
        return group.stream()
                .flatMap(line -> line.series().tags().stream())
                .filter(tag -> tag.kind() == Tag.Kind.SCHEME)
                .map(Tag::label)
                .collect(Collectors.joining(" ≈ "));
    }

    /** Places that touch a curve with one corner, from left to right. */
    private Stream<Box> beside(Mark.Line line, String text) {
        double width = surface.width(text, size);
        double gap = 0.5 * look.em();
        double rise = 1.05 * look.em();
        return IntStream.range(1, STEPS)
                .mapToDouble(step -> plot.panel().x().valueAt((double) step / STEPS))
                .mapToObj(x -> new Readout.Point(x, Readout.interpolate(plot.panel(), line, x)))
                .filter(plot::shows)
                .flatMap(point -> {
                    double x = plot.x(point.x());
                    double y = plot.y(point.y());
                    return Stream.of(
                            area(text, x + gap, y + rise),
                            area(text, x - gap - width, y - rise),
                            area(text, x + gap, y - rise),
                            area(text, x - gap - width, y + rise));
                });
    }

    private Box area(String text, double left, double middle) {
        return new Box(
                left - 0.2 * size,
                middle - 0.6 * size,
                left + surface.width(text, size) + 0.2 * size,
                middle + 0.6 * size);
    }

    private void write(String text, Box area, Ink ink) {
        written.add(area);
        surface.rectangle(area, look.colour(Ink.PAPER));
        surface.text(
                text,
                area.left() + 0.2 * size,
                area.top() + 0.96 * size,
                size,
                look.colour(ink),
                Mark.Align.START,
                false);
    }

    private boolean isFree(Box area) {
        return plot.box().contains(area.left(), area.top())
                && plot.box().contains(area.right(), area.bottom())
                && written.stream().noneMatch(area::touches);
    }

    /** Whether one of these curves comes within so many type sizes of an area. */
    private boolean isCrossed(Box area, double distance, Predicate<Mark.Line> counts) {
        double margin = distance * look.em();
        Box around = new Box(area.left() - margin, area.top() - margin, area.right() + margin, area.bottom() + margin);
        List<double[]> inside = new ArrayList<>();
        plot.panel()
                .marks(Mark.Line.class)
                .filter(counts)
                .forEach(line -> Polylines.visible(
                        Arrays.stream(line.x()).map(plot::x).toArray(),
                        Arrays.stream(line.y()).map(plot::y).toArray(),
                        around,
                        look.grain(),
                        (x, y) -> inside.add(x)));
        return !inside.isEmpty();
    }
}
