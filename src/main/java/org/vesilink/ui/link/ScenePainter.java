package org.vesilink.ui.link;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Point2D;
import org.vesilink.channel.Geometry;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Pen;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.KeyPainter;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Surface;
import org.vesilink.modulation.Modulator;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Hill;
import org.vesilink.transmitter.OperatingPoint;

/** Draws the link at one instant: the LED, the vesicle in section, the molecules and the receiver. */
public final class ScenePainter {
    static final List<Key> LEGEND = List.of(
            Key.glyph("Pump", Ink.ALERT, Glyph.TRIANGLE),
            Key.glyph("Symporter", Ink.SERIES_3, Glyph.DIAMOND),
            Key.glyph("Proton leak", Ink.SERIES_4, Glyph.SQUARE),
            Key.glyph("Buffer", Ink.SERIES_1, Glyph.RING),
            Key.area("Proton level", Pen.solid(Ink.TINT)),
            Key.line("Proton threshold", Pen.guide(Ink.TEXT, Pen.Dash.DASHED)));
    /** The LED's colour. */
    public static final int LIGHT = 0xFFFFC933;

    private static final int CARGO_DOTS = 34;
    private static final double LEAK_ANGLE = 2.1;
    private static final int MOST_MOLECULES = 900;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Surface surface;
    private final Look look;
    private final SceneLayout layout;
    private final Transmission sent;
    private final Particles particles;
    private final Trace trace;
    private final double time;
    private final double em;
    private final int cargoColour;

    ScenePainter(Surface surface, Look look, Box box, Transmission sent, Particles particles, double time) {
        this.surface = surface;
        this.look = look;
        this.sent = sent;
        this.particles = particles;
        this.time = time;
        trace = particles.trace();
        em = look.em();
        layout = new SceneLayout(box, Geometry.of(sent.scenario().parameters()), em);
        cargoColour = look.colour(Pen.of(trace.scheme()).ink());
    }

    /** @param name what the scene is called, in its corner */
    void paint(String name) {
        boolean lit = trace.isLit(Math.min(time, sent.duration() * (1 - 1e-9)));
        led(lit);
        molecules();
        if (trace.hasVesicle()) {
            vesicle(lit);
        } else {
            idealTransmitter(lit);
        }
        if (sent.scenario().chain().channel().isPresent()) {
            label(
                    "Own channel: no molecules are drawn",
                    (layout.vesicleX() + layout.vesicleRadius() + layout.receiverX()) / 2,
                    layout.middle() + 0.3 * em,
                    Mark.Align.MIDDLE);
        }
        receiver();
        surface.text(
                name,
                layout.box().left() + 0.8 * em,
                layout.box().top() + 1.6 * em,
                1.35 * em,
                look.colour(Ink.TEXT),
                Mark.Align.START,
                false);
    }

    private static int faded(int colour, double opacity) {
        return (colour & 0xFFFFFF) | ((int) (255 * Numbers.clamp(opacity, 0, 1)) << 24);
    }

    private void label(String text, double x, double y, Mark.Align align) {
        double left = x - surface.lead(text, em, align);
        surface.rectangle(
                new Box(left - 0.2 * em, y - em, left + surface.width(text, em) + 0.2 * em, y + 0.35 * em),
                faded(look.colour(Ink.PAPER), 0.8));
        surface.text(text, x, y, em, look.colour(Ink.TEXT), align, false);
    }

    private void led(boolean lit) {
        double x = layout.ledX();
        double y = layout.middle();
        double r = Math.min(0.024 * layout.box().width(), 0.13 * layout.box().height());
        if (lit) {
            double reach = layout.vesicleRadius();
            surface.polygon(
                    new double[] {x, layout.vesicleX(), layout.vesicleX(), x},
                    new double[] {y - 0.7 * r, y - reach, y + reach, y + 0.7 * r},
                    faded(LIGHT, 0.3));
        }
        int body = lit ? LIGHT : look.colour(Ink.SERIES_1);
        for (double side : new double[] {-0.45, 0.45}) {
            surface.line(x - 2.3 * r, y + side * r, x - r, y + side * r, look.stroke(Pen.solid(Ink.MUTED)));
        }
        surface.circle(x, y, r, body);
        surface.rectangle(new Box(x - 1.1 * r, y - r, x, y + r), body);
        surface.rectangle(new Box(x - 1.35 * r, y - 1.2 * r, x - 1.1 * r, y + 1.2 * r), look.colour(Ink.MUTED));
        label(lit ? "LED on" : "LED off", x - 0.4 * r, y + 1.2 * r + 1.3 * em, Mark.Align.MIDDLE);
    }

