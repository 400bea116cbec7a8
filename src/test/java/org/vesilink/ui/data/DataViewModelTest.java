package org.vesilink.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.ui.ScriptedPrompts;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.session.Workbench;

/** The Data tab's imports and fits, without a window. */
class DataViewModelTest {
    private static final String TRACE = "Time (s),pH\n0,6.4\n2,6.1\n4,5.9\n6,5.8\n8,5.75\n";
    private static final Scenario START = Samples.scenario("bits=10", "bitDuration=10")
            .withBer(BerSettings.STANDARD.withRates(List.of(0.5)).withSequences(new Sequences(1, 20, 1, List.of())));

    private final SteppedService steps = new SteppedService();
    private final Workbench bench = Workbench.of(START, steps.service);
    private final DataViewModel model = new DataViewModel(bench, new ScriptedPrompts());

    private void importCells(String cells) {
        model.importer.paste(cells);
        steps.finishAll();
        model.importer.add();
        steps.finishAll();
    }

    private void startFit() {
        importCells(TRACE);
        model.varied.set(List.of(Parameter.BUFFER_MOLARITY));
        model.run();
    }

    private void finishFit() {
        startFit();
        steps.finishAll();
        assertThat(model.fit.get()).isPresent();
    }

    private void changeThePumpRate() {
        bench.session().edit(scenario -> scenario.with(Parameter.PUMP_RATE, 123));
    }

    private void assertApplyChangesNothing() {
        Scenario before = bench.scenario();
        model.apply();
        assertThat(bench.scenario()).isEqualTo(before);
        assertThat(model.fit.get()).isEmpty();
    }

    @Test
    void importsOfOneNameAreAllKept() {
        importCells("Time (s),pH\n0,7.1\n1,6\n");
        importCells("Time (s),pH\n0,7.2\n1,6\n");
        importCells("Time (s),pH\n0,7.3\n1,6\n");
        List<Dataset> kept = bench.scenario().data();
        assertThat(kept).extracting(data -> data.points().y()[0]).containsExactly(7.1, 7.2, 7.3);
        assertThat(kept).extracting(Dataset::name).doesNotHaveDuplicates();
        assertThat(model.data(bench.scenario())).as("the data in view").contains(kept.get(2));
    }

    @Test
    void aCurrentFitIsApplied() {
        finishFit();
        double fitted = model.fit.get().orElseThrow().estimates().get(0).value();
        model.apply();
        assertThat(bench.scenario().parameters().number(Parameter.BUFFER_MOLARITY))
                .isEqualTo(fitted)
                .isNotEqualTo(START.parameters().number(Parameter.BUFFER_MOLARITY));
    }

    @Test
    void aFitIsComparedWithThePresentVesicleAndLeavesIt() {
        finishFit();
        double fitted = model.fit.get().orElseThrow().estimates().get(0).value();
        model.compare();
        Scenario after = bench.scenario();
        assertThat(after.parameters()).isEqualTo(START.parameters());
        assertThat(after.designs().get(0).overlay().applyTo(after).parameters().number(Parameter.BUFFER_MOLARITY))
                .isEqualTo(fitted);
    }

    @Test
    void aPointThatIsLeftOutStaysInTheDataAndTheFitRunsAgain() {
        finishFit();
        double before = model.fit.get().orElseThrow().rms();
        model.leaveOut("pH", 2);
        steps.finishAll();
        assertThat(model.fit.get().orElseThrow().rms()).isNotEqualTo(before);
        assertThat(bench.scenario().data().get(0).points().x()).hasSize(5);
        model.restorePoints();
        assertThat(bench.scenario().data().get(0).leftOut()).isEmpty();
    }

    @Test
    void aFitCannotUndoALaterEdit() {
        finishFit();
        changeThePumpRate();
        assertApplyChangesNothing();
    }

    @Test
    void aFitCannotUndoAnEditMadeWhileItRan() {
        startFit();
        changeThePumpRate();
        steps.finishAll();
        assertApplyChangesNothing();
    }

    @Test
    void aFitOfAnotherSchemeIsNotApplied() {
        finishFit();
        model.scheme.set(Scheme.MAM.key());
        assertApplyChangesNothing();
    }

    @Test
    void aFitOfOtherDataIsNotApplied() {
        model.together.set(false);
        importCells("Time (s),Protons\n0,1\n1,2\n");
        finishFit();
        model.chosen.set("Protons");
        assertApplyChangesNothing();
    }

    @Test
    void aFitIsNotAppliedWhileANewOneRuns() {
        finishFit();
        model.varied.set(List.of(Parameter.PUMP_RATE));
        model.run();
        assertApplyChangesNothing();
    }
}
