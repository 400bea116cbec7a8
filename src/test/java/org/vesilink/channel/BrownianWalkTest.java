package org.vesilink.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;

class BrownianWalkTest {
    private static final int MOLECULES = 200_000;

    /** Four standard errors are under 3% of the count, so the 6% that a plain fixed-step walk misses would show. */
    @ParameterizedTest
    @ValueSource(strings = {"source=surface", "source=point", "distance=280nm"})
    void absorptionsFollowTheChannelFormula(String setting) {
        Channel channel = Channel.of(Samples.parameters(setting));
        UniformRandomProvider random = new SplitMix64(11);
        double[] ages = DoubleStream.generate(() ->
                        channel.follow(10, random, BrownianWalk.Track.NONE).absorptionAge())
                .limit(MOLECULES)
                .toArray();
        for (double t : new double[] {0.003, 0.01, 0.03, 0.1, 1, 10}) {
            double share = channel.absorbed(t);
            assertThat((double) Arrays.stream(ages).filter(age -> age <= t).count())
                    .as("by %s s", t)
                    .isCloseTo(MOLECULES * share, within(4 * Math.sqrt(MOLECULES * share * (1 - share))));
        }
    }
}
