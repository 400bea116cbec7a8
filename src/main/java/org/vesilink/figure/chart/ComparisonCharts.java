package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;

/** Draws the compared designs into a scenario's charts. */
public final class ComparisonCharts {
    /** A time chart grows to at most this multiple of the scenario's own time. A long code block would squeeze all else into a corner. */
    private static final double LONGEST_TIME = 2;

    private ComparisonCharts() {}

    /** Each design's figure is the same chart, drawn for that design alone. Panels are matched by their topic and title. */
    public static Figure merge(Figure own, Scenario scenario, List<Compared<Figure>> designs) {
        return own.map((index, panel) -> {
            List<Compared<Panel>> matching = new ArrayList<>();
            for (Compared<Figure> design : designs) {
                design.result().panels().stream()
                        .filter(other ->
                                other.topic() == panel.topic() && other.title().equals(panel.title()))
                        .findFirst()
                        .ifPresent(other -> matching.add(design.with(other)));
            }
            return merge(panel, scenario, matching);
        });
    }

    public static Panel merge(Panel own, Scenario scenario, List<Compared<Panel>> designs) {
        List<Mark> added = new ArrayList<>();
        List<Key> designKeys = new ArrayList<>();
        List<Key> otherKeys = new ArrayList<>();
        Panel framed = own;
        for (Compared<Panel> design : designs) {
            Panel other = design.result();
            DesignStyle style = DesignStyle.of(design, scenario);
            List<Tag> buffers = bufferKeys(other).stream().map(Key::tag).toList();
            List<Tag> lowerBuffers = buffers.subList(0, Math.max(0, buffers.size() - 1));
            List<Mark> marks = other.marks().stream()
                    .filter(mark -> !repeats(mark, own))
                    .flatMap(mark -> style.restyled(mark, lowerBuffers).stream())
                    .toList();
            if (!marks.isEmpty()) {
                framed = framed.isBlank() && added.isEmpty()
                        ? own.withAxes(other.x(), other.y()).withNote("")
                        : widened(framed, own, other);
                // The note of an ideal transmitter's protons would stand across the design's curves.
                framed = framed.topic() == Topic.PROTONS ? framed.withNote("") : framed;
                added.addAll(marks);
                designKeys.add(style.key());
                other.legend().stream()
                        .filter(key -> explains(key, marks, style))
                        .forEach(otherKeys::add);
                if (marks.stream().anyMatch(Mark.Ribbon.class::isInstance)) {
                    otherKeys.add(BatchCharts.HATCHED_KEY);
                }
            }
        }
        return added.isEmpty() ? own : joined(framed, DesignStyle.ownKey(scenario), added, designKeys, otherKeys);
    }

    /** For a figure with a panel for each scheme: the designs' panels follow the scenario's, each under its design's name. */
    public static Figure append(Figure own, Scenario scenario, List<Compared<Figure>> designs) {
        if (designs.isEmpty()) {
            return own;
        }
        List<Panel> panels = new ArrayList<>(titled(own, Comparisons.ownName(scenario)));
        designs.forEach(
                design -> panels.addAll(titled(design.result(), design.design().name())));
        return new Figure(own.title(), List.of(panels));
    }

    private static List<Panel> titled(Figure figure, String name) {
        return figure.panels().stream()
                .map(panel -> panel.withTitle(name + ": " + panel.title()))
                .toList();
    }

    /** Whether a line shows the design, and is no contour or member of a fixed family of curves. */
    static boolean isResult(Mark.Line line) {
        return !line.series().equals(Series.NONE) && !line.series().has(Tag.Kind.VALUE);
    }

    /** A curve that is no scheme's is drawn only once where the designs have it in common, as the Hill curve under another buffer. */
    private static boolean repeats(Mark mark, Panel own) {
        return mark instanceof Mark.Line line
                && !line.series().has(Tag.Kind.SCHEME)
                && own.marks(Mark.Line.class)
                        .filter(same -> isResult(same) == isResult(line))
                        .anyMatch(same -> Arrays.equals(same.x(), line.x()) && Arrays.equals(same.y(), line.y()));
    }

