package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CtrlCTest {
    @Test
    void aSearchThatIsStoppedBeforeAnyDesignHasTheSameExitCode() {
        Thread.currentThread().interrupt();
        Run run = Run.of("optimize");
        assertThat(run.err()).contains("stopped before its first result");
        assertThat(run.exit()).isEqualTo(130);
    }

    @Test
    void anInterruptThatTheWorkMissedDoesNotReachTheOutput() {
        CtrlC.cancels(() -> {
            Thread.currentThread().interrupt();
            return "finished";
        });
        assertThat(Thread.interrupted()).isFalse();
    }
}
