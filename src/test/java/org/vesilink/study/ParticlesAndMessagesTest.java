package org.vesilink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.coding.Bits;
import org.vesilink.detection.Detected;
import org.vesilink.modulation.Scheme;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.study.particles.Particles;

class ParticlesAndMessagesTest {
    @Test
    void theParticlesFollowTheReceivedCurveAndAreWhatIsCounted() {
        Transmission sent = Transmission.of(
                Samples.scenario("pumpRate=7000", "symporterRate=10000").withSchemes(List.of(Scheme.MAM)));
        Trace trace = sent.traces().get(0);
        Particles particles = Particles.of(sent, trace, 3, true);
        for (int bit = 1; bit <= 16; bit++) {
            double expected = trace.received()[bit * sent.samplesPerBit()];
            assertThat((double) particles.absorbedBy(2.0 * bit)).isCloseTo(expected, within(4 * Math.sqrt(expected)));
            assertThat(particles.detected().counts()[bit - 1])
                    .isEqualTo(particles.absorbedBy(2.0 * bit) - particles.absorbedBy(2.0 * bit - 2));
        }
        assertThat(particles.stride()).isGreaterThan(1);
        assertThat(Particles.of(sent, trace, 3, false).arrivals())
                .as("drawing changes nothing")
                .isEqualTo(particles.arrivals());
        assertThat(particles.arrivals())
                .contains(particles.paths().stream()
                        .mapToDouble(Particles.Path::absorbed)
                        .filter(Double::isFinite)
                        .toArray());
    }

    @Test
    void anyUnicodeTextCrossesAGoodLink() {
        String text = "Grüße 分子 👩‍🔬 שלום";
        ReceivedText delivery = ReceivedText.send(
                        Samples.scenario("bufferMolarity=0", "distance=0.6um", "initialCargo=3000"), text, 1)
                .get(0);
        assertThat(delivery.letters().stream().map(ReceivedText.Letter::text).collect(Collectors.joining()))
                .isEqualTo(text);
        assertThat(delivery.letters()).hasSize(15).noneMatch(ReceivedText.Letter::wrong);
    }

    @Test
    void aWrongBitSpoilsOnlyItsOwnCharacter() {
        Bits bits = ReceivedText.encode("aéb");
        int[] counts = bits.digits().chars().map(digit -> digit - '0').toArray();
        counts[8] = 0;
        counts[31] = 1;
        assertThat(ReceivedText.decode("aéb", new Detected(bits, counts, 1)))
                .containsExactly(
                        new ReceivedText.Letter("a", false),
                        new ReceivedText.Letter("\uFFFD", true),
                        new ReceivedText.Letter("c", true));
    }

    @Property(tries = 300, seed = "12")
    void damagedBytesAreSafeToShow(@ForAll long seed) {
        String text = "a é ‼ 分 👍 ש";
        Bits bits = ReceivedText.encode(text);
        SplittableRandom random = new SplittableRandom(seed);
        int[] counts = bits.digits()
                .chars()
                .map(digit -> (digit - '0') ^ (random.nextInt(10) == 0 ? 1 : 0))
                .toArray();
        assertThat(ReceivedText.decode(text, new Detected(bits, counts, 1)))
                .hasSize(11)
                .filteredOn(ReceivedText.Letter::wrong)
                .noneMatch(letter -> letter.text().matches("(?s).*[\\p{C}\\p{Z}\\p{M}].*"));
    }

    @Test
    void anEmptyOrLongMessageIsRefused() {
        assertThatThrownBy(() -> ReceivedText.encode("")).hasMessageContaining("1 to 240 bytes");
        assertThatThrownBy(() -> ReceivedText.encode("é".repeat(121))).hasMessageContaining("242 bytes");
    }
}
