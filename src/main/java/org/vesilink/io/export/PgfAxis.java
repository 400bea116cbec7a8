package org.vesilink.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.paint.AxisTitle;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.FramePainter;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Plot;
import org.vesilink.figure.paint.PlotPainter;
import org.vesilink.figure.paint.Surface;
import org.vesilink.figure.paint.Ticks;
import org.vesilink.support.Latex;

/** One pgfplots axis at its place on the page, with the ticks that our own pictures have. */
record PgfAxis(PgfText out, Look look, Plot plot, Typeface typeface) {
    private Surface surface() {
        return new PgfSurface(out, plot, typeface);
    }

    private FramePainter frame() {
        return new FramePainter(surface(), look);
    }

    /** @param further options beyond the place, the limits, the ticks and the labels */
    void begin(boolean withXTitle, List<String> further) {
        Box box = plot.box();
        Panel panel = plot.panel();
        List<String> options = new ArrayList<>();
        options.add("vesilink axis, " + PgfText.font(look.em()));
        options.add("at={(" + PgfText.length(box.left()) + "," + PgfText.length(-box.bottom()) + ")}, width="
                + PgfText.length(box.width()) + ", height=" + PgfText.length(box.height()));
        options.addAll(options("x", panel.x(), box.width(), withXTitle));
        options.addAll(options("y", panel.y(), box.height(), true));
        if (frame().tickSize(panel.y(), box) < look.em()) {
            options.add("yticklabel style={" + PgfText.font(frame().tickSize(panel.y(), box)) + "}");
        }
        options.addAll(further);
        out.spend(150);
        out.line("\\begin{axis}[\n  " + String.join(",\n  ", options) + "]");
    }

    private List<String> options(String name, Axis axis, double length, boolean titled) {
        boolean horizontal = name.equals("x");
        List<String> options = new ArrayList<>();
        options.add((axis.log() ? name + "mode=log, " : "") + name + "min=" + PgfText.number(axis, axis.min()) + ", "
                + name + "max=" + PgfText.number(axis, axis.max()));
        Ticks ticks = Ticks.of(axis, length / look.em(), horizontal);
        if (plot.panel().isBlank() || ticks.major().isEmpty() || axis.equals(PgfPicture.NO_AXIS)) {
            options.add(name + "tick=\\empty");
            return options;
        }
        options.add(name + "tick={" + numbers(axis, ticks.major()) + "}");
        options.add(
                ticks.minor().isEmpty()
                        ? name + "minorticks=false"
                        : "minor " + name + "tick={" + numbers(axis, ticks.minor()) + "}");
        options.add(name + "ticklabels={"
                + ticks.labels().stream()
                        .map(label -> "{" + Latex.of(label) + "}")
                        .collect(Collectors.joining(",")) + "}");
        if (PlotPainter.hasGrid(plot.panel(), horizontal)) {
            options.add(name + "majorgrids");
        }
        if (titled && !axis.title().isEmpty()) {
            AxisTitle title = frame().title(axis, horizontal ? length : length + look.em());
            options.add(name + "label={"
                    + title.lines().stream().map(line -> titleLine(axis, line)).collect(Collectors.joining("\\\\{}"))
                    + "}");
            options.addAll(
                    title.size() < look.em()
                            ? List.of(name + "label style={" + PgfText.font(title.size()) + "}")
                            : List.of());
        }
        return options;
    }

    private static String titleLine(Axis axis, String line) {
        String unit = " (" + axis.unit() + ")";
        return line.endsWith(unit)
                ? Latex.of(line.substring(0, line.length() - unit.length())) + " (" + Latex.unit(axis.unit()) + ")"
                : Latex.of(line);
    }

    private static String numbers(Axis axis, List<Double> values) {
        return values.stream().map(value -> PgfText.number(axis, value)).collect(Collectors.joining(","));
    }

    /** All that lies inside it, in the order of our own pictures. */
    void marks() {
        PlotPainter painter = new PlotPainter(surface(), look, plot.panel(), plot.box());
        PgfSeries series = new PgfSeries(out, look);
        if (plot.panel().marks().stream().anyMatch(mark -> mark instanceof Mark.Bands || mark instanceof Mark.Ribbon)) {
            // The shading goes under the grid.
            out.line("\\begin{pgfonlayer}{axis background}");
            painter.shading();
            out.line("\\end{pgfonlayer}");
        }
        if (plot.panel().cells().isEmpty()) {
            painter.areas();
        }
        series.lines(plot);
        plot.panel().marks(Mark.Dots.class).forEach(dots -> series.dots(plot, dots));
        painter.guidesAndTexts();
    }

    void end() {
        out.line("\\end{axis}");
    }
}
