package org.vesilink.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vesilink.coding.SentBits;
import org.vesilink.link.LinkModel;
import org.vesilink.link.SignalPath;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Parallel;
import org.vesilink.transmitter.Factors;

/**
 * The arrival rate of the study's first sequence, cut into pieces of two bits, one from each bit's start.
 * The receiver counts from {@code windowStart} to {@code windowEnd}, in bits from that start.
 */
public record Eye(List<OfScheme> schemes, double windowStart, double windowEnd, List<String> warnings) {
    public static final int SAMPLES_PER_BIT = 32;

    /** More curves than this would only blacken the picture. */
    private static final int MOST_BITS = 500;

    /** One bit's curve, whose rate is dr/dt at 2 × {@link #SAMPLES_PER_BIT} + 1 even times. */
    public record Piece(Neighbourhood pattern, double[] rate) {}

    public record OfScheme(Scheme scheme, List<Piece> pieces) {}

    public static Eye of(Scenario scenario) {
        SignalPath path = SignalPath.of(scenario);
        SentBits whole = LinkModel.padAndEncode(
                        scenario, List.of(scenario.ber().sequences().first()))
                .get(0);
        int known = scenario.chain().preamble().length();
        int shown = Math.min(MOST_BITS, whole.length() - known);
        // The last piece reaches into the next bit, whose light depends on the two after it.
        SentBits bits = new SentBits(
                whole.digits().substring(0, Math.min(whole.length(), known + shown + 1 + BitPattern.AFTER)));
        Limits.requireSolvable(
                scenario.parameters(),
                path.modulator().bitDuration()
                        * bits.length()
                        * scenario.schemes().size());
        List<Neighbourhood> patterns = Neighbourhood.of(bits, known);
        TraceSampler sampler = new TraceSampler(path, bits, 1, SAMPLES_PER_BIT);
        List<OfScheme> schemes = Parallel.map(
                scenario.schemes().stream().filter(path.modulator()::supports).toList(), scheme -> {
                    double[] rate = sampler.trace(scheme, Factors.of(scenario.parameters()), false, () -> {})
                            .receivedRate();
                    List<Piece> pieces = new ArrayList<>();
                    for (int bit = 0; bit < shown; bit++) {
                        int start = (known + bit) * SAMPLES_PER_BIT;
                        pieces.add(new Piece(
                                patterns.get(bit), Arrays.copyOfRange(rate, start, start + 2 * SAMPLES_PER_BIT + 1)));
                    }
                    return new OfScheme(scheme, pieces);
                });
        List<String> warnings = new ArrayList<>(path.modulator().notices(scenario.schemes()));
        if (shown < whole.length() - known) {
            warnings.add("The eye diagram has the first " + shown + " bits of the sequence.");
        }
        if (scenario.parameters().is(Parameter.TRANSMITTER, Keyword.BURST)) {
            warnings.add(Transmission.SHARP_PEAKS + ".");
        }
        if (scenario.mode().isBatch()) {
            warnings.add("The eye diagram is that of the nominal vesicle, without the spread.");
        }
        double[] edges = scenario.receiver().edges();
        return new Eye(schemes, edges[0], edges[edges.length - 1], warnings);
    }
}
