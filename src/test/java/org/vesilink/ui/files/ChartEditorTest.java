package org.vesilink.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.figure.edit.FigureEditor;
import org.vesilink.figure.edit.Remarks;
import org.vesilink.modulation.Modulator;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.Snapshot;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.SimulationService;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

class ChartEditorTest {
    private final Workbench bench = Workbench.of(Scenario.DEFAULT, SimulationService.threaded(Runnable::run));
    private final ChartEditorViewModel editor = new ChartEditorViewModel(bench);

    private void begin() {
        Figure figure =
                Figure.of(VesicleCharts.hill(new Modulator(bench.scenario().parameters())));
        editor.begin(Snapshot.of(figure, bench.scenario()));
    }

    @Test
    void undoTakesBackOnlyTheChartsEdits() {
        bench.session().edit(scenario -> scenario.with(Parameter.BUFFER_MOLARITY, 7));
        begin();
        assertThat(editor.history.canUndo.get()).isFalse();
        editor.title.text.set("Mine");
        editor.commit();
        bench.session().edit(scenario -> scenario.with(Parameter.BUFFER_MOLARITY, 9));
        editor.history.undo();
        editor.history.undo();
        assertThat(bench.scenario()).isEqualTo(Scenario.DEFAULT.with(Parameter.BUFFER_MOLARITY, 9));
        editor.history.redo();
        assertThat(editor.title.text.get()).isEqualTo("Mine");
    }

    @Test
    void anUnusedNameIsToldInTheEditorAloneAndCanBeForgotten() {
        ChartEdits kept = ChartEdits.NONE.withName("n = 3", Optional.of("Usual"));
        bench.session()
                .edit(scenario ->
                        scenario.withCharts(Map.of(ChartName.HILL, kept.withName("n = 7", Optional.of("Steep")))));
        begin();
        Remarks remarks = new Remarks();
        new FigureEditor(
                        Figure.of(VesicleCharts.hill(
                                new Modulator(bench.scenario().parameters()))),
                        Optional.empty())
                .edited(bench.scenario().charts(), remarks);
        assertThat(remarks.ofAxes()).isEmpty();
        assertThat(Wording.of(remarks.warnings().get(0))).startsWith("The name \"n = 7\" matches nothing");
        editor.forgetUnusedNames();
        assertThat(bench.scenario().charts()).isEqualTo(Map.of(ChartName.HILL, kept));
    }
}
