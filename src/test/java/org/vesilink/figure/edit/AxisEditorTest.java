package org.vesilink.figure.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Topic;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.AxisEdits;

class AxisEditorTest {
    private static final Axis LINEAR = Axis.linear("Distance", "d", "µm", 0, 10);
    private static final Axis LOGARITHMIC = Axis.log("Distance", "d", "µm", 1, 10);
    private static final Axis PH = Axis.linear("Outside", "", "pH", 5, 8);
    private static final AxisEdits LOG = AxisEdits.NONE.withLog(Optional.of(true));

    private final Remarks remarks = new Remarks();

    private static AxisEdits from(double si) {
        return AxisEdits.NONE.withFrom(Optional.of(si));
    }

    /** The x axis of a sweep with one curve through these x. */
    private Axis edited(Axis axis, AxisEdits edits, double... x) {
        Mark curve = new Mark.Line(Series.NONE, Pen.solid(Ink.OOK), x, new double[x.length]);
        return new AxisEditor(new Panel(Topic.SWEEP, axis, LINEAR, List.of(curve), List.of()), true)
                .edited(edits, "x", remarks);
    }

    @Test
    void limitsAreConvertedFromSiUnits() {
        assertThat(edited(LINEAR, from(2e-6).withTo(Optional.of(4e-6)))).isEqualTo(LINEAR.between(2, 4));
        assertThat(edited(LINEAR, from(2e-6))).isEqualTo(LINEAR.between(2, 10));
        assertThat(remarks.warnings()).isEmpty();
    }

    @Test
    void aSweptPhIsGivenAsAConcentrationSoItsEndsAreSwapped() {
        assertThat(edited(PH, from(1e-4).withTo(Optional.of(1e-3)))).isEqualTo(PH.between(6, 7));
    }

    @Test
    void aMeasuredPhIsAPlainNumber() {
        AxisEditor editor = new AxisEditor(Panel.empty(Topic.FIT, LINEAR, PH, ""), false);
        assertThat(editor.unit()).isEqualTo(Unit.NONE);
        assertThat(editor.isReversed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1e-6})
    void aLogarithmicAxisRefusesZeroAndLess(double limit) {
        assertThat(edited(LOGARITHMIC, from(limit))).isEqualTo(LOGARITHMIC);
        assertThat(remarks.errors()).singleElement().asString().contains("x.from", "on a logarithmic axis");
    }

    /** 1000 mol/m³ is pH 0, and more is below 0. */
    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e4})
    void norDoesItTakeALimitThatIsZeroOrLessOnlyInItsOwnUnit(double concentration) {
        assertThat(edited(PH, LOG.withTo(Optional.of(concentration)))).isEqualTo(PH);
        assertThat(remarks.warnings()).singleElement().asString().contains("keeps its own range");
    }

    @Test
    void anAxisThatIsMadeLinearTakesZero() {
        assertThat(edited(LOGARITHMIC, from(0).withLog(Optional.of(false)))).isEqualTo(LINEAR);
    }

    @Test
    void anAxisThatIsMadeLogarithmicBeginsAtItsSmallestPositiveValue() {
        assertThat(edited(LINEAR, LOG, -1, 0, 0.5, 10)).isEqualTo(LINEAR.withScale(0.5, 10, true));
        assertThat(edited(LINEAR, LOG, 1e-30, 10).min())
                .as("six decades at most")
                .isEqualTo(1e-5);
        assertThat(edited(LINEAR, LOG, 0, 9, 10).min())
                .as("three without a low value")
                .isEqualTo(0.01);
    }

    @Test
    void oneLimitBeyondTheOtherEndIsNotUsed() {
        assertThat(edited(LINEAR, from(20e-6))).isEqualTo(LINEAR);
        assertThat(remarks.warnings()).singleElement().asString().contains("from 20 µm to 10 µm");
    }

    @Test
    void anAxisOfNamesTakesALabelButNoLimits() {
        Axis names = Axis.of(List.of("one", "two"));
        Optional<String> label = Optional.of("Names");
        assertThat(edited(names, AxisEdits.NONE.withLabel(label))).isEqualTo(names.withLabel(label));
        assertThat(remarks.warnings()).isEmpty();
        assertThat(edited(names, from(1))).isEqualTo(names);
        assertThat(remarks.warnings()).singleElement().asString().contains("lists names");
    }
}
