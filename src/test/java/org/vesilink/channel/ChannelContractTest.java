package org.vesilink.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vesilink.Samples;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;

/** What every channel must do. */
class ChannelContractTest {
    static Stream<Channel> channels() {
        Curve table = new Curve(new double[] {1e-4, 0.003, 0.015, 0.1, 1}, new double[] {1e-4, 0.03, 0.1, 0.2, 0.21});
        Stream<Channel> builtIn = Stream.of(
                        "source=surface",
                        "source=point",
                        "halfLife=0.01",
                        "receiverReactivity=5e-4",
                        "halfLife=0.02 receiverReactivity=2e-4")
                .map(settings -> Channel.of(Samples.parameters((settings + " distance=0.6um").split(" "))));
        return Stream.concat(builtIn, Stream.of(new ChannelTable("Table", table, Integer::toString)));
    }

    @ParameterizedTest
    @MethodSource("channels")
    void theAbsorbedShareRisesFromNothingToItsReachAtItsRate(Channel channel) {
        assertThat(channel.absorbed(channel.earliestArrival())).isBetween(0.0, 1e-13);
        assertThat(channel.absorbed(1e9)).isCloseTo(channel.reach(), withinPercentage(0.01));
        for (double t : Numbers.spaced(2e-4, 0.02, 9, true)) {
            double slope = (channel.absorbed(1.001 * t) - channel.absorbed(0.999 * t)) / (0.002 * t);
            assertThat(channel.absorptionRate(t)).isPositive().isCloseTo(slope, withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @MethodSource("channels")
    void itsMoleculesArriveAsItsFormulaSays(Channel channel) {
        SplitMix64 random = new SplitMix64(5L);
        double[] ages = DoubleStream.generate(() ->
                        channel.follow(0.05, random, BrownianWalk.Track.NONE).absorptionAge())
                .limit(20_000)
                .toArray();
        for (double t : new double[] {0.002, 0.01, 0.05}) {
            double expected = ages.length * channel.absorbed(t);
            assertThat((double) Arrays.stream(ages).filter(age -> age <= t).count())
                    .isCloseTo(expected, within(3.5 * Math.sqrt(expected)));
        }
    }
}
