package org.vesilink.design;

import org.vesilink.link.BatchModel;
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

    /** A sentence that says what would settle the question. */
    static String advice(Scenario scenario, double targetBer) {
        if (scenario.parameters().hasSpread() && trialsFor(scenario, targetBer) > BatchModel.MOST_ROUNDS) {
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
