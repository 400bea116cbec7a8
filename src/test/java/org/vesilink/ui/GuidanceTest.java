package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Tag;
import org.vesilink.io.Example;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.controls.ParameterViewModel;
import org.vesilink.ui.design.DesignViewModel;
import org.vesilink.ui.results.OverviewViewModel;
import org.vesilink.ui.results.ReadoutViewModel;
import org.vesilink.ui.session.FieldViewModel;

/** What helps a user to read and compare results, without a window. */
class GuidanceTest extends BenchFixture {

    @Test
    void theFieldThatWasJustChangedIsMarkedWhenThereIsNoResult() {
        ParameterViewModel rate = new ParameterViewModel(bench, Parameter.SYMPORTER_RATE);
        ParameterViewModel radius = new ParameterViewModel(bench, Parameter.VESICLE_RADIUS);
        type(rate.field, "1e7");
        type(radius.field, "1000");
        steps.finishAll();
        assertThat(radius.field.troubleProperty().get())
                .contains("Symporter rate")
                .doesNotContain("symporterRate");
        assertThat(rate.field.troubleProperty().get()).isEmpty();
    }

    @Test
    void theBerChartReachesThePresentSettingUnlessTheRatesAreFixed() {
        FigureViewModel figure = new OverviewViewModel(bench).figure;
        Function<Class<? extends Mark>, Mark> mam = kind -> figure.figure()
                .panels()
                .get(5)
                .marks(kind)
                .filter(mark -> mark.series().tags().contains(Tag.of(Scheme.MAM)))
                .reduce((a, b) -> b)
                .orElseThrow();
        bench.session().replace(Samples.scenario("bitDuration=20"));
        steps.finishAll();
        double own = bench.results()
                .summary()
                .reception()
                .own()
                .value()
                .orElseThrow()
                .entry(Scheme.MAM)
                .orElseThrow()
                .performance()
                .ber();
        assertThat(((Mark.Dots) mam.apply(Mark.Dots.class)).y()).containsExactly(own);
        assertThat(figure.figure().panels().get(5).marks(Mark.Line.class))
                .as("the stretch beyond the cliff")
                .anyMatch(line -> line.name().equals("MAM, 20 mM") && line.x()[0] <= 0.05 && line.y()[0] >= own);
        bench.session().edit(scenario -> scenario.withBer(scenario.ber().withRates(List.of(1.0, 2.0))));
        steps.finishAll();
        assertThat(((Mark.Dots) mam.apply(Mark.Dots.class)).y()).containsExactly(own);
        assertThat(((Mark.Line) mam.apply(Mark.Line.class)).x()).containsExactly(1, 2);
    }

    @Test
    void aPinNamesWhatDiffersAndTheReadOutHasBeforeAndAfter() {
        ReadoutViewModel readout = new ReadoutViewModel(bench);
        bench.pin();
        change();
        steps.finishAll();
        assertThat(Comparisons.ownName(bench.scenario())).isEqualTo("Buffer molarity 7 mM");
        assertThat(readout.designsProperty().get()).singleElement().satisfies(line -> {
            assertThat(line.key().label()).isEqualTo("Paper's values: 20 mM");
            assertThat(line.errorRates()).contains("OOK 0.0718");
        });
        assertThat(readout.tilesProperty().get().get(4).value()).isNotEqualTo("0.0718");
    }

    @Test
    void designsSettingsSurviveARestart() {
        new DesignViewModel(bench);
        Map<String, String> left = new HashMap<>(bench.display().settings.kept());
        left.putAll(Map.of(
                "x", "distance", "xFrom", "1.0E-6", "xTo", "3.0E-6", "y", "", "metric", "maxRate", "xLog", "false"));
        bench.display().settings.restore(left);
        assertThat(bench.display().settings.kept()).isEqualTo(left);
    }

    @Test
    void aControlThatResetAllWouldMissIsRefused() {
        assertThatThrownBy(() -> FieldViewModel.of(new SimpleObjectProperty<>("x"), text -> text, text -> text))
                .hasMessageContaining("Reset all");
    }

    @Test
    void everyExampleRunsAndDiffersFromTheDefaults() {
        for (Example example : Example.values()) {
            assertThat(example.scenario()).isNotEqualTo(Scenario.DEFAULT);
            assertThat(Transmission.of(example.scenario()).traces())
                    .hasSameSizeAs(example.scenario().schemes());
        }
        assertThat(Transmission.of(Example.CARGO_RUNS_OUT.scenario()).warnings())
                .anyMatch(warning -> warning.contains("runs out"));
    }

    @Test
    void aBitLongerThanTheStudysStillSaysThatTheCargoRunsOut() {
        ReadoutViewModel readout = new ReadoutViewModel(bench);
        bench.session().edit(scenario -> scenario.with(Parameter.BIT_DURATION, 20));
        steps.finishAll();
        assertThat(readout.noticesProperty().get()).singleElement().asString().contains("cargo runs out");
    }
}
