package org.vesilink.ui.chart;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.dataset.events.ChartBits;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Panel;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.PlotPainter;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.session.Display;

/** One panel as a ChartFX chart. */
final class PanelChart extends XYChart {
    private final Display display;
    private final ChartAxis x;
    private final ChartAxis y;
    private final SeriesRenderer series = new SeriesRenderer();
    private final DesignLayer designs = new DesignLayer();
    private Optional<ErrorBars> errorBars = Optional.empty();
    private Optional<Panel> panel = Optional.empty();
    private Look look;
    private int redraws;

    PanelChart(Display display) {
        this(display, new ChartAxis(true, display), new ChartAxis(false, display));
    }

    private PanelChart(Display display, ChartAxis x, ChartAxis y) {
        super(x, y);
        this.display = display;
        this.x = x;
        this.y = y;
        look = display.look();
        getRenderers()
                .setAll(List.of(
                        layer(PlotPainter::shading),
                        layer(painter -> painter.grid(x.ticks(), y.ticks())),
                        layer(PlotPainter::areas),
                        series,
                        layer(PlotPainter::annotations)));

        // Only the axes and the canvas stay: ChartFX's title, legend and tool bar would be styled and laid out for
        // nothing.
        getChildren().setAll(getAxesAndCanvasPane());
        // A cached canvas is rendered twice for each change.
        Stream.of(getCanvas(), x.getCanvas(), y.getCanvas()).forEach(each -> each.setCache(false));
        // The axes' canvases reach beyond the chart, and must not take the clicks of what lies there.
        Stream.of(x, y).forEach(axis -> axis.setMouseTransparent(true));
        Stream.of(this, getAxesAndCanvasPane()).forEach(pane -> pane.setPickOnBounds(false));
        getPlotArea().setFocusTraversable(false);
        designs.opacityProperty().bind(getCanvas().opacityProperty());
        getCanvasForeground().getChildren().add(designs);
    }

    private Renderer layer(Consumer<PlotPainter> paint) {
        return new LayerRenderer(() -> paint.accept(new PlotPainter(
                new CanvasSurface(getCanvas().getGraphicsContext2D()), look, panel.orElseThrow(), plot())));
    }

    /** The window's style sheet has the few rules that are needed. ChartFX's own would slow the start. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }

    void show(Panel value, boolean withXTitle) {
        x.setVisible(!value.isBlank());
        y.setVisible(!value.isBlank());
        x.show(value.x(), withXTitle);
        y.show(value.y(), true);
        if (panel.equals(Optional.of(value)) && look.equals(display.look()) && redraws == display.redraws.get()) {
            return;
        }
        redraws = display.redraws.get();
        panel = Optional.of(value);
        setUserData(value);
        look = display.look();
        series.show(value, look);
        if (errorBars.isEmpty() && !ErrorBars.in(value).isEmpty()) {
            errorBars = Optional.of(new ErrorBars());
            getRenderers().add(getRenderers().indexOf(series), errorBars.get());
        }
        errorBars.ifPresent(bars -> bars.show(value, look));

        fireInvalidated(ChartBits.ChartCanvas);
        Platform.requestNextPulse();
    }

    Optional<Panel> panel() {
        return panel;
    }

    /** The plot area, in its own coordinates. */
    Box plot() {
        return new Box(0, 0, getCanvas().getWidth(), getCanvas().getHeight());
    }

    /** The panel says what the ranges are. */
    @Override
    public void updateAxisRange() {}

    /** Only the window's thread touches the data sets. It would wait for ever to refill one that its own layout had left locked. */
    @Override
    protected void ensureLockedDataSets() {}

    /** The figure has one legend for all its charts. */
    @Override
    protected void updateLegend(List<Renderer> renderers) {}

    /** Without ChartFX's grid, which fills an image pattern for each line: that took a sixth of a frame in the software pipeline. */
    @Override
    protected void redrawCanvas() {
        if (plot().width() > 1 && plot().height() > 1 && panel.isPresent()) {
            CanvasSurface.blank(getCanvas());
            getRenderers().forEach(Renderer::render);
            designs.draw(panel.get(), plot(), look);
        }
    }
}
