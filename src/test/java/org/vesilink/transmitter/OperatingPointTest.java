package org.vesilink.transmitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.solvers.LaguerreSolver;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameters;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;

class OperatingPointTest {
    private static OperatingPoint of(String... settings) {
        return new Modulator(Samples.parameters(settings)).operatingPoint();
    }

    @Test
    void theEquilibriumIsThePositiveRootOfThePapersQuartic() {
        Vesicle v = Vesicle.of(Parameters.DEFAULTS);
        // In units of K: (b − a·x)(x³ + 1) − drain·x³ = 0.
        double a = v.protonLeak() * 5e-3;
        double b = 700 + v.protonLeak() * 3.98e-4;
        double drain = 3000 * 300 / 300.013;
        List<Complex> positive = Arrays.stream(
                        new LaguerreSolver(1e-13).solveAllComplex(new double[] {b, -a, 0, b - drain, -a}, 1))
                .filter(root -> Math.abs(root.getImaginary()) < 1e-9 && root.getReal() > 0)
                .toList();
        assertThat(positive).hasSize(1);
        assertThat(of().equilibrium()).isCloseTo(5e-3 * positive.get(0).getReal(), within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({
        "1, midpoint",
        "2, midpoint",
        "2.2, curvature",
        "6.5, curvature",
        "7, midpoint",
        "5000, midpoint",
        "inf, midpoint"
    })
    void autoFallsBackAndSaysSo(String n, String rule) {
        OperatingPoint point = of("hillCoefficient=" + n);
        assertThat(point.rule()).isEqualTo(rule);
        assertThat(point.remark().contains("falls back")).isEqualTo(rule.equals("midpoint"));
    }

    @Test
    void aHardThresholdNeedsNoDeloading() {
        Modulator modulator = new Modulator(Samples.parameters("hillCoefficient=inf"));
        assertThat(modulator.operatingPoint().threshold()).hasValue(5e-3);
        assertThat(of("hillCoefficient=inf", "threshold=curvature").threshold()).hasValue(5e-3);
        assertThat(modulator.deloadTime()).isZero();
        assertThat(modulator.supports(Scheme.MEM)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "pumpRate=1, bits=1, too weak",
        "threshold=1, bits=1, outside",
        "threshold=curvature, hillCoefficient=8, no root",
        "hillCoefficient=inf, pumpRate=100, do not switch",
        "loadTime=max, bitDuration=1, not shorter"
    })
    void withoutAUsableTimingOnlyMamAndMemAreUnavailable(String first, String second, String reason) {
        Transmission transmission = Transmission.of(Samples.scenario(first, second));
        assertThat(transmission.traces()).extracting(Trace::scheme).containsExactly(Scheme.OOK, Scheme.OOK_GI);
        assertThat(transmission.warnings()).singleElement().asString().contains("MAM and MEM are unavailable", reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"pumpRate=700", "pumpRate=5000", "initialCargo=1", "ambientProtons=pH 5", "bufferMolarity=0"})
    void aHardThresholdAgreesWithAVerySteepCurve(String setting) {
        Trace hard = Transmission.of(Samples.scenario(setting, "hillCoefficient=inf"), 1)
                .traces()
                .get(0);
        Trace steep = Transmission.of(Samples.scenario(setting, "hillCoefficient=1e6"), 1)
                .traces()
                .get(0);
        assertThat(steep.received()).containsExactly(hard.received(), within(1e-4 * hard.received()[16]));
        assertThat(steep.protons()).containsExactly(hard.protons(), within(2e-7));
    }
}
