package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Curve;

/** The distance, a scale and an offset, for a pH trace whose noise alternates about the truth. */
class ProfileLikelihoodTest {
    private static final Scenario SCENARIO = Samples.scenario("bits=10", "bitDuration=5");
    private static final int POINTS = 100;
    private static final double[] TIMES =
            IntStream.rangeClosed(1, POINTS).mapToDouble(i -> 0.1 * i).toArray();

    private final double[] signal = Prediction.of(SCENARIO, Scheme.OOK, data(new double[POINTS]), TIMES);
    private final FitProblem problem = FitProblem.of(
            SCENARIO,
            new FitRequest(
                    data(IntStream.range(0, POINTS)
                            .mapToDouble(i -> signal[i] + (i % 2 == 0 ? 0.01 : -0.01))
                            .toArray()),
                    Scheme.OOK,
                    List.of(Parameter.DISTANCE),
                    List.of(Calibration.Term.SCALE, Calibration.Term.OFFSET)));
    private final FitVariable distance = problem.variables().get(0);
    private final Evaluation optimum =
            problem.evaluate(FitPoint.of(problem.variables(), FitVariable::initialCoordinate), FitProblem.ALL_FIXED);
    private final ProfileLikelihood likelihood = new ProfileLikelihood(problem, optimum, Set.of());

    private static Dataset data(double[] values) {
        return new Dataset("trace", Observed.PH, "pH", new Curve(TIMES, values), Calibration.NONE);
    }

    /** A point at a multiple of the best distance, whose χ² is said to be higher by so much. */
    private Evaluation at(double factor, double riseInChiSquared) {
        double noiseVariance = optimum.sumOfSquares() / (POINTS - 3);
        return new Evaluation(
                optimum.point().plus(distance, Math.log(factor)),
                optimum.residuals(),
                optimum.sumOfSquares() + riseInChiSquared * noiseVariance);
    }

    /** The interval runs from a half to twice the best value, and 2 ln n is 9.21. */
    @ParameterizedTest
    @CsvSource({
        "UPPER, 21, 9.1, false",
        "UPPER, 21, 9.3, true",
        "UPPER, 19, 9.1, true",
        "LOWER, 0.049, 9.1, false",
        "LOWER, 21, 9.1, true"
    })
    void anEndIsOpenIfAValueTenTimesBeyondItFitsWithinTwoLnN(Side side, double factor, double rise, boolean closed) {
        ConfidenceInterval interval = new ConfidenceInterval(
                distance,
                new ConfidenceInterval.End(at(0.5, 3.9), true, List.of(optimum)),
                new ConfidenceInterval.End(at(2, 3.9), true, List.of(optimum)));
        assertThat(likelihood
                        .widenEnd(interval, side, List.of(at(factor, rise)))
                        .closed())
                .isEqualTo(closed);
    }

    @Test
    void aScaleAndAnOffsetAreCorrelatedAsInAStraightLine() {
        double squares = Arrays.stream(signal).map(value -> value * value).sum();
        assertThat(likelihood.correlation(
                        problem.variables().get(1), problem.variables().get(2)))
                .isCloseTo(-Arrays.stream(signal).sum() / Math.sqrt(POINTS * squares), within(1e-6));
    }
}
