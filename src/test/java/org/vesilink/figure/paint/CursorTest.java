package org.vesilink.figure.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Readout;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.MessageQuestion;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Purpose;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.Transmission;

class CursorTest {
    private static final Look LOOK = new Look(Palette.LIGHT, 12, 1.5, 0.5);
    private static final Box ROOM = new Box(0, 0, 1060, 590);
    private static final Transmission SENT = Transmission.of(Scenario.DEFAULT);

    private static TextBoxes surface() {
        return new TextBoxes((text, size) -> 0.55 * size * text.length());
    }

    @Test
    void oneBoxHasTheValuesOfAllTimeChartsAndCoversNoneOfThem() {
        List<Plot> linked = List.of(
                new Plot(SignalCharts.protons(SENT), new Box(60, 30, 620, 200)),
                new Plot(SignalCharts.received(SENT), new Box(60, 260, 620, 370)),
                new Plot(SignalCharts.arrival(SENT), new Box(60, 430, 620, 540)));
        List<Plot> all = new ArrayList<>(linked);
        all.add(new Plot(VesicleCharts.hill(SENT.modulator()), new Box(700, 30, 1040, 150)));
        for (double x = 60; x <= 620; x += 35) {
            TextBoxes surface = surface();
            Box box = new CursorPainter(surface, LOOK, all, ROOM).paint(linked.get(1), linked, x, 300);
            assertThat(linked).noneMatch(plot -> plot.box().touches(box));
            assertThat(surface.texts()).containsOnlyOnce("OOK", "C_{in}", "$r$", "d$r$/d$t$");
            assertThat(surface.faults(box)).isEmpty();
        }
    }

    @Test
    void inALoneChartTheBoxKeepsOffThePointsThatItReads() {
        Plot plot = new Plot(SignalCharts.arrival(SENT), new Box(60, 20, 1040, 540));
        for (double x = 60; x <= 1040; x += 20) {
            Box box = new CursorPainter(surface(), LOOK, List.of(plot), ROOM).paint(plot, List.of(plot), x, 100);
            assertThat(plot.read(x, 100).entries())
                    .hasSize(4)
                    .noneMatch(entry -> box.contains(
                            plot.x(entry.point().x()), plot.y(entry.point().y())));
        }
    }

    @Test
    void anInsetIsReadOnItsOwnAxes() {
        Panel total = SignalCharts.receivedAtBuffers(List.of(SENT)).panels().get(0);
        Plot plot = new Plot(total, new Box(0, 0, 600, 400));
        assertThat(plot.under(200, 100, surface(), LOOK).read(200, 100).entries())
                .hasSize(4)
                .allMatch(entry -> entry.value().endsWith("/s"));
        assertThat(plot.under(500, 300, surface(), LOOK)).isEqualTo(plot);
    }

    @Test
    void aBitIsReadByItsNumber() {
        Scenario scenario = ScenarioFormat.parse("{schemes: ['mam']}");
        Panel counts = new MessageQuestion("Hello there", 1)
                .answer(scenario, new DirectSource(Purpose.FIGURE))
                .figure()
                .panels()
                .get(0);
        Readout.Reading reading = Readout.at(counts, 49.97, 0);
        assertThat(reading.heading()).isEqualTo("Bit 50");
        assertThat(reading.entries().get(0).point().x()).isCloseTo(49.5, within(1e-9));
    }

    @Test
    void anErrorRateIsReadWhereItWasComputed() {
        Panel panel = BerCharts.ber(
                List.of(
                        new BerPoint(Scheme.OOK, 0, 0.5, 0.01, Optional.empty(), false),
                        new BerPoint(Scheme.OOK, 0, 1, 0.2, Optional.empty(), false)),
                List.of());
        assertThat(Readout.at(panel, 0.9, 0.1).spoken()).isEqualTo("R = 1 bit/s; OOK, 0 mM 0.2");
    }
}
