package org.vesilink.figure.paint;

import java.util.Optional;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;

/** Draws what lies around a plot: the frame, ticks, axis titles and a map's colour bar. */
public record FramePainter(Surface surface, Look look) {
    /** The heights, in type sizes, of the tick labels and of the title under a plot. */
    static final double TICK_ROW = 1.6;

    static final double TITLE_ROW = 1.5;
    private static final double TICK = 0.3;
    private static final int BAR_STEPS = 64;

    private double em() {
        return look.em();
    }

    private double widest(Ticks ticks) {
        return ticks.labels().stream()
                .mapToDouble(label -> surface.width(label, em()))
                .max()
                .orElse(0);
    }

    /** The room that the ticks and the title need on the left of a plot of this height. */
    double leftGutter(Panel panel, double height) {
        // The plot's final height may give other ticks, so the wider of two choices counts.
        double widest = Math.max(
                widest(Ticks.of(panel.y(), height / em(), false)),
                widest(Ticks.of(panel.y(), 0.6 * height / em(), false)));
        return widest
                + em() * (panel.y().title().isEmpty() ? 0.8 : 2.2)
                + title(panel.y(), height + em()).extra();
    }

    /** The room for the last tick label, or for a colour bar. */
    public double rightGutter(Panel panel, double width, double height) {
        Optional<Axis> scale = panel.cells().flatMap(Mark.Cells::scale);
        return scale.isPresent()
                ? widest(Ticks.of(scale.get(), height / em(), false)) + 4 * em()
                : Math.max(0.6 * em(), widest(Ticks.of(panel.x(), width / em(), true)) / 2 + 0.1 * em());
    }

    void paint(Panel panel, Box plot, boolean withXTitle) {
        Surface.Stroke stroke = look.hairline(Ink.TEXT);
        surface.outline(plot, stroke);
        if (panel.isBlank()) {
            return;
        }
        Ticks across = Ticks.of(panel.x(), plot.width() / em(), true);
        for (int i = 0; i < across.major().size(); i++) {
            double x = plot.x(panel.x(), across.major().get(i));
            surface.line(x, plot.bottom(), x, plot.bottom() + TICK * em(), stroke);
            write(across.labels().get(i), x, plot.bottom() + 1.3 * em(), em(), Mark.Align.MIDDLE);
        }
        across.minor()
                .forEach(tick -> surface.line(
                        plot.x(panel.x(), tick),
                        plot.bottom(),
                        plot.x(panel.x(), tick),
                        plot.bottom() + TICK * em() / 2,
                        stroke));
        double widest = verticalTicks(panel.y(), plot, plot.left(), -1);
        int ink = look.colour(Ink.TEXT);
        AxisTitle upward = title(panel.y(), plot.height() + em());
        upward.paint(
                surface, plot.left() - widest - 1.1 * em() - upward.extra(), plot.top() + plot.height() / 2, ink, true);
        if (withXTitle) {
            title(panel.x(), plot.width())
                    .paint(surface, plot.left() + plot.width() / 2, plot.bottom() + 2.65 * em(), ink, false);
        }
        colourBar(panel, plot);
    }

    public AxisTitle title(Axis axis, double room) {
        return AxisTitle.of(surface, axis, em(), room, AxisTitle.MOST_LINES);
    }

    /** Draws the panel's colour bar to the right of the plot, if it has one. */
    public void colourBar(Panel panel, Box plot) {
        panel.cells().flatMap(Mark.Cells::scale).ifPresent(scale -> {
            Box bar = barBeside(plot);
            fillBar(bar);
            surface.outline(bar, look.hairline(Ink.TEXT));
            double widest = verticalTicks(scale, bar, bar.right(), 1);
            title(scale, bar.height())
                    .paint(
                            surface,
                            bar.right() + widest + 1.7 * em(),
                            bar.top() + bar.height() / 2,
                            look.colour(Ink.TEXT),
                            true);
        });
    }

    public Box barBeside(Box plot) {
        return new Box(plot.right() + 0.8 * em(), plot.top(), plot.right() + 1.7 * em(), plot.bottom());
    }

    public void fillBar(Box bar) {
        for (int i = 0; i < BAR_STEPS; i++) {
            surface.rectangle(
                    new Box(bar.left(), bar.top(), bar.right(), bar.bottom() - bar.height() * i / BAR_STEPS),
                    look.palette().heat((i + 0.5) / BAR_STEPS));
        }
    }

    /** The type size of a vertical axis's ticks. No name of a category can be left out, so many are set smaller. */
    public double tickSize(Axis axis, Box plot) {
        return axis.categories().isEmpty() ? em() : Math.min(em(), plot.height() / (axis.max() - axis.min()));
    }

    /** Draws ticks on one side of an edge, and returns the widest label's width. */
    private double verticalTicks(Axis axis, Box plot, double edge, int side) {
        Ticks ticks = Ticks.of(axis, plot.height() / em(), false);
        double size = tickSize(axis, plot);
        for (int i = 0; i < ticks.major().size(); i++) {
            double y = plot.y(axis, ticks.major().get(i));
            surface.line(edge, y, edge + side * TICK * em(), y, look.hairline(Ink.TEXT));
            write(
                    ticks.labels().get(i),
                    edge + side * 0.5 * em(),
                    y + 0.35 * size,
                    size,
                    side < 0 ? Mark.Align.END : Mark.Align.START);
        }
        ticks.minor()
                .forEach(tick -> surface.line(
                        edge,
                        plot.y(axis, tick),
                        edge + side * TICK * em() / 2,
                        plot.y(axis, tick),
                        look.hairline(Ink.TEXT)));
        return widest(ticks);
    }

    private void write(String text, double x, double y, double size, Mark.Align align) {
        if (!text.isEmpty()) {
            surface.text(text, x, y, size, look.colour(Ink.TEXT), align, false);
        }
    }
}
