package org.vesilink.figure.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.SeriesStyle;
import org.vesilink.support.InputException;
import org.vesilink.support.Markup;
import org.vesilink.support.Words;

/** Renames, hides and styles series. A name matches a legend key's whole label, or either part of one such as "Late window: OOK". */
final class SeriesEditor {

    private final ChartEdits edits;
    private final Set<Tag> hidden = new HashSet<>();
    private final Map<Tag, Tag> renamed = new HashMap<>();
    private final Map<Tag, SeriesStyle> styles = new HashMap<>();
    private final List<Key> keys;
    private final List<Tag> tags;

    /** @param panels all that the edits are for, as a key may stand in one panel and its marks in another */
    SeriesEditor(ChartEdits edits, List<Panel> panels) {
        this.edits = edits;
        keys = panels.stream()
                .flatMap(panel -> panel.legend().stream())
                .distinct()
                .toList();
        Stream<Tag> ofKeys = keys.stream().flatMap(key -> Stream.concat(Stream.of(key.tag()), key.detail().stream()));
        Stream<Tag> ofMarks =
                panels.stream().flatMap(panel -> panel.marks().stream()).flatMap(mark -> mark.series().tags().stream());
        tags = Stream.concat(ofKeys, ofMarks).distinct().toList();
        for (Tag tag : tags) {
            if (edits.hides(tag.label())) {
                hidden.add(tag);
            }
            edits.newName(tag.label()).ifPresent(name -> renamed.put(tag, new Tag(tag.kind(), name)));
            styles.put(tag, edits.styleOf(tag.label()));
        }
        for (Key key : keys) {
            if (edits.hides(key.label())
                    || key.detail()
                            .filter(detail -> edits.hides(detail.label()))
                            .isPresent()) {
                hidden.add(key.tag());
            }
            edits.newName(key.label())
                    .ifPresent(name -> renamed.put(key.tag(), new Tag(key.tag().kind(), name)));
            SeriesStyle ofDetail =
                    key.detail().map(detail -> edits.styleOf(detail.label())).orElse(SeriesStyle.NONE);
            styles.merge(
                    key.tag(),
                    edits.styleOf(key.label()),
                    (ofTag, ofWhole) -> ofDetail.and(ofTag).and(ofWhole));
        }
    }

    /** Warns of each name that matches nothing. */
    void checkNames(ChartName chart, Remarks remarks) {
        List<String> labels = keys.stream().map(Key::label).distinct().toList();
        List<String> known =
                Stream.concat(labels.stream(), tags.stream().map(Tag::label)).toList();
        String choice = labels.isEmpty()
                ? ""
                : "; its legend has "
                        + Words.and(labels.stream()
                                .map(label -> '"' + Markup.plain(label) + '"')
                                .toList());
        BiConsumer<String, String> check = (field, name) -> {
            if (known.stream().noneMatch(label -> ChartEdits.sameName(label, name))) {
                remarks.warnOfUnused(
                        new Remarks.UnusedName(chart, name),
                        chart.place() + "." + field + ": " + InputException.quote(name)
                                + " matches nothing in this chart" + choice + ".");
            }
        };
        edits.rename().keySet().forEach(name -> check.accept("rename", name));
        edits.hide().forEach(name -> check.accept("hide", name));
        edits.style().keySet().forEach(name -> check.accept("style", name));
    }

    Panel edited(Panel whole) {
        Panel shown = whole.without(hidden);
        Panel panel = edits.style().isEmpty() ? shown : new SeriesStyler(styles).styled(shown);
        return renamed.isEmpty() && panel.cells().isEmpty() ? panel : rename(panel);
    }

    private Panel rename(Panel panel) {
        List<String> lanes = panel.y().lanes().stream().map(this::rename).toList();
        Panel result = panel.withMarks(
                        panel.marks().stream().map(this::rename).toList(),
                        panel.legend().stream().map(this::rename).toList())
                .withAxes(panel.x(), panel.y().withLanes(lanes))
                .withTitle(panel.layout().ownTitle() ? panel.title() : renameInTitle(panel.title()));
        return panel.inset().map(inset -> result.withInset(rename(inset))).orElse(result);
    }

    /** A panel for one scheme or design has that name in its title, between separators or spaces. */
    private String renameInTitle(String title) {
        Map<String, String> names = new TreeMap<>(
                Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));
        renamed.forEach((old, now) -> {
            if (old.kind() != Tag.Kind.ROLE) {
                names.put(old.label(), now.label());
            }
        });
        if (names.isEmpty()) {
            return title;
        }
        String anyName = names.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|"));
        return Pattern.compile("(?<![^ ])(" + anyName + ")(?![^ :,])")
                .matcher(title)
                .replaceAll(found -> Matcher.quoteReplacement(names.getOrDefault(found.group(), found.group())));
    }

    private String rename(String text) {
        return text.isEmpty() ? text : edits.newName(text).orElse(text);
    }

    private Tag rename(Tag tag) {
        return renamed.getOrDefault(tag, tag);
    }

    private Key rename(Key key) {
        boolean asAWhole = edits.newName(key.label()).isPresent();
        return key.renamed(
                rename(key.tag()), asAWhole ? Optional.empty() : key.detail().map(this::rename));
    }

    private Mark rename(Mark mark) {
        Series series =
                new Series(mark.series().tags().stream().map(this::rename).toList());
        if (mark instanceof Mark.Text text) {
            return new Mark.Text(series, rename(text.text()), text.ink(), text.x(), text.y(), text.align());
        }
        if (mark instanceof Mark.Cells map) {
            List<Mark.Cell> cells = map.cells().stream().map(this::rename).toList();
            return new Mark.Cells(series, map.quantity(), map.xEdges(), map.yEdges(), cells, map.scale());
        }
        return series.equals(mark.series()) ? mark : mark.as(series);
    }

    private Mark.Cell rename(Mark.Cell cell) {
        List<Key> winners = cell.winners().stream()
                .map(new SeriesStyler(styles)::styled)
                .map(this::rename)
                .toList();
        return new Mark.Cell(cell.column(), cell.row(), cell.x(), cell.y(), cell.value(), winners, cell.lines());
    }
}
