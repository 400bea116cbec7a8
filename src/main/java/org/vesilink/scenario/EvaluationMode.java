package org.vesilink.scenario;

import org.vesilink.parameter.Parameters;

/** How a scenario's error rates are found. It is decided here alone; {@link Scenario#mode} gives it. */
public enum EvaluationMode {
    /** Summed exactly, for vesicles that are all alike. */
    EXACT,
    /** They could be summed, but the BER study is asked for Monte Carlo. */
    MONTE_CARLO,
    /** The same with the paper's own receiver, whose estimate is made in the paper's way. */
    PAPER_MONTE_CARLO,
    /** The receiver or the code allows no sum, so they are sampled. */
    SAMPLED,
    /** The vesicles vary, and each transmitter's BER is summed exactly. Monte Carlo is not run. */
    EXACT_BATCH,
    /** The vesicles vary, and each transmitter's BER is sampled. */
    SAMPLED_BATCH;

    static EvaluationMode of(Scenario scenario) {
        Chain chain = scenario.chain();
        if (scenario.parameters().hasSpread()) {
            return mustSample(chain) ? SAMPLED_BATCH : EXACT_BATCH;
        }
        if (mustSample(chain)) {
            return SAMPLED;
        }
        if (scenario.ber().method() != BerMethod.MONTE_CARLO) {
            return EXACT;
        }
        return chain.readsAsThePaper() ? PAPER_MONTE_CARLO : MONTE_CARLO;
    }

    /** Whether results are means or percentiles over many transmitters. */
    public boolean isBatch() {
        return this == EXACT_BATCH || this == SAMPLED_BATCH;
    }

    /** Whether there is no exact BER, so that every question has to sample it. */
    public boolean mustSample() {
        return this == SAMPLED || this == SAMPLED_BATCH;
    }

    /** The same for any scenario with this chain. */
    public static boolean mustSample(Chain chain) {
        return chain.isCoded()
                || !chain.receiver().receiver(Parameters.DEFAULTS).isExact();
    }

    /** Whether the BER study samples by the user's choice. Other questions still sum exactly. */
    public boolean isMonteCarlo() {
        return this == MONTE_CARLO || this == PAPER_MONTE_CARLO;
    }

    /** Whether the BER study's results are estimates, for either reason. */
    public boolean studySamples() {
        return mustSample() || isMonteCarlo();
    }
}
