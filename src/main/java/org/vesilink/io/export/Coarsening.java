package org.vesilink.io.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.paint.Plot;
import org.vesilink.support.Numbers;

/** Thins a panel's bars and cells for LaTeX, where each costs time and memory. Curves are thinned as they are written. */
final class Coarsening {
    /** A map's cells are at least so many grains wide. */
    private static final double GRAINS_IN_CELL = 4;

    private Coarsening() {}

    static Panel of(Plot plot, double grain, Consumer<String> warnings) {
        List<Mark> marks = new ArrayList<>();
        Map<List<Object>, Integer> barsByPlace = new HashMap<>();
        for (Mark mark : plot.panel().marks()) {
            if (mark instanceof Mark.Cells map) {
                marks.add(coarser(map, plot, grain, warnings));
            } else if (mark instanceof Mark.Bar bar
                    && !bar.horizontal()
                    && plot.x(bar.right()) - plot.x(bar.left()) < grain) {
                int index = barsByPlace.computeIfAbsent(
                        List.of(bar.pen(), Math.round(plot.x(bar.left()) / grain)), place -> marks.size());
                if (index == marks.size()) {
                    marks.add(bar);
                }
                marks.set(index, joined((Mark.Bar) marks.get(index), bar));
            } else {
                marks.add(mark);
            }
        }
        return plot.panel().withMarks(marks, plot.panel().legend());
    }

    private static Mark.Bar joined(Mark.Bar first, Mark.Bar next) {
        return new Mark.Bar(
                first.series(),
                first.pen(),
                Math.min(first.left(), next.left()),
                Math.max(first.right(), next.right()),
                first.bottom(),
                Math.max(first.top(), next.top()),
                false);
    }

    /** Each block of cells takes the value of its middle one. */
    private static Mark.Cells coarser(Mark.Cells map, Plot plot, double grain, Consumer<String> warnings) {
        int columns = map.xEdges().length - 1;
        int rows = map.yEdges().length - 1;
        int across = stride(plot.x(map.xEdges()[columns]) - plot.x(map.xEdges()[0]), columns, grain);
        int up = stride(plot.y(map.yEdges()[rows]) - plot.y(map.yEdges()[0]), rows, grain);
        if (across * up > 1) {
            warnings.accept("The map has more cells than pdflatex can take, so one stands for each block of " + across
                    + " × " + up + ". A PDF keeps all.");
        }
        List<Mark.Cell> cells = map.cells().stream()
                .filter(cell -> isMiddle(cell.column(), across, columns) && isMiddle(cell.row(), up, rows))
                .map(cell -> new Mark.Cell(
                        cell.column() / across,
                        cell.row() / up,
                        cell.x(),
                        cell.y(),
                        cell.value(),
                        cell.winners(),
                        cell.lines()))
                .toList();
        return new Mark.Cells(
                map.series(),
                map.quantity(),
                everyNth(map.xEdges(), across),
                everyNth(map.yEdges(), up),
                cells,
                map.scale());
    }

    private static int stride(double length, int count, double grain) {
        return (int) Numbers.clamp(Math.ceil(GRAINS_IN_CELL * grain * count / Math.abs(length)), 1, count);
    }

    private static boolean isMiddle(int index, int stride, int count) {
        return index == Math.min(count - 1, index / stride * stride + stride / 2);
    }

    private static double[] everyNth(double[] edges, int stride) {
        return IntStream.range(0, edges.length)
                .filter(i -> i % stride == 0 || i == edges.length - 1)
                .mapToDouble(i -> edges[i])
                .toArray();
    }
}
