package org.vesilink.figure.chart;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;

/**
 * How a compared design is drawn. Its curves carry a marker of its own, which also tells it apart in greyscale. A design with one scheme has its
 * own colour and dashes as well; one with several keeps theirs, so that each scheme can be followed from design to design.
 */
public record DesignStyle(Key key, boolean oneScheme, double hatch) {
    /** The slopes of the lines that hatch the designs' bands. */
    private static final List<Double> HATCHES = List.of(1.0, -1.0, 3.0, -3.0, 0.4, -0.4);

    private static final List<Pen.Dash> DASHES = List.of(
            Pen.Dash.SOLID,
            Pen.Dash.DRAWN_OUT,
            Pen.Dash.SHORT,
            Pen.Dash.LONG_DOT,
            Pen.Dash.DASH_DOT_DOT,
            Pen.Dash.SPARSE);

    public static DesignStyle of(Compared<?> compared, Scenario own) {
        int index = compared.index();
        boolean oneScheme = compared.scenario().schemes().size() == 1;
        // An own scheme may have this design's usual ink.
        boolean taken =
                own.schemes().stream().anyMatch(scheme -> Pen.of(scheme).ink().equals(Ink.design(index)));
        Pen pen = oneScheme
                ? Pen.solid(taken ? Ink.series(index) : Ink.design(index)).dashed(DASHES.get(index))
                : Pen.solid(Ink.TEXT);
        String name = compared.design().name();
        // A BER chart names the scenario's buffers. A design at a buffer of its own must name that, unless all are at
        // the same.
        Optional<Tag> buffer = compared.design()
                .buffer()
                .filter(molarity -> !own.studyBuffers().equals(List.of(molarity)))
                .map(Tag::buffer)
                .filter(tag -> !name.contains(tag.label()));
        return new DesignStyle(
                new Key(new Tag(Tag.Kind.DESIGN, name), pen, Key.Swatch.MARKED_LINE, Glyph.design(index), buffer),
                oneScheme,
                HATCHES.get(index));
    }

    /** The key of the scenario itself, whose curves look as they do alone. With one scheme, it stands for that scheme's key too. */
    public static Key ownKey(Scenario scenario) {
        Tag tag = new Tag(Tag.Kind.OWN_DESIGN, Comparisons.ownName(scenario));
        if (scenario.schemes().size() > 1) {
            return new Key(tag, Pen.solid(Ink.TEXT), Key.Swatch.LINE, Glyph.DOT);
        }
        Scheme scheme = scenario.schemes().get(0);
        Optional<Tag> detail =
                Optional.of(Tag.of(scheme)).filter(named -> !named.label().equals(tag.label()));
        return new Key(tag, Pen.of(scheme), Key.Swatch.LINE, Glyph.DOT, detail);
    }

    /** One of the design's marks as a comparison draws it; empty for a mark that is no result of the design, such as a guide or a shading.
     * {@code lowerBuffers} are all of its chart's but the highest. */
    Optional<Mark> restyled(Mark mark, List<Tag> lowerBuffers) {
        Series series = mark.series().under(key.tag());
        boolean ofScheme = mark.series().has(Tag.Kind.SCHEME);
        if (mark instanceof Mark.Line line && ComparisonCharts.isResult(line)) {
            // Where colour and dashes tell the design, a curve at a lower buffer keeps that buffer's marker.
            // A band's edge has none.
            boolean keepsMarker = line.series().tags().contains(Tag.BAND)
                    || (oneScheme
                            && ofScheme
                            && !Collections.disjoint(line.series().tags(), lowerBuffers));
            return Optional.of(new Mark.Line(
                    series,
                    pen(line.pen(), ofScheme),
                    line.x(),
                    line.y(),
                    keepsMarker ? line.glyph() : Optional.of(key.glyph())));
        }
        if (mark instanceof Mark.Dots dots && ofScheme) {
            Ink ink = oneScheme ? key.pen().ink() : dots.ink();
            // A sampled point's dot would cover the design's marker.
            Glyph glyph = dots.glyph() == Glyph.DOT ? key.glyph() : dots.glyph();
            return Optional.of(new Mark.Dots(series, ink, glyph, dots.x(), dots.y(), dots.low(), dots.high()));
        }
        if (mark instanceof Mark.Ribbon band && ofScheme) {
            Pen pen = new Pen(oneScheme ? key.pen().ink() : band.pen().ink(), Pen.Dash.SOLID, 0.4, 0.7);
            return Optional.of(new Mark.Ribbon(series, pen, band.x(), band.low(), band.high(), hatch));
        }
        return mark instanceof Mark.Uncertainty ? Optional.of(mark.as(series)) : Optional.empty();
    }

    private Pen pen(Pen alone, boolean ofScheme) {
        if (ofScheme) {
            return oneScheme ? key.pen().weighted(alone.weight()).withOpacity(alone.opacity()) : alone;
        }
        // A dash pattern that is no scheme's has a meaning of its own, such as "upper bound".
        return alone.dash() == Pen.Dash.SOLID ? key.pen() : key.pen().dashed(alone.dash());
    }
}
