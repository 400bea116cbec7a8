package org.vesilink.ui.chart;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.AxisMode;
import io.fair_acc.chartfx.plugins.Zoomer;
import javafx.event.EventHandler;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;

/** ChartFX's zoomer: a drag pans, and a drag with Shift frames a view. The view-model limits and shares the result. */
final class ZoomPlugin extends Zoomer {
    ZoomPlugin(FigureViewModel model, int index) {
        setAddButtonsToToolBar(false);
        setSliderVisible(false);
        setZoomOutMouseFilter(event -> false);
        setZoomOriginMouseFilter(event -> false);
        setZoomInMouseFilter(event -> event.isPrimaryButtonDown() && event.isShiftDown() && allow(true));
        // A time chart stays level under a sideways drag, until it has been zoomed in height.
        setPanMouseFilter(event -> event.isPrimaryButtonDown()
                && !event.isShiftDown()
                && allow(!model.isAgainstTime(index) || model.isZoomedInHeight(index)));

        EventHandler<InputEvent> report = event -> {
            XYChart chart = (XYChart) getChart();
            model.view(
                    index,
                    chart.getXAxis().getMin(),
                    chart.getXAxis().getMax(),
                    chart.getYAxis().getMin(),
                    chart.getYAxis().getMax());
            clear();
        };

        registerInputEventHandler(MouseEvent.MOUSE_DRAGGED, report::handle);
        registerInputEventHandler(MouseEvent.MOUSE_RELEASED, report::handle);
    }

    private boolean allow(boolean height) {
        setAxisMode(height ? AxisMode.XY : AxisMode.X);
        return true;
    }
}
