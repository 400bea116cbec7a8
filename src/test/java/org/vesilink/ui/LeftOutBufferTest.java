package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesilink.ui.results.ReadoutViewModel;

class LeftOutBufferTest extends BenchFixture {
    @Test
    void theReadoutSaysThatTheStudyLeavesOutTheBufferAndOffersToFollowIt() {
        ReadoutViewModel readout = new ReadoutViewModel(bench);
        bench.session().edit(scenario -> scenario.withBer(scenario.ber().withBuffers(List.of(20.0))));
        change();
        steps.finishAll();
        assertThat(readout.noticesProperty().get()).anyMatch(notice -> notice.contains("own buffer of 7 mM"));
        readout.followBuffer();
        steps.finishAll();
        assertThat(bench.scenario().studyBuffers()).containsExactly(0.0, 7.0);
        assertThat(readout.noticesProperty().get()).noneMatch(notice -> notice.contains("own buffer"));
    }
}
