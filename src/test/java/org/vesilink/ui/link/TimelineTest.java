package org.vesilink.ui.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.figure.chart.DetectionCharts;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Palette;
import org.vesilink.figure.paint.TextBoxes;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.PlayQuestion;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;

class TimelineTest {
    @ParameterizedTest
    @CsvSource({"720, 11.4", "740, 13.2", "1490, 20.2"})
    void twoHundredBitsStayReadable(double width, double em) {
        Transmission sent =
                Transmission.of(Scenario.DEFAULT.withBits("0110".repeat(50)).withSchemes(List.of(Scheme.OOK)));
        Particles particles = Particles.of(sent, sent.traces().get(0), 1, false);
        Look look = new Look(Palette.LIGHT, em, 2, 0.8);
        Box box = new Box(0, 0, width, 14 * em);
        int bits = TimelinePainter.bitsInView(box, look, Integer.MAX_VALUE);
        TextBoxes surface = new TextBoxes((text, size) -> 0.54 * size * text.length());
        new TimelinePainter(
                        surface,
                        look,
                        box,
                        new PlayQuestion.Run(
                                "OOK",
                                sent,
                                particles,
                                particles.detected(sent),
                                SignalCharts.protons(sent),
                                DetectionCharts.counts(Scheme.OOK, particles.detected(sent))),
                        100,
                        bits)
                .paint(110);
        assertThat(surface.faults(box)).isEmpty();
        assertThat(surface.texts())
                .contains("Sent 101–" + (100 + bits), "Proton threshold")
                .anyMatch(text -> text.startsWith("Count threshold"));
        assertThat(surface.texts().stream().filter(text -> text.matches("[01]")))
                .hasSizeGreaterThanOrEqualTo(bits + 10);
    }
}