    private void molecules() {
        List<Particles.Path> paths = particles.paths();
        int drawn = 0;
        for (int i = paths.size() - 1;
                i >= 0 && drawn < MOST_MOLECULES && paths.get(i).released() > time - layout.fadeAge();
                i--) {
            Particles.Path path = paths.get(i);
            if (path.released() <= time && time < path.gone()) {
                double x = path.x().at(time);
                double y = path.y().at(time);
                double visibility = 1 - layout.range(x, y);
                Point2D at = layout.place(x, y);
                if (visibility > 0.04 && layout.box().contains(at.getX(), at.getY())) {
                    surface.circle(at.getX(), at.getY(), 0.26 * em, faded(cargoColour, 1.3 * visibility));
                    drawn++;
                }
            }
        }
    }

    /** It has no inside to show. */
    private void idealTransmitter(boolean lit) {
        double x = layout.vesicleX();
        double radius = layout.vesicleRadius();
        surface.circle(x, layout.middle(), radius, lit ? cargoColour : look.colour(Ink.MUTED));
        surface.circle(x, layout.middle(), 0.87 * radius, look.colour(Ink.SHADE));
        String name = sent.scenario().parameters().show(Parameter.TRANSMITTER);
        surface.text(
                name,
                x,
                layout.middle() + 0.35 * em,
                Math.min(em, 0.27 * radius),
                look.colour(Ink.TEXT),
                Mark.Align.MIDDLE,
                false);
    }

    private void vesicle(boolean lit) {
        double x = layout.vesicleX();
        double y = layout.middle();
        double outer = layout.vesicleRadius();
        double inner = 0.87 * outer;
        Modulator modulator = sent.modulator();
        double protons = trace.outline().at(time);
        double left = trace.cargo()[0] == 0 ? 0 : new Curve(trace.time(), trace.cargo()).at(time) / trace.cargo()[0];
        surface.circle(x, y, outer, look.palette().colour(new Pen(Ink.MUTED, Pen.Dash.SOLID, 1, 0.5)));
        surface.circle(x, y, inner, look.colour(Ink.PAPER));
        double full = 1.15
                * Math.max(
                        modulator.operatingPoint().equilibrium(),
                        modulator.operatingPoint().ambient());
        double edge = Math.acos(1 - 2 * Math.min(1, protons / full));
        double[] angles = Numbers.spaced(-edge, edge, 40, false);
        surface.polygon(
                Arrays.stream(angles).map(a -> x + inner * Math.sin(a)).toArray(),
                Arrays.stream(angles).map(a -> y + inner * Math.cos(a)).toArray(),
                look.colour(Ink.TINT));
        contents(inner, left);
        modulator.operatingPoint().threshold().ifPresent(level -> {
            double down = 1 - 2 * level / full;
            double half = inner * Math.sqrt(1 - down * down);
            surface.line(
                    x - half,
                    y + inner * down,
                    x + half,
                    y + inner * down,
                    look.stroke(Pen.solid(Ink.TEXT).dashed(Pen.Dash.DASHED)));
        });
        Hill hill = modulator.vesicle().hill();
        double busiest =
                Math.max(1e-12, hill.activation(modulator.operatingPoint().equilibrium()));
        proteins(outer, lit, left > 1e-6 ? Math.min(1, hill.activation(protons) / busiest) : 0);
        leaks(outer, protons);

        double textX = x + 1.25 * outer + 0.6 * em;
        label("Protons " + Unit.MICROMOLAR.show(protons, 2), textX, y - 0.9 * outer + 0.5 * em, Mark.Align.START);
        label(
                "Cargo left " + String.format(Locale.ROOT, "%.1f%%", 100 * left),
                textX,
                y + 0.9 * outer + 0.2 * em,
                Mark.Align.START);
    }

    /** Cargo and buffer on a sunflower spiral, which spreads any number of symbols evenly. */
    private void contents(double radius, double cargoLeft) {
        double buffer = sent.modulator().vesicle().bufferMolarity();
        int rings = buffer == 0 ? 0 : (int) Numbers.clamp(3 * Math.sqrt(buffer), 1, CARGO_DOTS);
        for (int i = 0; i < 2 * CARGO_DOTS; i++) {
            double distance = 0.88 * radius * Math.sqrt((i + 0.5) / (2 * CARGO_DOTS));
            double x = layout.vesicleX() + distance * Math.cos(i * GOLDEN_ANGLE);
            double y = layout.middle() + distance * Math.sin(i * GOLDEN_ANGLE);
            // The symbols come and go in a scattered order.
            int rank = i / 2 * 13 % CARGO_DOTS;
            if (i % 2 == 0 && rank < Math.round(cargoLeft * CARGO_DOTS)) {
                surface.circle(x, y, Math.min(0.26 * em, 0.05 * radius), cargoColour);
            } else if (i % 2 == 1 && rank < rings) {
                KeyPainter.glyph(surface, look, Glyph.RING, look.colour(Ink.SERIES_1), x, y, 0.06 * radius);
            }
        }
    }

