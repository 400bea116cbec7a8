package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.modulation.Scheme;
import org.vesilink.study.ErrorPatterns;
import org.vesilink.study.Eye;

/** Why bits fail: the share of the errors that each pattern has, and the eye diagram. Both show a chosen pattern at full strength. */
public final class PatternCharts {
    /** From the top down: the first 1, and then the 1s and the 0s, each from the hardest neighbours to the easiest. */
    private static final List<Neighbourhood> ROWS = Neighbourhood.ALL.stream()
            .sorted(Comparator.comparing((Neighbourhood pattern) -> !pattern.equals(Neighbourhood.FIRST_ONE))
                    .thenComparing(pattern -> !pattern.isOne(0))
                    .thenComparing(pattern -> pattern.isOne(-1) == pattern.isOne(0))
                    .thenComparing(pattern -> pattern.isOne(-2) == pattern.isOne(0)))
            .toList();

    private static final Key ZEROS = Key.line("0-bits", Pen.solid(Ink.MUTED));
    private static final Key FIRST_ONE =
            Key.line("First 1", Pen.solid(Ink.ALERT).dashed(Pen.Dash.DASHED).weighted(1.3));
    private static final Key WINDOW = Key.area("Counting window", Pen.solid(Ink.WASH));
    private static final double HAIRLINE = 0.4;

    private PatternCharts() {}

    private static Key kindOf(Neighbourhood pattern, Scheme scheme) {
        if (pattern.equals(Neighbourhood.FIRST_ONE)) {
            return FIRST_ONE;
        }
        return pattern.isOne(0) ? Key.line("1-bits", Pen.solid(Pen.of(scheme).ink())) : ZEROS;
    }

    /** A panel for each scheme. The rows keep their order, so that they hold still under a slider. */
    public static List<Panel> shares(ErrorPatterns patterns, Optional<Neighbourhood> chosen) {
        Axis x = Axis.linear(new Quantity("Share of the errors", "", "%", 0, 100), 0, 100);
        List<String> names =
                new ArrayList<>(ROWS.stream().map(Neighbourhood::key).toList());
        Collections.reverse(names);
        Axis y = Axis.of(names);
        if (patterns.schemes().isEmpty()) {
            return List.of(Panel.empty(Topic.ERRORS, x, y, "None of the chosen schemes can run."));
        }
        return patterns.schemes().stream()
                .map(each -> shares(each, chosen, x, y))
                .toList();
    }

    private static Panel shares(ErrorPatterns.OfScheme errors, Optional<Neighbourhood> chosen, Axis x, Axis y) {
        List<Mark> marks = new ArrayList<>();
        for (ErrorPatterns.Row row : errors.ranked()) {
            int place = y.categories().indexOf(row.pattern().key());
            double percent = 100 * row.share();
            Key kind = kindOf(row.pattern(), errors.scheme());
            Pen pen = Pen.solid(kind.pen().ink());
            boolean faint = chosen.isPresent() && !chosen.get().equals(row.pattern());
            marks.add(new Mark.Bar(
                    Series.of(errors.scheme()).and(kind.tag()),
                    faint ? pen.faint() : pen,
                    0,
                    percent,
                    place - 0.36,
                    place + 0.36,
                    true));
            if (percent >= 0.5) {
                marks.add(new Mark.Text(
                        Series.NONE,
                        Math.round(percent) + "%",
                        Ink.TEXT,
                        percent,
                        place,
                        percent > 85 ? Mark.Align.END : Mark.Align.START));
            }
        }
        Panel panel = marks.isEmpty()
                ? Panel.empty(Topic.ERRORS, x, y, errors.finding())
                : new Panel(Topic.ERRORS, x, y, marks, List.of());
        return panel.withTitle(Tag.of(errors.scheme()).label() + " errors by pattern");
    }

    /** The pattern whose row is at this height of a {@link #shares} chart. */
    public static Optional<Neighbourhood> patternAt(double y) {
        int fromTop = ROWS.size() - 1 - (int) Math.round(y);
        return fromTop >= 0 && fromTop < ROWS.size() ? Optional.of(ROWS.get(fromTop)) : Optional.empty();
    }

    /** A panel for each scheme, on the same axes. */
    public static List<Panel> eyes(Eye eye, Optional<Neighbourhood> chosen) {
        double peak = eye.schemes().stream()
                .flatMap(each -> each.pieces().stream())
                .flatMapToDouble(piece -> Arrays.stream(piece.rate()))
                .max()
                .orElse(1);
        Axis x = Axis.linear("Time since the bit began", "", "bits", 0, 2);
        Axis y = Axis.upTo("Arrival rate", "dr/dt", "1/s", 1.02 * peak);
        if (eye.schemes().isEmpty()) {
            return List.of(Panel.empty(Topic.EYE, x, y, "None of the chosen schemes can run."));
        }
        return eye.schemes().stream().map(each -> eye(eye, each, chosen, x, y)).toList();
    }

    private static Panel eye(Eye eye, Eye.OfScheme sent, Optional<Neighbourhood> chosen, Axis x, Axis y) {
        Scheme scheme = sent.scheme();
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Bands(Series.of(WINDOW.tag()), WINDOW.pen().ink(), eye.windowStart(), eye.windowEnd())));
        List<Key> legend = new ArrayList<>();
        for (Neighbourhood example : List.of(Neighbourhood.ALL.get(0), ROWS.get(1), Neighbourhood.FIRST_ONE)) {
            Key kind = kindOf(example, scheme);
            List<Eye.Piece> pieces = sent.pieces().stream()
                    .filter(piece -> kindOf(piece.pattern(), scheme).equals(kind))
                    .toList();
            Pen pen = kind.equals(FIRST_ONE) ? kind.pen() : kind.pen().weighted(HAIRLINE);
            if (!pieces.isEmpty()) {
                marks.add(line(Series.of(scheme).and(kind.tag()), chosen.isPresent() ? pen.faint() : pen, pieces));
                boolean namesScheme = eye.schemes().size() > 1
                        && kind.pen().ink().equals(Pen.of(scheme).ink());
                legend.add(
                        namesScheme
                                ? new Key(
                                        Tag.of(scheme),
                                        kind.pen(),
                                        kind.swatch(),
                                        kind.glyph(),
                                        Optional.of(kind.tag()))
                                : kind);
            }
        }
        legend.add(WINDOW);
        chosen.ifPresent(pattern -> {
            List<Eye.Piece> pieces = sent.pieces().stream()
                    .filter(piece -> piece.pattern().equals(pattern))
                    .toList();
            Key key = Key.line("Chosen: " + pattern.key(), Pen.solid(Ink.TEXT).weighted(0.8));
            if (pieces.isEmpty()) {
                legend.add(Key.note("This sequence has no " + pattern.key()));
            } else {
                marks.add(line(Series.of(scheme).and(key.tag()), key.pen(), pieces));
                legend.add(key);
            }
        });
        return new Panel(Topic.EYE, x, y, marks, legend)
                .withTitle(Tag.of(scheme).label() + " eye diagram");
    }

    /** All pieces as one curve, with a break after each. */
    private static Mark line(Series series, Pen pen, List<Eye.Piece> pieces) {
        int length = pieces.get(0).rate().length + 1;
        double[] x = new double[length * pieces.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            int sample = i % length;
            x[i] = sample + 1 < length ? (double) sample / Eye.SAMPLES_PER_BIT : Double.NaN;
            y[i] = sample + 1 < length ? pieces.get(i / length).rate()[sample] : Double.NaN;
        }
        return new Mark.Line(series, pen, x, y);
    }
}
