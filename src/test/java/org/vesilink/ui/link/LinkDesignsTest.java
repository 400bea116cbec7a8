package org.vesilink.ui.link;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Workbench;

class LinkDesignsTest {
    @Test
    void aDesignPlaysUnderAnotherOnTheSameClock() {
        SteppedService steps = new SteppedService();
        Workbench bench = Workbench.of(
                ScenarioFormat.parse(
                        "{'bits': '0110', 'compare': [{'name': 'Slow', 'schemes': ['mam'], 'parameters': {'bitDuration': 4}}]}"),
                steps.service);
        LinkViewModel link = new LinkViewModel(bench);
        bench.display().page.set(Page.LINK);
        link.second.set("Slow\nmam");
        steps.finishAll();
        link.position.set(3);

        assertThat(link.length()).isEqualTo(8);
        assertThat(link.play.get().orElseThrow().runs())
                .extracting(run -> run.name() + " at bit " + link.position(run))
                .containsExactly("OOK at bit 3.0", "Slow: MAM at bit 1.5");
    }
}
