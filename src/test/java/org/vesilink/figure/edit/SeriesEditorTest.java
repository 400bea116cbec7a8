package org.vesilink.figure.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.ChartEdits;

class SeriesEditorTest {
    private static final Axis AXIS = Axis.linear(Quantity.TIME, 0, 1);
    private static final double[] VALUES = {0, 1};
    private static final Pen PEN = Pen.solid(Ink.OOK);
    private static final Tag DESIGN = new Tag(Tag.Kind.DESIGN, "Late window");
    private static final Tag OOK = Tag.of(Scheme.OOK);

    /** Its one key reads "Late window: OOK", and its curve's buffer has no key. */
    private static final Panel COMPARED = new Panel(
            Topic.BER,
            AXIS,
            AXIS,
            List.of(new Mark.Line(Series.of(DESIGN, Tag.buffer(20)), PEN, VALUES, VALUES)),
            List.of(new Key(DESIGN, PEN, Key.Swatch.LINE, Glyph.DOT, Optional.of(OOK))));

    private static Panel edited(Panel panel, ChartEdits edits) {
        return new SeriesEditor(edits, List.of(panel)).edited(panel);
    }

    private static Panel renamed(Panel panel, String name) {
        return edited(panel, ChartEdits.NONE.withName(name, Optional.of("New")));
    }

    @ParameterizedTest
    @CsvSource({"late window, 'New: OOK'", "ook, 'Late window: New'", "'Late window: OOK', New"})
    void eitherPartOfAKeyOrTheWholeMatches(String name, String label) {
        assertThat(renamed(COMPARED, name).legend()).extracting(Key::label).containsExactly(label);
        assertThat(edited(COMPARED, ChartEdits.NONE.withHidden(name, true)).marks())
                .isEmpty();
    }

    @Test
    void anotherNameHidesNothing() {
        assertThat(edited(COMPARED, ChartEdits.NONE.withHidden("MAM", true))).isEqualTo(COMPARED);
    }

    @Test
    void aSeriesWithoutAKeyCanBeRenamedToo() {
        assertThat(renamed(COMPARED, "20 mM").marks()).extracting(Mark::name).containsExactly("Late window, New");
    }

    @Test
    void aNewNameReachesLanesTextsMapsAndInsets() {
        Mark.Cell cell = new Mark.Cell(0, 0, 0, 0, 0, List.of(Key.of(Scheme.OOK)), List.of());
        List<Mark> marks = List.of(
                new Mark.Text(Series.of(OOK), "OOK", Ink.OOK, 0, 0, Mark.Align.START),
                new Mark.Cells(Series.NONE, "BER", VALUES, VALUES, List.of(cell), Optional.empty()));
        Panel panel = new Panel(Topic.SWEEP, AXIS, AXIS.withLanes(List.of("OOK", "MAM")), marks, List.of());
        Panel edited = renamed(panel.withInset(COMPARED), "OOK");
        assertThat(edited.y().lanes()).containsExactly("New", "MAM");
        assertThat(edited.marks(Mark.Text.class)).extracting(Mark.Text::text).containsExactly("New");
        assertThat(edited.cells().orElseThrow().cells().get(0).winners())
                .extracting(Key::label)
                .containsExactly("New");
        assertThat(edited.inset().orElseThrow().legend()).extracting(Key::label).containsExactly("Late window: New");
    }

    @Test
    void aWordOfTheTitleIsNotRenamedWithACurveThatIsNoSchemeOrDesign() {
        Panel panel = COMPARED.withTitle("Threshold and level").plus(List.of(), List.of(Key.line("Threshold", PEN)));
        assertThat(renamed(panel, "Threshold").title()).isEqualTo("Threshold and level");
    }
}
