package org.vesilink.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Schemes' error rates that run along each other. They are drawn in turns, so that none hides the others. */
public final class Coincidence {
    /** Curves that stay within this factor of each other cannot be told apart. */
    private static final double ALIKE = 1.15;

    private Coincidence() {}

    /** The same marks, with each group of coinciding curves sharing its line among those that are there. */
    public static List<Mark> inTurns(List<Mark> marks) {
        IdentityHashMap<Mark, Mark> changed = new IdentityHashMap<>();
        for (List<Mark.Line> group : groups(marks)) {
            for (int turn = 0; turn < group.size(); turn++) {
                Mark.Line line = group.get(turn);
                Pen pen = line.pen().inTurns(turn, group.size());
                changed.put(line, new Mark.Line(line.series(), pen, line.x(), line.y(), line.glyph()));
            }
        }
        return marks.stream().map(mark -> changed.getOrDefault(mark, mark)).toList();
    }

    /** The curves of schemes at a buffer, in groups that coincide. Most have one member. */
    public static List<List<Mark.Line>> groups(List<? extends Mark> marks) {
        List<List<Mark.Line>> groups = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Line line && isErrorRate(line)) {
                groups.stream()
                        .filter(group -> group.stream().allMatch(member -> alike(member, line)))
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(line), () -> groups.add(new ArrayList<>(List.of(line))));
            }
        }
        return groups;
    }

    private static boolean isErrorRate(Mark.Line line) {
        Series series = line.series();
        return series.has(Tag.Kind.SCHEME) && series.has(Tag.Kind.BUFFER) && !series.has(Tag.Kind.ROLE);
    }

    private static boolean alike(Mark.Line one, Mark.Line other) {
        return one.x().length > 1
                && besideScheme(one).equals(besideScheme(other))
                && Arrays.equals(one.x(), other.x())
                && IntStream.range(0, one.x().length).allMatch(i -> alike(one.y()[i], other.y()[i]));
    }

    private static boolean alike(double one, double other) {
        return Math.max(one, other) <= ALIKE * Math.min(one, other) || (Double.isNaN(one) && Double.isNaN(other));
    }

    private static List<Tag> besideScheme(Mark.Line line) {
        return line.series().tags().stream()
                .filter(tag -> tag.kind() != Tag.Kind.SCHEME)
                .toList();
    }
}
