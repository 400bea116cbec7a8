package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final StringWriter err = new StringWriter();
    private long seconds;
    private final ProgressLine line = new ProgressLine(new PrintWriter(err), () -> seconds * 1_000_000_000);

    private void reportAt(long time, double fraction) {
        seconds = time;
        line.report(fraction);
    }

    private String drawnAt(long time) {
        seconds = time;
        err.getBuffer().setLength(0);
        line.draw();
        return err.toString().strip();
    }

    @Test
    void theTimeLeftComesWithTheFirstReportAndCountsDown() {
        reportAt(2, 0.002);
        assertThat(drawnAt(2)).endsWith("0%, about 17 min left");
        assertThat(drawnAt(960)).endsWith("0%, about 40 s left");
    }

    @Test
    void aSlowStartIsForgotten() {
        reportAt(10, 0.01);
        reportAt(20, 0.34);
        assertThat(drawnAt(20)).endsWith("34%, about 20 s left");
    }

    @Test
    void anOverdueEndMovesOn() {
        reportAt(5, 0.5);
        assertThat(drawnAt(30)).endsWith("50%, about 30 s left");
    }

    @Test
    void aForecastServesUntilThePaceIsSeen() {
        line.expect(Duration.ofMinutes(4));
        assertThat(err.toString()).isEmpty();
        assertThat(drawnAt(1)).endsWith("0%, about 4 min left");
        reportAt(30, 0.75);
        assertThat(drawnAt(30)).endsWith("75%, about 25 s left");
    }

    @Test
    void moreThanFiveMinutesAreAnnouncedWithoutABar() {
        line.expect(Duration.ofMinutes(12));
        line.close();
        assertThat(err.toString().lines()).containsExactly("vesilink: this will take about 12 min.");
    }
}
