package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.batch.BatchModel;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;

/** How many trials it takes to show that a sampled BER meets a target. */
final class SampleSize {
    /** With this many bursts of errors, a 95% interval is about ±30%. */
    private static final double BURSTS = 50;

    /** A sample without errors is still within the 95% interval of about this many. */
    private static final double BURSTS_NOT_EXCLUDED = 3;

    private SampleSize() {}

    /** The transmissions of each sequence, rounded to two digits. */
    static double trialsFor(Scenario scenario, double targetBer) {
        double wrongBits = BURSTS * scenario.chain().code().typicalBurst();
        return Math.ceil(Numbers.round(
                wrongBits / (targetBer * scenario.ber().sequences().totalBits()), 2));
    }

    /** The transmissions to make: what the target needs, within the scenario's trials, and only the usual if no sample could show it. */
    static int rounds(Scenario scenario, double targetBer, int usual) {
        double needed = trialsFor(scenario, targetBer);
        int trials = scenario.ber().trials();
        boolean hopeless = trials < needed * BURSTS_NOT_EXCLUDED / BURSTS;
        return (int) Math.min(trials, hopeless ? usual : Math.max(usual, needed));
    }

    static boolean isTooSmall(Scenario scenario, double targetBer) {
        return trialsFor(scenario, targetBer) > scenario.ber().trials();
    }

    /** What to know of values that rest on a sampled BER meeting a target. {@code values} names them, as in "rates". */
    static List<String> warnings(Scenario scenario, double targetBer, String values, List<Measurement> measurements) {
        if (!scenario.mode().mustSample()) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        warnings.add("With this receiver or code the BER is sampled, so the " + values + " are estimates.");
        long undecided = measurements.stream().filter(Measurement::tooFewTrials).count();
        if (undecided > 0) {
            warnings.add(
                    "For " + undecided + " of the values the trials are too few to tell whether the target is reached. "
                            + advice(scenario, targetBer));
        } else if (isTooSmall(scenario, targetBer)) {
            warnings.add("The trials are few for this target, so the true " + values + " may be higher. "
                    + advice(scenario, targetBer));
        }
        return warnings;
    }

    /** A sentence that says what would settle the question. */
    static String advice(Scenario scenario, double targetBer) {
        if (scenario.mode().isBatch() && trialsFor(scenario, targetBer) > BatchModel.MOST_ROUNDS) {
            return "With a spread, each transmitter gets at most " + Numbers.grouped(BatchModel.MOST_ROUNDS)
                    + " trials. Use more sequences or a higher target; or no code and a threshold receiver, whose BER is exact.";
        }
        double trials =
                Math.max(trialsFor(scenario, targetBer), 4.0 * scenario.ber().trials());
        return trials <= Limits.TRIALS
                ? "To settle it, raise the BER study's trials from "
                        + Numbers.grouped(scenario.ber().trials()) + " to " + Numbers.grouped(trials) + "."
                : "To settle it takes about "
                        + Numbers.format(trials * scenario.ber().sequences().totalBits(), 1)
                        + " sampled bits (trials × bits in the sequences); or use no code and a threshold receiver, whose BER is exact.";
    }
}
