package org.vesilink.ui.chain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vesilink.coding.Codebook;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.session.Workbench;

class ChainViewModelTest {
    @Test
    void anOwnCodebookComesBackAfterAnotherCodeWasTried() {
        Scenario mine = ScenarioFormat.parse("{'code': {'words': {'0': '000', '1': '101'}}}");
        Workbench bench = Workbench.of(mine, new SteppedService().service);
        ChainViewModel chain = new ChainViewModel(bench);
        chain.code.set("bch-7-4");
        chain.code.set(Codebook.OWN);
        assertThat(bench.scenario()).isEqualTo(mine);
    }
}
