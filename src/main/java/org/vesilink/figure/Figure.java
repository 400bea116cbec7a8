package org.vesilink.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.scenario.LegendPlace;

/** Panels in columns, each column from top to bottom. */
public record Figure(String title, List<List<Panel>> columns) {
    public static final Figure NONE = new Figure("", List.of());

    public static Figure of(Panel panel) {
        return new Figure(panel.title(), List.of(List.of(panel)));
    }

    public static Figure row(String title, List<Panel> panels) {
        return new Figure(title, panels.stream().map(List::of).toList());
    }

    /** More than two panels take two columns, which keeps them tall enough to read. */
    public static Figure inColumns(String title, List<Panel> panels) {
        int half = (panels.size() + 1) / 2;
        return new Figure(
                title,
                panels.size() <= 2
                        ? List.of(panels)
                        : List.of(panels.subList(0, half), panels.subList(half, panels.size())));
    }

    public List<Panel> panels() {
        List<Panel> panels = new ArrayList<>();
        columns.forEach(panels::addAll);
        return Collections.unmodifiableList(panels);
    }

    /** Every legend key of the panels, once, with the designs and the schemes first. */
    public List<Key> legend() {
        return legendOf(panels().stream());
    }

    /** The keys that stand at one place outside the plots. */
    public List<Key> legendAt(LegendPlace place) {
        return legendOf(panels().stream().filter(panel -> panel.layout().legend() == place));
    }

    /** The keys in a corner of one panel. Those that an earlier panel's corner has are not repeated. */
    public List<Key> legendInside(int index) {
        List<Panel> panels = panels();
        List<Key> earlier = legendOf(panels.stream()
                .limit(index)
                .filter(panel -> panel.layout().legend().isCorner()));
        return legendOf(Stream.of(panels.get(index))
                        .filter(panel -> panel.layout().legend().isCorner()))
                .stream()
                .filter(key -> !earlier.contains(key))
                .toList();
    }

    /** The user's title above all panels; otherwise empty. */
    public String heading() {
        return panels().stream()
                .findFirst()
                .map(panel -> panel.layout().heading())
                .orElse("");
    }

    private static List<Key> legendOf(Stream<Panel> panels) {
        return panels.flatMap(panel -> panel.legend().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Figure::rank))
                .toList();
    }

    private static int rank(Key key) {
        return switch (key.tag().kind()) {
            case OWN_DESIGN -> 0;
            case DESIGN -> 1;
            case SCHEME -> 2;
            default -> 3;
        };
    }

    /** Stacked panels that share their x axis have its title only once, at the bottom. */
    public static boolean hasXTitle(List<Panel> column, int row) {
        return row + 1 == column.size()
                || !column.get(row + 1).x().sameQuantity(column.get(row).x())
                || !column.get(row + 1).x().label().equals(column.get(row).x().label());
    }

    /** Only the panels with these indices in {@link #panels()}. */
    public Figure only(List<Integer> indices) {
        Iterator<Integer> index = IntStream.range(0, panels().size()).iterator();
        List<List<Panel>> kept = columns.stream()
                .map(column -> column.stream()
                        .filter(panel -> indices.contains(index.next()))
                        .toList())
                .filter(column -> !column.isEmpty())
                .toList();
        return new Figure(indices.size() == 1 ? kept.get(0).get(0).title() : title, kept);
    }

    /** As a paper would print it: without the marks that show where the window's sliders stand. */
    public Figure forPrint() {
        Set<Tag> markers = legend().stream()
                .map(Key::tag)
                .filter(tag -> tag.kind() == Tag.Kind.SLIDER_POSITION)
                .collect(Collectors.toSet());
        return map((index, panel) -> panel.without(markers));
    }

    /** Changes each panel, given its index in {@link #panels()}. */
    public Figure map(BiFunction<Integer, Panel, Panel> change) {
        Iterator<Integer> index = IntStream.range(0, panels().size()).iterator();
        return new Figure(
                title,
                columns.stream()
                        .map(column -> column.stream()
                                .map(panel -> change.apply(index.next(), panel))
                                .toList())
                        .toList());
    }
}
