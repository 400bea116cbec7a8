package org.vesilink.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.session.Workbench;

class BerPanelTest {
    @Test
    void aStudyThatIsOnItsWayIsNotTakenForOneWhoseSchemesCannotRun() {
        SteppedService steps = new SteppedService();
        Workbench bench = Workbench.of(Scenario.DEFAULT, steps.service);
        BerPanel chart = new BerPanel(bench, scenario -> List.of(20.0));
        BerPoint otherBuffer = new BerPoint(Scheme.OOK, 0, 1, 0.1, Optional.empty(), false);
        List<String> notes = new ArrayList<>();
        bench.results().study().run(Scenario.DEFAULT, (progress, partial) -> {
            BerStudy begun = new BerStudy(List.of(otherBuffer), List.of(), List.of());
            partial.accept(begun);
            steps.deliver();
            notes.add(chart.panel(List.of()).note());
            return begun;
        });
        steps.work.removeLast().run();
        steps.deliver();

        assertThat(notes).containsExactly("Computing…");
        assertThat(chart.panel(List.of()).note()).startsWith("None of the chosen schemes can run");
    }
}
