package org.vesilink.ui.chart;

import io.fair_acc.chartfx.renderer.ErrorStyle;
import io.fair_acc.chartfx.renderer.LineStyle;
import io.fair_acc.chartfx.renderer.spi.ErrorDataSetRenderer;
import io.fair_acc.dataset.spi.DoubleErrorDataSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.paint.Look;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.CanvasSurface;

/** A panel's confidence intervals, as data sets of ChartFX's error renderer. */
final class ErrorBars extends ErrorDataSetRenderer {
    ErrorBars() {
        setErrorStyle(ErrorStyle.ERRORBARS);
        setPolyLineStyle(LineStyle.NONE);
        setDrawMarker(false);
        setPointReduction(false);
        setParallelImplementation(false);
        setAssumeSortedData(false);
    }

    static List<Mark.Dots> in(Panel panel) {
        return panel.marks(Mark.Dots.class)
                .filter(dots -> dots.low().length > 0)
                .toList();
    }

    void show(Panel panel, Look look) {
        List<Mark.Dots> all = in(panel);
        // A logarithmic axis has no place for an interval's end at 0.
        double floor = panel.y().valueAt(-0.1);
        setDashSize((int) Math.round(0.43 * look.em()));
        getDatasets()
                .setAll(all.stream()
                        .map(dots -> new DoubleErrorDataSet(
                                Markup.plain(dots.name()),
                                dots.x(),
                                dots.y(),
                                IntStream.range(0, dots.x().length)
                                        .mapToDouble(i -> Math.max(0, dots.y()[i] - Math.max(floor, dots.low()[i])))
                                        .toArray(),
                                IntStream.range(0, dots.x().length)
                                        .mapToDouble(i -> dots.high()[i] - dots.y()[i])
                                        .toArray(),
                                dots.x().length,
                                true))
                        .toList());
        for (int i = 0; i < all.size(); i++) {
            Color colour = CanvasSurface.colour(look.colour(all.get(i).ink()));
            getDatasetNodes().get(i).setLineColor(colour);
            getDatasetNodes().get(i).setMarkerColor(colour);
            getDatasetNodes().get(i).setLineWidth(0.6 * look.lineWidth());
        }
    }
}
