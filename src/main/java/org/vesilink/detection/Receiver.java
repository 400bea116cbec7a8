package org.vesilink.detection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.vesilink.coding.Decisions;

/** Turns counts into decisions. To add one, implement this and name it in {@link ReceiverKind}. */
public interface Receiver {
    /** The edges of the gates that it counts in, in bits from a bit's start: each gate runs from one edge to the next. */
    double[] edges();

    /** Whether its readers' error chances are exact. If not, its error rate can only be sampled. */
    boolean isExact();

    /** Sets it up for one scheme on one link. What it returns makes a reader for each sequence, on any thread. */
    Function<Counts, Reader> setUp(Examples examples);

    /** What a receiver may learn from. Nothing is sent until it is asked for. */
    interface Examples {
        /** The study's sequences. */
        List<Counts> study();

        /** At least so many random bits, none of them the study's. */
        List<Counts> training(int bits);
    }

    /**
     * What a soft receiver has learnt from one transmission.
     *
     * @param wrong for each bit, 1 if its hard decision is wrong and otherwise 0
     * @param information gives log₂ q(counts | bits) − log₂ q(counts) for a power, to which the receiver's model q is raised
     */
    record Evidence(double[] wrong, DoubleUnaryOperator information) {}

    /** The receiver on one sequence. Its results are for the bits after the preamble. */
    interface Reader {
        /** Decides, from a count for each slot, the preamble's too. */
        Decisions read(int[] counts);

        /** Each bit's probability of being read wrongly; for a receiver that is not exact, a smooth estimate to search by. */
        double[] errorChances();

        /** The same once a decoder has helped it in all its rounds. */
        default double[] aidedErrorChances() {
            return errorChances();
        }

        default double errorRate() {
            return Arrays.stream(errorChances()).average().orElseThrow();
        }

        /** Makes one noisy transmission, and keeps what a soft receiver learns from it. Empty for a hard one. */
        default Optional<Evidence> evidence(UniformRandomProvider random) {
            return Optional.empty();
        }

        /** Its count thresholds: one, or one after a 0 and one after a 1, or none. */
        List<Integer> thresholds();

        /** Each call of what it returns makes one noisy transmission, and decides on it. The decisions hold until the next call. */
        Supplier<Decisions> transmissions(UniformRandomProvider random);
    }
}
