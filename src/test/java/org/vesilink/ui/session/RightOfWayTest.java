package org.vesilink.ui.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.vesilink.support.InputException;
import org.vesilink.support.Parallel;

/** Work that gives way goes on when the urgent work ends, however that ends. */
class RightOfWayTest {
    private final RightOfWay way = new RightOfWay();

    @Test
    void otherWorkWaitsUntilTheUrgentWorkHasEnded() throws InterruptedException {
        Thread other = Parallel.daemons("other").newThread(way::giveWay);
        assertThatThrownBy(() -> way.take(() -> {
                    other.start();
                    while (other.isAlive() && other.getState() != Thread.State.WAITING) {
                        Thread.onSpinWait();
                    }
                    throw new InputException(other.isAlive() ? "it waits" : "it went on");
                }))
                .hasMessage("it waits");
        other.join(10_000);
        assertThat(other.isAlive()).isFalse();
    }
}