    /** Whether a key of the design's own legend is still needed: a scheme that keeps its look, or a kind of point. */
    private static boolean explains(Key key, List<Mark> marks, DesignStyle style) {
        if (key.tag().kind() == Tag.Kind.SCHEME) {
            return !style.oneScheme();
        }
        if (key.equals(SignalCharts.SHARP_PEAKS)) {
            return true;
        }
        return key.glyph() == Glyph.BOUND
                && marks.stream().anyMatch(mark -> mark.series().tags().contains(key.tag()));
    }

    /** The axes grow to hold another panel's curves, below the LED's lanes if there are any. */
    private static Panel widened(Panel panel, Panel own, Panel other) {
        if (!panel.x().quantity().equals(Quantity.TIME)) {
            return panel.withAxes(panel.x().union(other.x()), panel.y().union(other.y()));
        }
        double end = Math.max(
                panel.x().max(),
                Math.min(other.x().max(), LONGEST_TIME * own.x().max()));
        double room = Math.max(
                0.2, 0.98 - Mark.Lane.HEIGHT * panel.marks(Mark.Lane.class).count());
        double top = Axis.upTo("", "", "", peakUntil(end, other) / room).max();
        return panel.withAxes(
                panel.x().between(0, end),
                panel.y().between(panel.y().min(), Math.max(panel.y().max(), top)));
    }

    private static double peakUntil(double end, Panel panel) {
        double peak = 0;
        for (Mark.Line line : panel.marks(Mark.Line.class).toList()) {
            for (int i = 0; i < line.x().length && line.x()[i] <= end; i++) {
                peak = Math.max(peak, line.y()[i]);
            }
        }
        return peak;
    }

    private static Panel joined(Panel own, Key ownKey, List<Mark> added, List<Key> designKeys, List<Key> otherKeys) {
        boolean ofSchemes = own.marks().stream().anyMatch(mark -> mark.series().has(Tag.Kind.SCHEME));
        List<Mark> marks = new ArrayList<>(added);
        for (Mark mark : own.marks()) {
            // A buffer's name beside its curves could land on another design's.
            if (!(mark instanceof Mark.Label)) {
                marks.add(ofSchemes ? underOwnName(mark, ownKey.tag()) : mark);
            }
        }
        // A lone buffer that the scenario is named after needs no second key.
        Optional<Key> namesake = bufferKeys(own).stream()
                .filter(key -> ofSchemes && bufferKeys(own).size() == 1)
                .filter(key -> (" " + ownKey.tag().label()).contains(" " + key.label()))
                .findFirst();
        Key marked = namesake.map(
                        key -> new Key(ownKey.tag(), ownKey.pen(), key.swatch(), key.glyph(), ownKey.detail()))
                .orElse(ownKey);
        List<Key> legend = new ArrayList<>(ofSchemes ? List.of(marked) : List.of());
        legend.addAll(designKeys);
        boolean ownKeyNamesScheme = ofSchemes && !ownKey.pen().ink().equals(Ink.TEXT);
        own.legend().stream()
                .filter(key -> !(ownKeyNamesScheme && key.tag().kind() == Tag.Kind.SCHEME))
                .forEach(legend::add);
        namesake.ifPresent(legend::remove);
        legend.addAll(otherKeys);
        return own.withMarks(marks, legend.stream().distinct().toList());
    }

    private static List<Key> bufferKeys(Panel panel) {
        return panel.legend().stream()
                .filter(key -> key.tag().kind() == Tag.Kind.BUFFER)
                .toList();
    }

    private static Mark underOwnName(Mark mark, Tag name) {
        boolean isCurve = mark instanceof Mark.Line
                || mark instanceof Mark.Dots
                || mark instanceof Mark.Ribbon
                || mark instanceof Mark.Uncertainty;
        return isCurve && mark.series().has(Tag.Kind.SCHEME)
                ? mark.as(mark.series().under(name))
                : mark;
    }
}
