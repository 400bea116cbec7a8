package org.vesilink.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.DataCharts;
import org.vesilink.figure.edit.FigureEditor;
import org.vesilink.figure.edit.Remarks;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.format.Table;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/**
 * A figure that is ready for export, with all that lets it be edited and drawn again.
 *
 * @param computed all panels, with the measured data and without edits
 * @param table that of a fit or an optimum
 */
public record Snapshot(
        Figure computed, Scenario scenario, Optional<Question> question, Viewport viewport, Optional<Table> table) {
    public Snapshot {
        scenario = scenario.exported();
    }

    /** A figure as it stands, which carries only its scenario. */
    public static Snapshot of(Figure figure, Scenario scenario) {
        return new Snapshot(figure, scenario, Optional.empty(), Viewport.WHOLE, Optional.empty());
    }

    public static Snapshot of(Question question, Answer answer, Viewport viewport) {
        return new Snapshot(
                DataCharts.over(answer.figure(), answer.scenario()),
                answer.scenario(),
                Optional.of(question),
                viewport,
                answer.tableToKeep());
    }

    public Snapshot withCharts(Map<ChartName, ChartEdits> charts) {
        return new Snapshot(computed, scenario.withCharts(charts), question, viewport, table);
    }

    public Snapshot withViewport(Viewport value) {
        return new Snapshot(computed, scenario, question, value, table);
    }

    public FigureEditor editor() {
        return new FigureEditor(computed, question.flatMap(Question::chart));
    }

    /** As it is seen: edited, zoomed, and with only the panels and the series in view. */
    public Figure figure() {
        FigureEditor editor = new FigureEditor(viewport.withoutHidden(computed), editor().name());
        Figure whole = viewport.zoomed(editor.edited(scenario.charts(), new Remarks()));
        return viewport.panels().isEmpty() ? whole : whole.only(viewport.panels());
    }

    /** The names under which the panels in view can be edited. */
    public List<ChartName> charts() {
        FigureEditor editor = editor();
        return editor.charts().stream()
                .filter(chart -> editor.panelsOf(chart).stream().anyMatch(viewport::shows))
                .toList();
    }

    /** What is wrong with the edits of the panels in view. */
    public Remarks remarks() {
        Map<ChartName, ChartEdits> inView = new HashMap<>(scenario.charts());
        inView.keySet().retainAll(charts());
        Remarks remarks = new Remarks();
        editor().edited(inView, remarks);
        return remarks;
    }

    /** Refuses edits that the figure cannot show. */
    public void requireValid() {
        List<String> errors = remarks().errors();
        if (!errors.isEmpty()) {
            throw new InputException(errors.get(0));
        }
    }
}
