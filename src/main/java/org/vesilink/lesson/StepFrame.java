package org.vesilink.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.question.MessageQuestion;
import org.vesilink.question.NamedFigure;
import org.vesilink.question.Question;
import org.vesilink.question.TabQuestion;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Scenario;

/** Holds a step's charts still. Before the prediction and after it, their axes have room for both results, and the earlier result is drawn faintly. */
public final class StepFrame {
    private static final double OPACITY_OF_BEFORE = 0.5;

    private final Lesson.Step step;
    private final Scenario answered;
    private final Optional<ComparedDesign> kept;

    /** The charts of the link before the change. */
    private final List<Panel> earlier;

    /** All the charts that the axes must have room for. */
    private final List<Panel> held = new ArrayList<>();

    /** Computes both results, so it belongs in the background. {@code message} is the text to send. */
    public StepFrame(Lesson.Step step, String message) {
        this.step = step;
        answered = step.answered();
        kept = step.keptDesign();
        earlier = charts(step.before(), message);
        held.addAll(earlier);
        // A comparison widens the axes further, to keep the earlier curves clear of the LED's bars.
        charts(step.after(), message)
                .forEach(later -> held.add(later.topic() == Topic.DETECTION ? later : withEarlier(later)));
    }

    private List<Panel> charts(Scenario scenario, String message) {
        if (step.page().equals("message")) {
            return panels(new MessageQuestion(message, 1), scenario);
        }
        if (step.page().equals("timing")) {
            return panels(NamedFigure.TIMING, scenario);
        }
        // A BER chart that comes only with the answer has nothing to stay equal to, and its study can take long.
        return step.thenCharts().stream()
                .filter(topic -> topic != Topic.BER || step.charts().contains(topic))
                .flatMap(topic ->
                        TabQuestion.chartsAbout(
                                topic, scenario.link().exact(), step.page().equals("overview"))
                                .stream())
                .toList();
    }

    private static List<Panel> panels(Question question, Scenario scenario) {
        return question.answer(scenario.link()).figure().forPrint().panels();
    }

    private Panel withEarlier(Panel later) {
        if (kept.isEmpty()) {
            return later;
        }
        List<Compared<Panel>> same = earlier.stream()
                .filter(panel -> panel.title().equals(later.title()))
                .map(panel -> new Compared<>(kept.get(), step.after().designs().size(), step.before(), panel))
                .toList();
        return ComparisonCharts.merge(later, answered, same);
    }

    /** A chart while the student predicts. It gets no mark of what is to come. */
    public Panel beforeAnswer(Panel panel) {
        return withHeldAxes(withoutFamily(panel));
    }

    public Panel withAnswer(Panel panel) {
        if (kept.isEmpty()) {
            return withHeldAxes(panel);
        }
        Tag before = new Tag(Tag.Kind.DESIGN, kept.get().name());
        Panel shown = withoutFamily(panel);
        // The tabs compare no designs in the counts, and may have taken an earlier Hill curve for one of the family.
        boolean lacksEarlier = (panel.topic() == Topic.COUNTS || panel.topic() == Topic.HILL)
                && shown.marks().stream().noneMatch(mark -> isOf(mark, before));
        return withHeldAxes(withKeysLikeCurves(faded(lacksEarlier ? withEarlier(shown) : shown, before)));
    }

    /** With several schemes, a design's key has no colour. A class reads "Before: OOK" in the curve's own pen more easily. */
    private static Panel withKeysLikeCurves(Panel panel) {
        List<Key> legend = new ArrayList<>();
        boolean namesSchemes = false;
        for (Key key : panel.legend()) {
            boolean ofDesign = key.tag().kind() == Tag.Kind.DESIGN || key.tag().kind() == Tag.Kind.OWN_DESIGN;
            Map<Tag, Pen> pens =
                    ofDesign && key.pen().ink().equals(Ink.TEXT) ? pensOfSchemes(panel, key.tag()) : Map.of();
            pens.forEach((scheme, pen) ->
                    legend.add(new Key(key.tag(), pen, Key.Swatch.LINE, key.glyph(), Optional.of(scheme))));
            namesSchemes |= !pens.isEmpty();
            if (pens.isEmpty()) {
                legend.add(key);
            }
        }
        if (namesSchemes) {
            legend.removeIf(key -> key.tag().kind() == Tag.Kind.SCHEME);
        }
        return panel.withMarks(panel.marks(), legend);
    }

