package org.vesilink.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Readout;
import org.vesilink.figure.Tag;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Palette;
import org.vesilink.figure.paint.PlotPainter;
import org.vesilink.figure.paint.TextBoxes;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.BerQuestion;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Purpose;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.TimingStudy;

/** What tells the curves of a BER chart apart. */
class BerLooksTest {
    private static final List<Scheme> THREE = List.of(Scheme.OOK, Scheme.MAM, Scheme.MEM);

    /** All schemes have the same curve at a buffer. */
    private static List<BerPoint> points(List<Scheme> schemes, double... buffers) {
        List<BerPoint> points = new ArrayList<>();
        for (Scheme scheme : schemes) {
            for (double buffer : buffers) {
                for (double rate : List.of(0.2, 0.4, 1.0, 2.0)) {
                    points.add(new BerPoint(
                            scheme, buffer, rate, 1e-6 * Math.pow((1 + buffer) * rate, 3), Optional.empty(), false));
                }
            }
        }
        return points;
    }

    private static Panel chart(List<Scheme> schemes, double... buffers) {
        return BerCharts.ber(points(schemes, buffers), List.of());
    }

    private static Collection<String> labels(Panel panel) {
        TextBoxes surface = new TextBoxes((text, size) -> 0.55 * size * text.length());
        PlotPainter.paint(surface, new Look(Palette.LIGHT, 12, 1.5, 0.5), panel.withNote(""), new Box(0, 0, 500, 350));
        return surface.texts();
    }

    private static Panel without(Panel panel, Scheme... schemes) {
        return panel.without(Stream.of(schemes).map(Tag::of).collect(Collectors.toSet()));
    }

    private static void assertKeysLookLikeCurves(Panel panel, Set<Tag.Kind> kinds, int count) {
        List<Key> keys = panel.legend().stream()
                .filter(key -> kinds.contains(key.tag().kind()))
                .toList();
        assertThat(keys.stream().map(key -> Palette.LIGHT.colour(key.pen())))
                .hasSize(count)
                .doesNotHaveDuplicates();
        for (Key key : keys) {
            assertThat(panel.marks(Mark.Line.class)
                            .filter(line -> line.series().tags().contains(key.tag())))
                    .singleElement()
                    .matches(
                            line -> line.pen().equals(key.pen()) && line.glyph().equals(Optional.of(key.glyph())));
        }
    }

    @Test
    void oneSchemesBuffersDifferInColourAndEachKeyLooksLikeItsCurve() {
        assertKeysLookLikeCurves(chart(List.of(Scheme.MAM), 0, 1, 2, 5, 10, 20, 50), Set.of(Tag.Kind.BUFFER), 7);
    }

    @Test
    void soDoDesignsThatAreNamedAfterTheirBuffers() {
        Scenario scenario = ScenarioFormat.parse("""
                {schemes: ['mam'], name: '0 mM', parameters: {bufferMolarity: 0}, ber: {sequenceCount: 1, sequenceLength: 16, rates: [0.5, 1]},
                 compare: [{name: '5 mM', parameters: {bufferMolarity: 5}}, {name: '20 mM', parameters: {bufferMolarity: 20}}]}""");
        Panel panel = new BerQuestion()
                .answer(scenario, new DirectSource(Purpose.FIGURE))
                .figure()
                .panels()
                .get(0);
        assertKeysLookLikeCurves(panel, Set.of(Tag.Kind.values()), 3);
    }

    @Test
    void aBufferHasItsMarkerWhateverElseIsDrawn() {
        Panel timing = TimingCharts.timing(TimingStudy.of(Scenario.DEFAULT.parameters()))
                .panels()
                .get(0);
        Set<String> meanings = Stream.of(chart(THREE, 20), chart(THREE, 0, 20), chart(THREE, 5, 7), timing)
                .flatMap(panel -> panel.legend().stream())
                .filter(key -> key.tag().kind() == Tag.Kind.BUFFER)
                .map(key -> key.label() + " " + key.glyph())
                .collect(Collectors.toSet());
        assertThat(meanings).containsExactlyInAnyOrder("0 mM RING", "5 mM TRIANGLE", "7 mM DIAMOND", "20 mM SQUARE");
        assertThat(timing.legend()).anyMatch(key -> key.label().startsWith("Lower can pass upper"));
    }

    @Test
    void hidingASchemeLeavesItsShareOfALineToTheOthers() {
        Panel panel = without(chart(THREE, 0), Scheme.OOK);
        assertThat(panel.marks(Mark.Line.class)
                        .map(line -> line.pen().turn() + "/" + line.pen().turns()))
                .containsExactly("0/2", "1/2");
        assertThat(without(panel, Scheme.MAM).marks(Mark.Line.class).map(Mark.Line::pen))
                .containsExactly(Pen.of(Scheme.MEM));
    }

    @Test
    void labelsFollowWhatIsInView() {
        Panel panel = chart(THREE, 0, 20);
        assertThat(labels(without(panel, Scheme.OOK))).containsExactly("0 mM: MAM ≈ MEM", "20 mM: MAM ≈ MEM");
        assertThat(labels(panel.withAxes(panel.x().between(1, 2), panel.y()))).hasSize(2);
        assertThat(labels(without(panel, Scheme.OOK, Scheme.MAM, Scheme.MEM))).isEmpty();
    }

    @Test
    void anExportHasNoPointAtTheSlidersRate() {
        BerPoint own = new BerPoint(Scheme.MAM, 20, Scenario.DEFAULT.rate(), 0.01, Optional.empty(), false);
        Panel window = BerCharts.present(Scenario.DEFAULT, points(List.of(Scheme.MAM), 20), List.of(own), List.of());
        assertThat(Readout.at(window, own.rate(), 0.01).x()).isEqualTo(own.rate());
        assertThat(Readout.at(Figure.of(window).forPrint().panels().get(0), own.rate(), 0.01)
                        .x())
                .isEqualTo(0.4);
    }
}
