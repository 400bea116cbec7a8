package org.vesilink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.batch.BatchModel;
import org.vesilink.coding.DataBits;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Scheme;

class InformationRateTest {
    private static double rate(String... settings) {
        LinkModel link = new LinkModel(InformationRate.uncoded(Samples.scenario(settings)));
        return InformationRate.of(link, new BatchModel(link, BatchModel.Effort.SEARCH, 0), Scheme.OOK, 0.5)
                .value();
    }

    private static double entropy(double chance) {
        return -(chance * Math.log(chance) + (1 - chance) * Math.log(1 - chance)) / Math.log(2);
    }

    /** Without symporters nothing arrives, or only what does not depend on the bits. */
    @ParameterizedTest
    @ValueSource(strings = {"threshold", "feedback", "sequence"})
    void aLinkThatCarriesNothingHasNone(String receiver) {
        for (String arrivals : List.of("cargoPermeability=0", "cargoPermeability=1e-9", "backgroundRate=2000")) {
            for (String bit : List.of("bitDuration=1ms", "bitDuration=1")) {
                assertThat(rate("symporterRate=0", arrivals, bit, "receiver=" + receiver))
                        .as(arrivals + ", " + bit)
                        .isZero();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"threshold, 1", "feedback, 5", "sequence, 1"})
    void neitherHasABatchOfSuchLinks(String receiver, int vesicles) {
        assertThat(rate(
                        "symporterRate=0",
                        "bitDuration=1ms",
                        "radiusSpread=0.2",
                        "vesicles=" + vesicles,
                        "receiver=" + receiver))
                .isZero();
    }

    /** Ten vesicles have a BER of 0.005, so their hard decisions alone carry nearly all. */
    @Test
    void moreVesiclesCarryMore() {
        double one = rate("receiver=sequence", "bitDuration=1");
        double ten = rate("receiver=sequence", "bitDuration=1", "vesicles=10");
        double thousand = rate("receiver=sequence", "bitDuration=1", "vesicles=1000");
        assertThat(ten).isGreaterThan(one).isBetween(1 - entropy(0.006), 1.0);
        assertThat(thousand).isBetween(ten - 0.01, 1.0);
    }

    /** A Z-channel: every 0 is read rightly, and half of the 1s. */
    @Test
    void unequalErrorsOfZerosAndOnesCountAsTheyAre() {
        Confusion read = Confusion.of(new DataBits("0101"), new double[] {0, 0.5, 0, 0.5});
        assertThat(Confusion.information(List.of(read))[0]).isCloseTo(entropy(0.25) - 0.5, within(1e-12));
    }

    @Test
    void thePapersThresholdMayNotLookAtTheScoredBits() {
        assertThat(rate("bitDuration=0.1")).isEqualTo(rate("bitDuration=0.1", "countThreshold=common"));
    }
}
