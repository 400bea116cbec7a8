package org.vesilink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.api.Link;
import org.vesilink.api.PatternErrors;
import org.vesilink.api.Result;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

class ErrorPatternsTest {
    private static ErrorPatterns of(String... settings) {
        return ErrorPatterns.of(Samples.scenario(settings), Progress.NONE, soFar -> {});
    }

    private static double meanBer(ErrorPatterns patterns) {
        return patterns.rows().stream()
                        .mapToDouble(row -> row.bits() * row.ber())
                        .sum()
                / patterns.rows().stream().mapToInt(ErrorPatterns.Row::bits).sum();
    }

    @Test
    void theSentenceNamesTheLargestShareAndWhatHelps() {
        assertThat(of("schemes=mam", "bitDuration=3.62").schemes().get(0).finding())
                .matches("MAM makes [67]\\d% of its errors in the first 1, one bit in 200\\..*preamble helps\\.");
        assertThat(of("schemes=ook").schemes().get(0).finding()).contains("00[1]", "earlier light");
        assertThat(of("schemes=ook", "initialCargo=30").schemes().get(0).finding())
                .contains("cargo runs out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"receiver=feedback", "preamble=00", "receiver=sequence", "transmitter=burst"})
    void thePatternsAddUpToTheBer(String setting) {
        String[] settings = {"schemes=ook", "bitDuration=0.8", "sequenceCount=4", "trials=300", setting};
        ErrorPatterns patterns = of(settings);
        Performance whole =
                Reception.of(Samples.scenario(settings)).entries().get(0).performance();
        boolean sampled = whole.interval().isPresent();
        assertThat(meanBer(patterns)).isCloseTo(whole.ber(), withinPercentage(sampled ? 12 : 1e-6));
        assertThat(patterns.rows())
                .allMatch(row -> row.interval().isPresent() == sampled
                        && row.bounds().low() <= row.ber()
                        && row.ber() <= row.bounds().high());
        assertThat(patterns.rows().stream()
                        .mapToDouble(ErrorPatterns.Row::share)
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(patterns.rows())
                .filteredOn(row -> row.pattern().equals(Neighbourhood.FIRST_ONE))
                .singleElement()
                .returns(4, ErrorPatterns.Row::bits);
    }

    @Test
    void aCodeAndABatchAreNamed() {
        ErrorPatterns coded = of("schemes=ook", "code=manchester", "radiusSpread=0.2");
        assertThat(coded.rows()).extracting(row -> row.pattern().key()).doesNotContain("11[1]0", "11[1]1");
        assertThat(String.join(" ", coded.warnings())).contains("before decoding", "nominal vesicle");
    }

    @Test
    void eachCurveOfTheEyeIntegratesToItsBitsCount() {
        Scenario scenario = Samples.scenario("schemes=mam", "preamble=01", "code=bch-7-4", "sequenceLength=30");
        double[] counts = Reception.of(scenario.withBer(scenario.ber().withTrials(1)))
                .entries()
                .get(0)
                .example()
                .means();
        List<Eye.Piece> pieces = Eye.of(scenario).schemes().get(0).pieces();
        assertThat(pieces).hasSize(counts.length);
        for (int bit = 0; bit < counts.length; bit++) {
            double[] rate = pieces.get(bit).rate();
            double integral = IntStream.range(0, Eye.SAMPLES_PER_BIT)
                            .mapToDouble(i -> rate[i] + rate[i + 1])
                            .sum()
                    / Eye.SAMPLES_PER_BIT;
            assertThat(integral).isCloseTo(counts[bit], withinPercentage(1));
        }
    }

    @Test
    void theLibraryHasAllOfIt() {
        Link link = Link.defaults()
                .with("schemes", "ook")
                .with("sequenceCount", "3")
                .with("rates", "0.5")
                .withChannel("duct", new double[] {0.2, 1, 9}, new double[] {0.05, 0.1, 0.1})
                .compareWithIdeal("switch");
        Result<PatternErrors> errors = link.errorsByPattern();
        assertThat(errors.values().stream().mapToInt(PatternErrors::bits).sum()).isEqualTo(600);
        assertThat(errors.compared()).containsOnlyKeys("Ideal switch");
        assertThat(link.eye().values())
                .hasSize(200)
                .filteredOn(curve -> curve.pattern().equals("first 1"))
                .hasSize(1);
        assertThat(link.berStudy().values())
                .allMatch(point -> point.standardError() > 0 && point.standardError() < point.ber());
    }
}
