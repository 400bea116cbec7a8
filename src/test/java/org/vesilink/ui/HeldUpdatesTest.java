package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeldUpdatesTest {
    @Test
    void earlyResultsWaitAndKeepTheirOrder() {
        List<Integer> heard = new ArrayList<>();
        HeldUpdates updates = new HeldUpdates(Runnable::run);
        updates.execute(() -> heard.add(1));
        updates.execute(() -> heard.add(2));
        assertThat(heard).isEmpty();
        updates.release();
        updates.execute(() -> heard.add(3));
        assertThat(heard).containsExactly(1, 2, 3);
    }
}
