package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.support.Curve;
import org.vesilink.support.Progress;

/** A fitted vesicle's BER against rate. */
class PredictedBerTest {
    private static final BerSettings SMALL = BerSettings.STANDARD.withSequences(new Sequences(2, 20, 1, List.of()));
    private static final Scenario FITTED = Samples.scenario("schemes=ook,mam").withBer(SMALL);

    private static List<BerPoint> outlook(Scenario fitted, Scenario... extremes) {
        double[] any = {1, 2, 3};
        Dataset data = new Dataset("trace", Observed.PH, "", new Curve(any, any), Calibration.NONE);
        FitRequest request = new FitRequest(data, Scheme.OOK, List.of(Parameter.BUFFER_MOLARITY), List.of());
        Fit fit = new Fit(
                request, fitted, List.of(new FittedSet(data, 0, List.of())), List.of(), List.of(extremes), List.of());
        return PredictedBer.of(fit, Progress.NONE).points();
    }

    private static double ber(BerPoint like, double buffer) {
        return BerStudy.of(FITTED.withBer(SMALL.withRates(List.of(like.rate())).withBuffers(List.of(buffer))))
                .point(like.scheme(), buffer, like.rate())
                .orElseThrow()
                .ber();
    }

    private static double slowest(List<BerPoint> points) {
        return points.stream().mapToDouble(BerPoint::rate).min().orElseThrow();
    }

    @Test
    void eachBandSpansTheExtremesAtItsOwnSchemeAndRate() {
        Scenario fitted = FITTED.withBer(SMALL.withRates(List.of(0.4, 0.8)));
        assertThat(outlook(
                        fitted, fitted.with(Parameter.BUFFER_MOLARITY, 5), fitted.with(Parameter.BUFFER_MOLARITY, 40)))
                .hasSize(4)
                .allSatisfy(point -> assertThat(List.of(
                                point.bounds().low(),
                                point.ber(),
                                point.bounds().high()))
                        .containsExactly(ber(point, 5), ber(point, 20), ber(point, 40)));
    }

    @Test
    void theRatesGoDownByDecadesOnlyUntilTheLinkWorks() {
        double usual = Collections.min(SMALL.rates());
        Scenario sluggish = FITTED.with(Parameter.BUFFER_MOLARITY, 50);
        assertThat(slowest(outlook(FITTED))).isEqualTo(usual);
        assertThat(slowest(outlook(sluggish))).isCloseTo(usual / 10, withinPercentage(0.1));
        assertThat(slowest(outlook(
                        FITTED.withSettings(Map.of("pumpRate", "0", "cargoPermeability", "0", "symporterRate", "0")))))
                .isCloseTo(usual / 100, withinPercentage(0.1));
    }
}
