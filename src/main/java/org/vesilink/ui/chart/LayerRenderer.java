package org.vesilink.ui.chart;

import io.fair_acc.chartfx.renderer.spi.AbstractRendererXY;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import javafx.scene.canvas.GraphicsContext;

/**
 * Draws one layer of the marks that ChartFX has no renderer for: bands, lanes, bars of free size, cells and tagged rules. The painter is
 * that of the files, so the two look alike.
 */
final class LayerRenderer extends AbstractRendererXY<LayerRenderer> {
    private final Runnable layer;

    LayerRenderer(Runnable layer) {
        this.layer = layer;
    }

    @Override
    public void render() {
        layer.run();
    }

    /** These marks are no series of points, so there is never a data set. */
    @Override
    protected void render(GraphicsContext graphics, DataSet dataSet, DataSetNode style) {
        layer.run();
    }

    @Override
    protected LayerRenderer getThis() {
        return this;
    }
}
