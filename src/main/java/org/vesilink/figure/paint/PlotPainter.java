package org.vesilink.figure.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;

/** Draws what lies inside a panel's axes, layer by layer. On screen, ChartFX draws the series in their place. */
public final class PlotPainter {

    private final Surface surface;
    private final Look look;
    private final Panel panel;
    private final Box box;

    public PlotPainter(Surface surface, Look look, Panel panel, Box box) {
        this.surface = surface;
        this.look = look;
        this.panel = panel;
        this.box = box;
    }

    public static void paint(Surface surface, Look look, Panel panel, Box box) {
        PlotPainter painter = new PlotPainter(surface, look, panel, box);
        painter.shading();
        painter.grid();
        painter.areas();
        painter.lines();
        panel.marks(Mark.Dots.class).forEach(painter::dots);
        painter.annotations();
    }

    /** A panel's inset in its place, if there is room for it. */
    public Optional<Plot> insetPlot() {
        return panel.inset()
                .map(inset -> new Plot(inset, insetPlot(inset)))
                .filter(plot -> !plot.box().isEmpty());
    }

    /** What lies under the grid. */
    public void shading() {
        panel.marks(Mark.Bands.class)
                .forEach(bands -> strips(bands.edges(), box.top(), box.bottom(), look.colour(bands.ink())));
        panel.marks(Mark.Ribbon.class)
                .sorted(Comparator.comparing(ribbon -> ribbon.hatch() != 0))
                .forEach(new RibbonPainter(surface, look, new Plot(panel, box))::paint);
    }

    /** What lies between the grid and the series. */
    public void areas() {
        panel.cells().ifPresent(new CellPainter(surface, look, panel, box)::paint);
        panel.marks(Mark.Lane.class).forEach(this::lane);
        panel.marks(Mark.Bar.class)
                .forEach(bar -> fill(
                        box.cut(x(bar.left()), y(bar.bottom()), x(bar.right()), y(bar.top())),
                        look.palette().colour(bar.pen())));
    }

    public void lines() {
        panel.marks(Mark.Line.class).forEach(this::line);
    }

    /** What lies over the series. */
    public void annotations() {
        guidesAndTexts();
        panel.inset().ifPresent(this::inset);
    }

    public void guidesAndTexts() {
        panel.marks(Mark.Level.class)
                .filter(level -> panel.y().contains(level.y()))
                .forEach(level ->
                        surface.line(box.left(), y(level.y()), box.right(), y(level.y()), look.stroke(level.pen())));
        panel.marks(Mark.Rules.class).forEach(this::rules);
        LabelPainter labels = new LabelPainter(surface, look, new Plot(panel, box));
        panel.marks(Mark.Text.class).forEach(labels::text);
        panel.marks(Mark.Label.class).forEach(labels::label);
        tags();
        note();
    }

    /** Whether the panel has grid lines at the ticks of its x axis, or of its y axis. */
    public static boolean hasGrid(Panel panel, boolean atX) {
        boolean categories = !panel.y().categories().isEmpty();
        return panel.note().isEmpty()
                && panel.cells().isEmpty()
                && (atX ? categories || panel.x().log() : !categories);
    }

    private double x(double value) {
        return box.x(panel.x(), value);
    }

    private double y(double value) {
        return box.y(panel.y(), value);
    }

    private void grid() {
        grid(Ticks.of(panel.x(), box.width() / look.em(), true), Ticks.of(panel.y(), box.height() / look.em(), false));
    }

    /** The grid, at the ticks that the axes have. */
    public void grid(Ticks across, Ticks upward) {
        if (hasGrid(panel, true)) {
            across.major()
                    .forEach(tick -> surface.line(x(tick), box.top(), x(tick), box.bottom(), look.hairline(Ink.GRID)));
        }
        if (hasGrid(panel, false)) {
            upward.major()
                    .forEach(tick -> surface.line(box.left(), y(tick), box.right(), y(tick), look.hairline(Ink.GRID)));
        }
    }

    private void line(Mark.Line line) {
        Surface.Stroke stroke = look.stroke(line.pen());
        double[] xs = Arrays.stream(line.x()).map(this::x).toArray();
        double[] ys = Arrays.stream(line.y()).map(this::y).toArray();
        Polylines.visible(xs, ys, box, look.grain(), (x, y) -> surface.polyline(x, y, stroke));
        for (int i = 0; line.glyph().isPresent() && i < xs.length; i++) {
            if (line.isMarked(i) && box.contains(xs[i], ys[i])) {
                KeyPainter.glyph(
                        surface,
                        look,
                        line.glyph().get(),
                        stroke.colour(),
                        xs[i],
                        ys[i],
                        look.radius(line.glyph().get()));
            }
        }
    }

    private void fill(Box area, int colour) {
        if (!area.isEmpty()) {
            surface.rectangle(area, colour);
        }
    }

    /** Strips closer than the grain are drawn as one, and none is drawn thinner than it. */
    private void strips(double[] edges, double top, double bottom, int colour) {
        int i = 0;
        while (i < edges.length) {
            double left = x(edges[i]);
            while (i + 2 < edges.length
                    && x(edges[i + 2]) - x(edges[i + 1]) < look.grain()
                    && x(edges[i + 2]) - left < 2 * look.grain()) {
                i += 2;
            }
            fill(box.cut(left, top, Math.max(x(edges[i + 1]), left + 0.6 * look.lineWidth()), bottom), colour);
            i += 2;
        }
    }

