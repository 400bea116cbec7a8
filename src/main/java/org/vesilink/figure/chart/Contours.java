package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vesilink.support.Numbers;

/**
 * Marching squares: the lines along which a grid's values pass one level. None of the chart libraries in use offers
 * contours as plain curves.
 */
final class Contours {
    /** A place on the grid, in columns and rows. */
    record Point(double column, double row) {}

    private Contours() {}

    /** {@code values[row][column]}; squares with a NaN corner are left out. */
    static List<List<Point>> at(double[][] values, double level) {
        Map<Point, List<Point>> links = new LinkedHashMap<>();
        for (int row = 0; row + 1 < values.length; row++) {
            for (int column = 0; column + 1 < values[row].length; column++) {
                List<Point> cuts = cuts(values, column, row, level);
                for (int i = 0; i < cuts.size(); i++) {
                    links.computeIfAbsent(cuts.get(i), key -> new ArrayList<>()).add(cuts.get(i ^ 1));
                }
            }
        }
        List<List<Point>> lines = new ArrayList<>();
        // Open lines first, from one of their ends; what remains is closed.
        for (int neighbours = 1; neighbours <= 2; neighbours++) {
            for (Map.Entry<Point, List<Point>> start : links.entrySet()) {
                if (start.getValue().size() == neighbours) {
                    lines.add(walk(links, start.getKey()));
                }
            }
        }
        return lines;
    }

    /** Where the level cuts a square's sides, in order around it. Each side is measured the same way from both its squares. */
    private static List<Point> cuts(double[][] values, int column, int row, double level) {
        List<Point> cuts = new ArrayList<>();
        for (int[] side : new int[][] {{0, 0, 1, 0}, {1, 0, 0, 1}, {0, 1, 1, 0}, {0, 0, 0, 1}}) {
            double from = values[row + side[1]][column + side[0]];
            double to = values[row + side[1] + side[3]][column + side[0] + side[2]];
            if (Double.isNaN(from + to)) {
                return List.of();
            }
            if ((from < level) != (to < level)) {
                double share = Numbers.clamp((level - from) / (to - from), 1e-6, 1 - 1e-6);
                cuts.add(new Point(column + side[0] + share * side[2], row + side[1] + share * side[3]));
            }
        }
        return cuts;
    }

    private static List<Point> walk(Map<Point, List<Point>> links, Point start) {
        List<Point> line = new ArrayList<>(List.of(start));
        Point at = start;
        while (!Objects.requireNonNull(links.get(at)).isEmpty()) {
            Point next = Objects.requireNonNull(links.get(at)).remove(0);
            Objects.requireNonNull(links.get(next)).remove(at);
            line.add(next);
            at = next;
        }
        return line;
    }
}
