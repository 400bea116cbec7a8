package org.vesilink.figure.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.scenario.SeriesStyle;

/** Gives marks and their legend keys the user's colours, lines and markers. */
record SeriesStyler(Map<Tag, SeriesStyle> styles) {
    private static final Set<Tag.Kind> OF_CURVES =
            Set.of(Tag.Kind.SCHEME, Tag.Kind.BUFFER, Tag.Kind.DESIGN, Tag.Kind.OWN_DESIGN);

    Panel styled(Panel panel) {
        Set<Series> bands = panel.marks(Mark.Ribbon.class).map(Mark::series).collect(Collectors.toSet());
        Panel result = panel.withMarks(
                panel.marks().stream()
                        .map(mark -> styled(mark, bands.contains(mark.series())))
                        .toList(),
                panel.legend().stream()
                        .map(key -> styled(key, styleOf(key, panel)))
                        .toList());
        return panel.inset().map(inset -> result.withInset(styled(inset))).orElse(result);
    }

    /** A scheme's style gives way to that of a buffer or a design. */
    private SeriesStyle styleOf(Collection<Tag> tags) {
        return tags.stream()
                .sorted(Comparator.comparing(tag -> tag.kind() != Tag.Kind.SCHEME))
                .map(tag -> styles.getOrDefault(tag, SeriesStyle.NONE))
                .reduce(SeriesStyle.NONE, SeriesStyle::and);
    }

    /** A key also takes the style that all its curves have in common, as a buffer's does under a lone scheme. */
    private SeriesStyle styleOf(Key key, Panel panel) {
        boolean ofDesign = key.tag().kind() == Tag.Kind.DESIGN;
        List<List<Tag>> curves = panel.marks(Mark.Line.class)
                .filter(line -> line.series().has(Tag.Kind.DESIGN) == ofDesign)
                .map(line -> line.series().tags())
                .filter(tags -> tags.contains(key.tag()))
                .toList();
        if (curves.isEmpty() || !OF_CURVES.contains(key.tag().kind())) {
            return styleOf(List.of(key.tag()));
        }
        return styleOf(curves.get(0).stream()
                .filter(tag -> curves.stream().allMatch(tags -> tags.contains(tag)))
                .toList());
    }

    private Mark styled(Mark mark, boolean ofBand) {
        Series series = mark.series();
        SeriesStyle style = styleOf(series.tags());
        if (style.equals(SeriesStyle.NONE)) {
            return mark;
        }
        // An upper bound's arrow or the crossings of a threshold keep the shape that says what they are.
        List<Tag> roles = series.tags().stream()
                .filter(tag -> tag.kind() == Tag.Kind.ROLE || tag.kind() == Tag.Kind.SLIDER_POSITION)
                .toList();
        SeriesStyle shape = roles.isEmpty() ? style : styleOf(roles).withColour(style.colour());
        if (mark instanceof Mark.Line line) {
            return new Mark.Line(
                    series,
                    pen(line.pen(), style),
                    line.x(),
                    line.y(),
                    ofBand ? line.glyph() : glyph(line.glyph(), style));
        } else if (mark instanceof Mark.Dots dots) {
            Glyph glyph = glyph(Optional.of(dots.glyph()), shape).orElse(dots.glyph());
            return new Mark.Dots(series, ink(dots.ink(), style), glyph, dots.x(), dots.y(), dots.low(), dots.high());
        } else if (mark instanceof Mark.Ribbon ribbon) {
            return new Mark.Ribbon(
                    series, fill(ribbon.pen(), style), ribbon.x(), ribbon.low(), ribbon.high(), ribbon.hatch());
        } else if (mark instanceof Mark.Bands bands) {
            return new Mark.Bands(series, ink(bands.ink(), style), bands.edges());
        } else if (mark instanceof Mark.Lane lane) {
            return new Mark.Lane(series, ink(lane.ink(), style), lane.row(), lane.edges());
        } else if (mark instanceof Mark.Level level) {
            return new Mark.Level(series, pen(level.pen(), shape), level.y());
        } else if (mark instanceof Mark.Rules rules) {
            return new Mark.Rules(series, pen(rules.pen(), shape), rules.tag(), rules.x());
        } else if (mark instanceof Mark.Bar bar) {
            return new Mark.Bar(
                    series, fill(bar.pen(), style), bar.left(), bar.right(), bar.bottom(), bar.top(), bar.horizontal());
        }
        return mark;
    }

    /** The cells of a map are styled by their winners, and not by its series. */
    Key styled(Key key) {
        return styled(key, styleOf(List.of(key.tag())));
    }

    private static Key styled(Key key, SeriesStyle style) {
        boolean isLine = key.swatch() == Key.Swatch.LINE || key.swatch() == Key.Swatch.MARKED_LINE;
        Optional<Glyph> glyph = glyph(Optional.of(key.glyph()).filter(own -> key.swatch() != Key.Swatch.LINE), style);
        Key.Swatch ofLine = glyph.isPresent() ? Key.Swatch.MARKED_LINE : Key.Swatch.LINE;
        return new Key(
                key.tag(),
                pen(key.pen(), style),
                isLine ? ofLine : key.swatch(),
                glyph.orElse(key.glyph()),
                key.detail(),
                key.defaultTag());
    }

    private static Ink ink(Ink usual, SeriesStyle style) {
        return style.colour().map(Ink::of).orElse(usual);
    }

    private static Pen fill(Pen usual, SeriesStyle style) {
        return usual.withInk(ink(usual.ink(), style));
    }

    private static Pen pen(Pen usual, SeriesStyle style) {
        Pen coloured = fill(usual, style);
        return style.line()
                .map(line -> coloured.dashed(Pen.Dash.valueOf(line.name())))
                .orElse(coloured);
    }

    private static Optional<Glyph> glyph(Optional<Glyph> usual, SeriesStyle style) {
        return style.marker()
                .map(marker -> switch (marker) {
                    case NONE -> Optional.<Glyph>empty();
                    case CIRCLE -> Optional.of(Glyph.RING);
                    default -> Optional.of(Glyph.valueOf(marker.name()));
                })
                .orElse(usual);
    }
}
