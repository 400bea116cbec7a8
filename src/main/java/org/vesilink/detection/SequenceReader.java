package org.vesilink.detection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.vesilink.coding.Decisions;

/** The sequence receiver on one sequence. Its hard decisions are {@link Viterbi}'s, and its soft ones the {@link BcjrEqualiser}'s.
 *
 * @param model gives the receiver's likelihoods, raised to a power
 */
record SequenceReader(
        SequenceReceiver receiver, Viterbi viterbi, DoubleFunction<BranchLikelihoods> model, Counts counts)
        implements Receiver.Reader {
    @Override
    public List<Integer> thresholds() {
        return List.of();
    }

    @Override
    public double[] errorChances() {
        return viterbi.errorChances();
    }

    /** From the second round on it nearly knows each bit's neighbours, so that errors come alone. */
    @Override
    public double[] aidedErrorChances() {
        return receiver.iterations() > 1 ? viterbi.loneErrorChances() : errorChances();
    }

    @Override
    public Decisions read(int[] drawn) {
        return new Reading().of(drawn);
    }

    @Override
    public Supplier<Decisions> transmissions(UniformRandomProvider random) {
        CountSampler sampler = new CountSampler(counts, random);
        Reading reading = new Reading();
        return () -> reading.of(sampler.next());
    }

    @Override
    public Optional<Receiver.Evidence> evidence(UniformRandomProvider random) {
        int[] drawn = CountSampler.once(counts, random);
        byte[] read = read(drawn).bits();
        byte[] sent = counts.bits().after(counts.known()).values();
        double[] wrong = new double[sent.length];
        Arrays.setAll(wrong, bit -> read[bit] == sent[bit] ? 0 : 1);
        return Optional.of(new Receiver.Evidence(wrong, power -> information(drawn, power)));
    }

    private double information(int[] drawn, double power) {
        BcjrEqualiser equaliser = new BcjrEqualiser(receiver, model.apply(power), counts);
        equaliser.receive(drawn);
        return equaliser.information();
    }

    /** Decides only when it is asked, as a decoder wants one kind of decisions. It keeps its memory from one transmission to the next. */
    private final class Reading implements Decisions {
        private final long[] survivors = viterbi.newSurvivors();
        private int[] drawn = new int[0];
        private byte @Nullable [] bits;
        private @Nullable BcjrEqualiser equaliser;

        Reading of(int[] next) {
            drawn = next;
            bits = null;
            if (equaliser != null) {
                equaliser.receive(drawn);
            }
            return this;
        }

        @Override
        public byte[] bits() {
            if (bits == null) {
                bits = viterbi.decide(drawn, survivors);
            }
            return bits;
        }

        @Override
        public double[] logLikelihoodRatios(double[] priors) {
            if (equaliser == null) {
                equaliser = new BcjrEqualiser(receiver, model.apply(1), counts);
                equaliser.receive(drawn);
            }
            return equaliser.extrinsicRatios(priors);
        }

        @Override
        public boolean isSoft() {
            return true;
        }

        @Override
        public int iterations() {
            return receiver.iterations();
        }
    }
}
