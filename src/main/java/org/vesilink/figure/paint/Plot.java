package org.vesilink.figure.paint;

import org.vesilink.figure.Panel;
import org.vesilink.figure.Readout;
import org.vesilink.support.Numbers;

/** A panel, and the rectangle that its axes span on a surface. */
public record Plot(Panel panel, Box box) {
    /** What a pointer at this place is over: the panel's inset, or else the panel. */
    public Plot under(double x, double y, Surface surface, Look look) {
        PlotPainter painter = new PlotPainter(surface, look, panel, box);
        return painter.insetPlot()
                .filter(inset -> painter.insetArea().contains(x, y))
                .orElse(this);
    }

    /** The values under a pointer at this place. */
    public Readout.Reading read(double x, double y) {
        return Readout.at(
                panel,
                panel.x().valueAt(Numbers.clamp((x - box.left()) / box.width(), 0, 1)),
                panel.y().valueAt(Numbers.clamp((box.bottom() - y) / box.height(), 0, 1)));
    }

    public double x(double value) {
        return box.x(panel.x(), value);
    }

    public double y(double value) {
        return box.y(panel.y(), value);
    }

    boolean shows(Readout.Point point) {
        return panel.x().contains(point.x()) && panel.y().contains(point.y());
    }
}
