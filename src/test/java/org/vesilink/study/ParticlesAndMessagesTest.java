package org.vesilink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.coding.Bits;
import org.vesilink.coding.DataBits;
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
            assertThat(particles.detected(sent).counts()[bit - 1])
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
        byte[] bits = ReceivedText.encode("aéb").values();
        bits[8] = 0;
        bits[31] = 1;
        assertThat(ReceivedText.decode("aéb", new DataBits(Bits.digits(bits)), new BitSet()))
                .containsExactly(
                        new ReceivedText.Letter("a", false, false),
                        new ReceivedText.Letter("\uFFFD", true, false),
                        new ReceivedText.Letter("c", true, false));
    }

    @Test
    void aDecoderMendsWhatTheReceiverGotWrong() {
        ReceivedText got = ReceivedText.send(
                        Samples.scenario("code=bch-15-7", "preamble=10", "schemes=mam"), "Hello from a vesicle!", 1)
                .get(0);
        assertThat(got.detected().errors(got.detected().counts().length)).isGreaterThan(got.wrongDataBits());
        assertThat(got.letters())
                .anyMatch(ReceivedText.Letter::corrected)
                .noneMatch(letter -> letter.corrected() && letter.wrong());
    }

    @Property(tries = 300, seed = "12")
    void damagedBytesAreSafeToShow(@ForAll long seed) {
        String text = "a é ‼ 分 👍 ש";
        Bits bits = ReceivedText.encode(text);
        SplittableRandom random = new SplittableRandom(seed);
        String damaged = bits.digits()
                .chars()
                .mapToObj(digit -> Character.toString(digit ^ (random.nextInt(10) == 0 ? 1 : 0)))
                .collect(Collectors.joining());
        assertThat(ReceivedText.decode(text, new DataBits(damaged), new BitSet()))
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