    /** The pen of each scheme's last curve in a design. In the counts, that is the coloured one of the 1-bits. */
    private static Map<Tag, Pen> pensOfSchemes(Panel panel, Tag design) {
        Map<Tag, Pen> pens = new LinkedHashMap<>();
        panel.marks(Mark.Line.class)
                .filter(line -> isOf(line, design) && !line.series().tags().contains(Tag.BAND))
                .forEach(line -> line.series().tags().stream()
                        .filter(tag -> tag.kind() == Tag.Kind.SCHEME)
                        .forEach(scheme -> pens.put(scheme, line.pen())));
        return pens;
    }

    /** The faint Hill curves for other n would show the answer in advance, and hide the earlier curve afterwards. */
    private Panel withoutFamily(Panel panel) {
        if (panel.topic() != Topic.HILL || kept.isEmpty()) {
            return panel;
        }
        Set<Tag> family = panel.marks().stream()
                .map(Mark::series)
                .filter(series -> series.has(Tag.Kind.VALUE))
                .flatMap(series -> series.tags().stream())
                .collect(Collectors.toSet());
        return panel.without(family);
    }

    /** The axes still grow if the student moves a slider further. */
    private Panel withHeldAxes(Panel panel) {
        Axis x = panel.x();
        Axis y = panel.y();
        for (Panel other : held) {
            if (other.topic() == panel.topic()
                    && !other.isBlank()
                    && x.sameQuantity(other.x())
                    && y.sameQuantity(other.y())) {
                x = x.union(other.x());
                y = y.union(other.y());
            }
        }
        return panel.withAxes(x, y);
    }

    /** Draws the earlier curves faintly and without markers, and leaves out those that the change has not moved. */
    private Panel faded(Panel panel, Tag before) {
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : panel.marks()) {
            if (!(mark instanceof Mark.Line line && isOf(line, before))) {
                marks.add(mark);
            } else if (!isUnmoved(line, panel, before)) {
                marks.add(new Mark.Line(line.series(), faded(line.pen()), line.x(), line.y()));
            }
        }
        List<Key> legend = new ArrayList<>();
        for (Key key : panel.legend()) {
            if (!key.tag().equals(before)) {
                legend.add(key);
            } else if (marks.stream().anyMatch(mark -> isOf(mark, before))) {
                legend.add(new Key(before, faded(key.pen()), Key.Swatch.LINE, key.glyph(), detail(key)));
            }
        }
        return panel.withMarks(marks, legend);
    }

    /** Only a BER chart needs the earlier buffer's name. */
    private Optional<Tag> detail(Key key) {
        return step.thenCharts().contains(Topic.BER) ? key.detail() : Optional.empty();
    }

    private static Pen faded(Pen pen) {
        return new Pen(pen.ink(), pen.dash(), pen.weight(), OPACITY_OF_BEFORE * pen.opacity());
    }

    private static boolean isOf(Mark mark, Tag design) {
        return mark.series().tags().contains(design);
    }

    private static boolean isUnmoved(Mark.Line line, Panel panel, Tag before) {
        return panel.marks(Mark.Line.class)
                .filter(other -> !isOf(other, before) && !other.series().has(Tag.Kind.VALUE))
                .anyMatch(other -> Arrays.equals(other.x(), line.x()) && Arrays.equals(other.y(), line.y()));
    }
}
