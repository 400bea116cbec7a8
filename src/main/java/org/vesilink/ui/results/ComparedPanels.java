package org.vesilink.ui.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.DesignStyle;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.Memo;

/** One chart with the compared designs drawn into it. A design's panel is made once for each of its results. */
public final class ComparedPanels<T> {
    private final Function<Compared<T>, Panel> draw;
    private final Map<Integer, Memo<Panel>> byDesign = new HashMap<>();
    private final Memo<Panel> merged = new Memo<>();

    /** @param draw draws the chart for one design alone */
    public ComparedPanels(Function<Compared<T>, Panel> draw) {
        this.draw = draw;
    }

    public Panel merge(Panel own, Scenario scenario, List<Compared<T>> designs) {
        if (designs.isEmpty()) {
            return own;
        }
        List<Compared<Panel>> panels = new ArrayList<>();
        for (Compared<T> design : designs) {
            Memo<Panel> memo = byDesign.computeIfAbsent(design.index(), index -> new Memo<>());
            panels.add(design.with(memo.get(List.of(design), () -> draw.apply(design))));
        }
        return merged.get(
                List.of(own, DesignStyle.ownKey(scenario), scenario.studyBuffers(), panels),
                () -> ComparisonCharts.merge(own, scenario, panels));
    }
}
