package org.vesilink.figure;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One chart. All texts are {@link Markup}.
 *
 * @param marks in drawing order
 * @param note shown across the chart when there is nothing to draw; otherwise empty
 * @param inset a small chart in the upper left
 */
public record Panel(
        Topic topic,
        String title,
        Axis x,
        Axis y,
        List<Mark> marks,
        List<Key> legend,
        String note,
        Optional<Panel> inset,
        Layout layout) {

    public Panel(Topic topic, Axis x, Axis y, List<Mark> marks, List<Key> legend) {
        this(topic, topic.title(), x, y, List.copyOf(marks), List.copyOf(legend), "", Optional.empty(), Layout.USUAL);
    }

    /** A panel that says why it is empty. */
    public static Panel empty(Topic topic, Axis x, Axis y, String note) {
        return new Panel(topic, x, y, List.of(), List.of()).withNote(note);
    }

    public Panel withTitle(String value) {
        return new Panel(topic, value, x, y, marks, legend, note, inset, layout);
    }

    public Panel withNote(String value) {
        return new Panel(topic, title, x, y, marks, legend, value, inset, layout);
    }

    public Panel withAxes(Axis newX, Axis newY) {
        return new Panel(topic, title, newX, newY, marks, legend, note, inset, layout);
    }

    public Panel withInset(Panel value) {
        return new Panel(topic, title, x, y, marks, legend, note, Optional.of(value), layout);
    }

    public Panel withLayout(Layout value) {
        return new Panel(topic, title, x, y, marks, legend, note, inset, value);
    }

    /** Adds marks on top, and their keys. */
    public Panel plus(List<Mark> more, List<Key> keys) {
        return new Panel(
                topic,
                title,
                x,
                y,
                Stream.concat(marks.stream(), more.stream()).toList(),
                Stream.concat(legend.stream(), keys.stream()).toList(),
                note,
                inset,
                layout);
    }

    /** Leaves out the legend keys with these tags, and every mark that has one of them. */
    public Panel without(Set<Tag> hidden) {
        if (hidden.isEmpty()) {
            return this;
        }
        List<Mark> shown = marks.stream()
                .filter(mark -> Collections.disjoint(mark.series().tags(), hidden))
                .toList();
        Predicate<Mark> isData = mark -> mark instanceof Mark.Line
                || mark instanceof Mark.Dots
                || mark instanceof Mark.Bar
                || mark instanceof Mark.Cells;
        // An empty lane that kept its name would read as an LED that is never on.
        List<String> lanes = IntStream.range(0, y.lanes().size())
                .mapToObj(row -> shown.stream().anyMatch(mark -> mark instanceof Mark.Lane lane && lane.row() == row)
                        ? y.lanes().get(row)
                        : "")
                .toList();
        return new Panel(
                topic,
                title,
                x,
                y.withLanes(lanes),
                Coincidence.inTurns(shown),
                legend.stream().filter(key -> !hidden.contains(key.tag())).toList(),
                marks.stream().anyMatch(isData) && shown.stream().noneMatch(isData) ? "All series are hidden." : note,
                inset.map(small -> small.without(hidden)),
                layout);
    }

    public Panel withMarks(List<Mark> newMarks, List<Key> newLegend) {
        return new Panel(topic, title, x, y, List.copyOf(newMarks), List.copyOf(newLegend), note, inset, layout);
    }

    /** Whether it has only a note. Its axes then measure nothing, and are not drawn. */
    public boolean isBlank() {
        return marks.isEmpty();
    }

    /** Its share of a column's height. LED lanes need room of their own. */
    public double weight() {
        return marks(Mark.Lane.class).count() > 1 ? 1.6 : 1;
    }

    /** The marks of one kind. */
    public <M extends Mark> Stream<M> marks(Class<M> kind) {
        return marks.stream().filter(kind::isInstance).map(kind::cast);
    }

    public Optional<Mark.Cells> cells() {
        return marks(Mark.Cells.class).findFirst();
    }
}
