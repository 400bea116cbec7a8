package org.vesilink.ui.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;

/** Undo and redo for the chart edits alone. The export dialog shows nothing else, so it must take back nothing else. */
final class ChartHistory {
    final BooleanProperty canUndo = new SimpleBooleanProperty();
    final BooleanProperty canRedo = new SimpleBooleanProperty();
    private final Session session;
    private final Deque<Map<ChartName, ChartEdits>> past = new ArrayDeque<>();
    private final Deque<Map<ChartName, ChartEdits>> future = new ArrayDeque<>();
    private Map<ChartName, ChartEdits> present;

    ChartHistory(Session session) {
        this.session = session;
        present = session.scenario().charts();
        Watch.later(this::record, session.scenarioProperty());
    }

    private void record() {
        if (!present.equals(session.scenario().charts())) {
            past.push(present);
            future.clear();
            present = session.scenario().charts();
            changed();
        }
    }

    void clear() {
        past.clear();
        future.clear();
        changed();
    }

    void undo() {
        travel(past, future);
    }

    void redo() {
        travel(future, past);
    }

    private void travel(Deque<Map<ChartName, ChartEdits>> from, Deque<Map<ChartName, ChartEdits>> to) {
        if (!from.isEmpty()) {
            to.push(present);
            present = from.pop();
            session.replace(session.scenario().withCharts(present));
            changed();
        }
    }

    private void changed() {
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }
}
