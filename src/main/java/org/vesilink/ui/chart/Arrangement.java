package org.vesilink.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.figure.paint.Box;

/** Where the panels on screen stand, in the room that there is. Sizes are in the charts' type size. */
record Arrangement(List<Place> places) {
    /** Of two columns, the first holds the main chart unless the panels are equals. */
    private static final double MAIN_SHARE = 0.6;

    private static final double NARROWEST = 21;
    private static final double LOWEST_PLOT = 4.2;

    /** Under a BER chart's many curves and decades, the other plots of its column shrink to this share, but not below this height. */
    private static final double BESIDE_BER = 0.68;

    private static final double LOWEST_BESIDE_BER = 6;

    /** A panel, by its index in the whole figure. */
    record Place(int index, Box box, boolean xTitle, double plotHeight) {}

    /** The figure's own columns or, for a few panels that would be narrow or tall in them, one column. */
    static Arrangement of(Figure whole, List<Integer> indices, double width, double height) {
        Figure shown = whole.only(indices);
        Arrangement own = of(shown.columns(), indices, width, height);
        Arrangement stacked = of(List.of(shown.panels()), indices, width, height);
        boolean slim = own.places.stream()
                .anyMatch(place -> place.box.width() < Math.max(NARROWEST, 0.62 * place.box.height()));
        return slim && indices.size() <= 3 && stacked.isReadable() ? stacked : own;
    }

    private static Arrangement of(List<List<Panel>> columns, List<Integer> indices, double width, double height) {
        boolean mainFirst = columns.size() == 2
                && columns.get(1).size() > 1
                && columns.get(0).get(0).topic() != columns.get(1).get(0).topic();
        List<Place> places = new ArrayList<>();
        double left = 0;
        for (List<Panel> column : columns) {
            double right = left
                    + width * (mainFirst ? (places.isEmpty() ? MAIN_SHARE : 1 - MAIN_SHARE) : 1.0 / columns.size());
            double[] frames = IntStream.range(0, column.size())
                    .mapToDouble(row -> Figure.hasXTitle(column, row) ? 6.3 : 5)
                    .toArray();
            double share = (height - Arrays.stream(frames).sum())
                    / column.stream().mapToDouble(Panel::weight).sum();
            double[] plots = plotHeights(column, share);
            double top = 0;
            for (int row = 0; row < column.size(); row++) {
                double plot = plots[row];
                places.add(new Place(
                        indices.get(places.size()),
                        new Box(left, top, right, top + frames[row] + plot),
                        Figure.hasXTitle(column, row),
                        plot));
                top += frames[row] + plot;
            }
            left = right;
        }
        return new Arrangement(places);
    }

    private static double[] plotHeights(List<Panel> column, double share) {
        double[] heights =
                column.stream().mapToDouble(panel -> share * panel.weight()).toArray();
        int last = column.size() - 1;
        boolean favoured = column.size() > 2 && column.get(last).topic() == Topic.BER;
        for (int row = 0; favoured && row < last; row++) {
            double spare = Math.max(0, heights[row] - Math.max(LOWEST_BESIDE_BER, BESIDE_BER * heights[row]));
            heights[row] -= spare;
            heights[last] += spare;
        }
        return heights;
    }

    boolean isReadable() {
        return places.stream().allMatch(place -> place.box.width() >= NARROWEST && place.plotHeight >= LOWEST_PLOT);
    }
}