    private void lane(Mark.Lane lane) {
        double middle = box.top() + Mark.Lane.depth(lane.row()) * box.height();
        double thickness = Math.min(0.62 * Mark.Lane.HEIGHT * box.height(), 0.8 * look.em());
        strips(lane.edges(), middle - thickness / 2, middle + thickness / 2, look.colour(lane.ink()));
    }

    private void dots(Mark.Dots dots) {
        double radius = 0.24 * look.em();
        Surface.Stroke bar = look.stroke(Pen.guide(dots.ink(), Pen.Dash.SOLID));
        for (int i = 0; i < dots.x().length; i++) {
            double x = x(dots.x()[i]);
            if (dots.low().length > 0 && box.contains(x, box.top())) {
                Box span = box.cut(x, y(dots.low()[i]), x, y(dots.high()[i]));
                surface.line(x, span.top(), x, span.bottom(), bar);
                DoubleStream.of(y(dots.low()[i]), y(dots.high()[i]))
                        .filter(end -> box.contains(x, end))
                        .forEach(end -> surface.line(x - 1.8 * radius, end, x + 1.8 * radius, end, bar));
            }
            if (box.contains(x, y(dots.y()[i]))) {
                KeyPainter.glyph(
                        surface,
                        look,
                        dots.glyph(),
                        look.colour(dots.ink()),
                        x,
                        y(dots.y()[i]),
                        look.radius(dots.glyph()));
            }
        }
    }

    private void rules(Mark.Rules rules) {
        double previous = Double.NEGATIVE_INFINITY;
        for (double value : rules.x()) {
            if (panel.x().contains(value)
                    && Math.abs(x(value) - previous) > look.grain()
                    && rules.pen().weight() > 0) {
                previous = x(value);
                surface.line(
                        previous,
                        box.bottom(),
                        previous,
                        box.top() + (rules.tag().isEmpty() ? 0 : 1.5 * look.em()),
                        look.stroke(rules.pen()));
            }
        }
    }

    /** Sets the rules' tags along the top, moved aside as far as they need to stay apart and inside. */
    private void tags() {
        List<Mark.Rules> tagged = panel.marks(Mark.Rules.class)
                .filter(rules -> !rules.tag().isEmpty() && panel.x().contains(rules.x()[0]))
                .sorted(Comparator.comparingDouble(rules -> rules.x()[0]))
                .toList();
        double gap = 0.3 * look.em();
        double[] widths = tagged.stream()
                .mapToDouble(rules -> surface.width(rules.tag(), look.em()))
                .toArray();
        double[] starts = new double[widths.length];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = Math.max(
                    x(tagged.get(i).x()[0]) - widths[i] / 2,
                    (i == 0 ? box.left() : starts[i - 1] + widths[i - 1]) + gap);
        }
        for (int i = starts.length - 1; i >= 0; i--) {
            starts[i] = Math.min(starts[i], (i == starts.length - 1 ? box.right() : starts[i + 1]) - gap - widths[i]);
            surface.text(
                    tagged.get(i).tag(),
                    starts[i] + widths[i] / 2,
                    box.top() + 1.05 * look.em(),
                    look.em(),
                    look.colour(Ink.TEXT),
                    Mark.Align.MIDDLE,
                    false);
        }
    }

    private void note() {
        List<String> lines = new ArrayList<>();
        for (String word : panel.note().isEmpty() ? new String[0] : panel.note().split(" ", -1)) {
            String longer = lines.isEmpty() ? word : lines.get(lines.size() - 1) + " " + word;
            if (lines.isEmpty() || surface.width(longer, look.em()) > 0.88 * box.width()) {
                lines.add(word);
            } else {
                lines.set(lines.size() - 1, longer);
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            double baseline = box.top() + box.height() / 2 + (i - lines.size() / 2.0 + 0.75) * 1.35 * look.em();
            surface.text(
                    lines.get(i),
                    box.left() + box.width() / 2,
                    baseline,
                    look.em(),
                    look.colour(Ink.MUTED),
                    Mark.Align.MIDDLE,
                    false);
        }
    }

    /** The inset keeps to the upper half and the left two thirds. */
    public Box insetArea() {
        double margin = 0.3 * insetLook().em();
        return new Box(
                box.left() + margin,
                box.top() + margin,
                box.left() + 0.66 * box.width(),
                box.top() + 0.5 * box.height());
    }

    public Look insetLook() {
        return look.smaller(0.8);
    }

    /** The part of that area within the inset's axes. */
    private Box insetPlot(Panel inset) {
        Box area = insetArea();
        double em = insetLook().em();
        return new Box(
                area.left() + new FramePainter(surface, insetLook()).leftGutter(inset, area.height()),
                area.top() + 0.7 * em,
                area.right() - 0.8 * em,
                area.bottom() - FramePainter.TICK_ROW * em);
    }

    private void inset(Panel inset) {
        surface.rectangle(insetArea(), look.colour(Ink.PAPER));
        Box plot = insetPlot(inset);
        if (!plot.isEmpty()) {
            paint(surface, insetLook(), inset, plot);
            new FramePainter(surface, insetLook()).paint(inset, plot, false);
        }
    }
}