    /** Each protein has an arrow through it, as long as it is busy. */
    private void proteins(double radius, boolean lit, double activity) {
        for (double angle : new double[] {-0.55, 0, 0.55}) {
            protein(Math.PI + angle, radius, Glyph.TRIANGLE, Ink.ALERT, lit ? -1 : 0);
            protein(angle, radius, Glyph.DIAMOND, Ink.SERIES_3, activity);
        }
    }

    /** Protons leak through the membrane in proportion to their excess over the outside. */
    private void leaks(double radius, double protons) {
        OperatingPoint point = sent.modulator().operatingPoint();
        if (sent.modulator().vesicle().protonLeak() > 0) {
            double interval = Math.max(1e-30, point.equilibrium() - point.ambient());
            double outflow = Numbers.clamp((protons - point.ambient()) / interval, 0, 1);
            protein(LEAK_ANGLE, radius, Glyph.SQUARE, Ink.SERIES_4, outflow);
            protein(-LEAK_ANGLE, radius, Glyph.SQUARE, Ink.SERIES_4, outflow);
        }
    }

    private void protein(double angle, double radius, Glyph glyph, Ink ink, double outflow) {
        Point2D out = new Point2D(Math.cos(angle), Math.sin(angle));
        Point2D at = new Point2D(layout.vesicleX(), layout.middle()).add(out.multiply(0.935 * radius));
        if (Math.abs(outflow) > 0.08) {
            Point2D way = out.multiply(Math.signum(outflow) * radius);
            Point2D neck = at.add(way.multiply(0.12 + 0.14 * Math.abs(outflow)));
            Point2D tip = neck.add(way.multiply(0.1));
            Point2D side = new Point2D(-way.getY(), way.getX()).multiply(0.055);
            surface.line(at.getX(), at.getY(), neck.getX(), neck.getY(), look.stroke(Pen.solid(ink)));
            surface.polygon(
                    new double[] {tip.getX(), neck.getX() + side.getX(), neck.getX() - side.getX()},
                    new double[] {tip.getY(), neck.getY() + side.getY(), neck.getY() - side.getY()},
                    look.colour(ink));
        }
        KeyPainter.glyph(surface, look, glyph, look.colour(ink), at.getX(), at.getY(), 0.11 * radius);
    }

    /** Each absorption sends out a ring. The number is the count so far in the present bit. */
    private void receiver() {
        double x = layout.receiverX();
        double y = layout.middle();
        double radius = layout.receiverRadius();
        double bitDuration = sent.modulator().bitDuration();
        int absorbed = particles.absorbedBy(time);
        for (int i = Math.max(0, absorbed - 3); i < absorbed; i++) {
            double age = (time - particles.arrivals()[i]) / (0.1 * bitDuration);
            if (age < 1) {
                surface.circle(x, y, radius + (0.3 + 0.9 * age) * em, faded(cargoColour, 0.4 * (1 - age)));
            }
        }
        surface.circle(x, y, radius, look.colour(Ink.MUTED));
        surface.circle(x, y, radius - 1.4 * look.lineWidth(), look.colour(Ink.SHADE));
        // The window that opened last is the one shown, and at a boundary the one that has just ended.
        double[] edges = sent.scenario().receiver().edges();
        double bit = Math.max(0, Math.ceil(time / bitDuration - edges[0] - 1e-9) - 1);
        String count = Integer.toString(Math.max(
                0,
                particles.absorbedBy(Math.min(time, (bit + edges[edges.length - 1]) * bitDuration))
                        - particles.absorbedBy((bit + edges[0]) * bitDuration)));
        double size = Math.min(Math.min(2.4 * em, 0.95 * radius), 2.6 * radius / count.length());
        surface.text(count, x, y + 0.36 * size, size, look.colour(Ink.TEXT), Mark.Align.MIDDLE, false);
        label("Receiver", x, y + radius + 1.4 * em, Mark.Align.MIDDLE);
    }
}
