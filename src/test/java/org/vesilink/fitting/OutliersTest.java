package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutliersTest {
    /** Normal noise of size 1, whose first points are far off, each more than the one before. */
    private static double[] withFarPoints(int count, int far) {
        double[] residuals = noise(count, new Random(1));
        for (int point = 0; point < far; point++) {
            residuals[point] = (point % 2 == 0 ? 1 : -1) * (100 + point);
        }
        return residuals;
    }

    private static double[] noise(int count, Random random) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }

    @Test
    void upToATenthOfThePointsAreNamedAndTheFarthestFirst() {
        assertThat(Outliers.among(withFarPoints(50, 5), 0)).containsExactly(4, 3, 2, 1, 0);
    }

    @Test
    void withMoreTheCurveIsAtFaultAndNoneIsNamed() {
        assertThat(Outliers.among(withFarPoints(50, 6), 0)).isEmpty();
    }

    @Test
    void oneIsNamedEvenAmongFewerThanTen() {
        assertThat(Outliers.among(withFarPoints(9, 1), 0)).containsExactly(0);
    }

    @Test
    void aResidualWithinTheLeastNoiseIsNotFar() {
        assertThat(Outliers.among(withFarPoints(50, 1), 100)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 200})
    void normalNoiseAloneGetsAPointNamedInUnderOneFitOfAHundred(int count) {
        Random random = new Random(2);
        long alarms = IntStream.range(0, 4000)
                .filter(fit -> !Outliers.among(noise(count, random), 0).isEmpty())
                .count();
        assertThat(alarms).isBetween(8L, 40L);
    }
}
