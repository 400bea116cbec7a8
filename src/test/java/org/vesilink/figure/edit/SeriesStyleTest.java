package org.vesilink.figure.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.question.BerQuestion;
import org.vesilink.question.NamedFigure;
import org.vesilink.question.Question;
import org.vesilink.question.Snapshot;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.SeriesStyle;

class SeriesStyleTest {
    private static Panel panel(Question question, String json) {
        Scenario scenario = ScenarioFormat.parse(json)
                .withSettings(Map.of("sequenceCount", "2", "sequenceLength", "30", "rates", "0.3,1"));
        assertThat(ScenarioFormat.parse(ScenarioFormat.write(scenario))).isEqualTo(scenario);
        return Snapshot.of(question, question.answer(scenario), Viewport.WHOLE)
                .figure()
                .panels()
                .get(0);
    }

    @Test
    void aCurveAndItsKeyTakeTheStyleUnderTheirDefaultNameAndNoOtherDoes() {
        Panel panel = panel(
                NamedFigure.TOTAL,
                "{charts: {total: {rename: {MAM: 'Ours'}, style: {mam: {colour: '#f00', line: 'dotted', marker: 'circle'}}}}}");
        Pen pen = Pen.solid(Ink.of(0xFF0000)).dashed(Pen.Dash.DOTTED);
        assertThat(panel.marks(Mark.Line.class)
                        .filter(line -> line.pen().equals(pen) && line.glyph().equals(Optional.of(Glyph.RING))))
                .extracting(Mark::name)
                .containsExactly("Ours");
        assertThat(panel.legend())
                .filteredOn(key -> key.pen().equals(pen) && key.swatch() == Key.Swatch.MARKED_LINE)
                .extracting(Key::label)
                .containsExactly("Ours");
    }

    @ParameterizedTest
    @EnumSource(SeriesStyle.Marker.class)
    void underALoneSchemeEachBuffersKeyLooksLikeItsCurve(SeriesStyle.Marker marker) {
        Panel panel = panel(
                new BerQuestion(),
                "{schemes: 'mam', charts: {ber: {style: {MAM: {colour: '#112233', line: 'dash-dot'}, '0 mM': {colour: '#445566', marker: '"
                        + marker.key() + "'}}}}}");
        assertThat(panel.marks(Mark.Line.class).map(line -> line.pen().ink().light()))
                .containsExactly(0x445566, 0x112233);
        panel.marks(Mark.Line.class)
                .forEach(line -> assertThat(panel.legend())
                        .anyMatch(key -> key.pen().equals(line.pen())
                                && line.glyph()
                                        .equals(Optional.of(key.glyph())
                                                .filter(glyph -> key.swatch() == Key.Swatch.MARKED_LINE))));
    }

    @Test
    void theLabelsInsideAPlotCanBeSwitchedOff() {
        assertThat(panel(new BerQuestion(), "{}").marks(Mark.Label.class)).isNotEmpty();
        assertThat(panel(new BerQuestion(), "{charts: {ber: {labels: false}}}").marks(Mark.Label.class))
                .isEmpty();
        assertThat(panel(NamedFigure.HILL, "{charts: {hill: {labels: false}}}").marks(Mark.Rules.class))
                .hasSize(3)
                .allMatch(rules -> rules.tag().isEmpty());
    }

    @Test
    void eachBatchHasABandOfItsOwnKind() {
        Panel panel = panel(
                NamedFigure.TOTAL,
                "{schemes: 'ook', bits: '01', parameters: {pumpSpread: 0.1}, compare: [{name: 'A', parameters: {pumpSpread: 0.2}}, {name: 'B', parameters: {pumpSpread: 0.3}}]}");
        assertThat(panel.marks(Mark.Ribbon.class).map(Mark.Ribbon::hatch))
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @Test
    void aStyleNeedsVersionFourAndABadOneIsRefusedByName() {
        assertThat(ScenarioFormat.write(ScenarioFormat.parse("{charts: {ber: {style: {MAM: {line: 'solid'}}}}}")))
                .contains("\"formatVersion\": 4");
        assertThatThrownBy(() -> ScenarioFormat.parse("{charts: {ber: {style: {MAM: {colour: 'blue'}}}}}"))
                .hasMessageContaining("charts.ber, colour: \"blue\"");
    }
}
