package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.coding.SentBits;

class CountPoolTest {
    @ParameterizedTest
    @CsvSource({"3, 12", "20, 150", "400, 2500"})
    void summingInPartsFindsTheSameThreshold(double zeroMean, double oneMean) {
        Random random = new Random(7);
        List<Counts> sequences = new ArrayList<>();
        for (int length : new int[] {40, 90, 25}) {
            StringBuilder digits = new StringBuilder();
            double[] means = new double[length];
            for (int bit = 0; bit < length; bit++) {
                boolean one = random.nextBoolean();
                digits.append(one ? '1' : '0');
                means[bit] = (one ? oneMean : zeroMean) * (0.7 + 0.6 * random.nextDouble()) * (1 + length / 200.0);
            }
            sequences.add(new Counts(new SentBits(digits.toString()), means, new double[length], Noise.POISSON));
        }
        CountPool pool = new CountPool(sequences, Counts::followsOne);
        assertThat(pool.bestThresholdInParts()).isEqualTo(pool.bestThreshold());
    }
}
