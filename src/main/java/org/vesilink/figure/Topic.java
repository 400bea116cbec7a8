package org.vesilink.figure;

import org.vesilink.support.KeyedEnum;

/** What a chart is about: its title, its equation, and a few sentences that explain it. */
public enum Topic implements KeyedEnum {
    PROTONS(
            "Protons in the vesicle",
            "V N_{A} (1 + θ) dC/dt = g_{P} ℓ − P_{H} A N_{A} (C − C_{out}) − ν j",
            "Light (ℓ = 1) pumps protons in, while the leak and the symporters carry them out. A buffer slows every change, so the level lags the LED and remembers earlier bits."),
    RECEIVED(
            "Molecules received",
            "r(t) = ∫ N′(τ) F(t − τ) dτ",
            "Each released molecule has the chance F of having reached the receiver by a given age. The receiver decides each bit from how much this total grows during it."),
    ARRIVAL(
            "Arrival rate",
            "dr/dt = ∫ N′(τ) F′(t − τ) dτ",
            "This is the slope of the received total. A good scheme keeps it high for the whole of a 1-bit and low for the whole of a 0-bit."),
    HILL(
            "Hill curve",
            "H(C) = C^{n} / (C^{n} + K^{n})",
            "The symporters switch on gradually as protons build up, and more sharply for a larger n. They never quite stop, so molecules escape during 0-bits too."),
    BUFFER(
            "Buffer attenuation",
            "θ(C) = k_{D} C_{0} / (C + k_{D})^{2}",
            "For each proton that stays free, the buffer binds θ more. The proton level therefore moves 1 + θ times more slowly, and slowest where it is lowest."),
    BER(
            "Bit error rate",
            "BER = min_{k} mean [ P(count < k | 1) or P(count ≥ k | 0) ]",
            "Shorter bits carry fewer molecules and overlap more, so errors rise with the rate. Each sequence is read with the one count threshold that suits it best."),
    COUNTS(
            "Counts in a bit",
            "count ~ Binomial(M, μ/M) or Poisson(μ),   μ = r(t + T_{b}) − r(t)",
            "The receiver reads a 1 when it counts at least k molecules. Errors are the parts of each distribution on the wrong side of k."),
    ERRORS(
            "Errors by pattern",
            "share = errors in the bits of one pattern / all errors",
            "Each sent bit is sorted by the two bits before it and the one after it, with the bit itself in brackets. Errors that gather in a few patterns come from the link's memory, and not from noise alone."),
    EYE(
            "Eye diagram",
            "dr/dt, from the start of each bit for 2 T_{b}",
            "Each curve follows the arrival rate from the start of one bit. Where the 1s and the 0s stay apart within the counting window, the eye is open and errors are rare."),
    CHANNEL(
            "Share that has arrived",
            "F(t), for molecules released at t = 0",
            "This is all that the link needs to know of its channel. An own channel gives it as a table, which is joined by a monotone cubic and stays constant after its last point."),
    CHANNEL_RATE(
            "Share that arrives each second",
            "F′(t) = dF/dt",
            "This is the channel's impulse response. What arrives later than a bit lasts is counted in the following bits."),
    YIELD(
            "Who fails",
            "yield = share of the transmitters with BER ≤ target",
            "Each point is one transmitter of the batch, with a receiver that has adapted to it. In the window, a click keeps that vesicle beside the nominal one."),
    DETECTION(
            "Counts, bit by bit",
            "read 1 if count ≥ k, else 0",
            "Each bar is the number of molecules absorbed during one bit. A cross marks a bit that chance or memory pushed to the wrong side of the count threshold."),
    LOADING(
            "Loading time",
            "C_{ξ} → dark for T_{b} − T_{l} → light for T_{l} → C_{ξ}",
            "The LED comes on this long before a 0-bit ends, so that the next bit starts at the proton threshold. The upper bound starts from the ambient level, and the lower bound from a bit that began at the threshold. "
                    + Glossary.PASSING),
    DELOADING(
            "Deloading time",
            "C_{ξ} → light for T_{b} − T_{d} → dark for T_{d} → C_{ξ}",
            "The LED goes off this long before a 1-bit ends, so that the next bit starts at the proton threshold. The upper bound starts from the equilibrium, and the lower bound from a bit that began at the threshold."),
    BOUNDS(
            "Loading bounds",
            "C(T_{l}) = C_{ξ} in light,   C(T_{d}) = C_{ξ} in the dark",
            "The upper bounds are the times to the proton threshold from the two ends of the operating interval. The lower bounds are the times that close a bit which began at the threshold. "
                    + Glossary.PASSING),
    SWEEP(
            "Sweep",
            "metric(swept parameters), with all others as they are",
            "Every point is a full run of the model on the BER study's sequences. A cross marks a point where the parameters do not fit together or the scheme cannot run."),
    SENSITIVITY(
            "Sensitivity",
            "metric(p / 1.1) and metric(1.1 p), one parameter p at a time",
            "Each bar runs from the present value to the value with one parameter changed. The longest bars, at the top, show what matters most here."),
    OPTIMUM(
            "Tuned against the paper's best",
            "minimise BER over the scheme, T_{l}, T_{d}, T_{g} and the start",
            "The search ran on other sequences than the ones shown here. Away from the rate it was tuned for, the timings keep their share of the bit."),
    FREEDOMS(
            "Gain from each design freedom",
            "R = R_{c} / T_{b}",
            "Each bar is the best design found with that freedom and all those above it. The search ran on other sequences and other noise than the ones behind these bars. The dashed line is the ceiling: the information rate of that row's scheme and receiver at their best bit duration, which only a perfect, endless code would reach."),
    FIT(
            "Data and model",
            "y = scale × signal(t − delay) + offset",
            "The points are measured, and the curve is the model under the scenario's bits. The LED is off before them and after them."),
    RESIDUALS(
            "Residuals",
            "y − model",
            "A good fit leaves points that scatter evenly about 0. A wave or a drift means that the model misses something, and that the intervals are too narrow."),
    OUTLOOK(
            "Predicted bit error rate",
            "BER(R) at the fitted values, and along their 95% intervals",
            "Each band spans the vesicles that the data allow. What was not varied, or has no effect on the data, keeps its value and adds nothing to the band.");

    private final String title;
    private final String equation;
    private final String explanation;

    Topic(String title, String equation, String explanation) {
        this.title = title;
        this.equation = equation;
        this.explanation = explanation;
    }

    public String title() {
        return title;
    }

    /** Whether a preamble, a receiver or a code changes what it shows. */
    public boolean dependsOnChain() {
        return switch (this) {
            case HILL, BUFFER, LOADING, DELOADING, BOUNDS, CHANNEL, CHANNEL_RATE -> false;
            default -> true;
        };
    }

    /** Whether its x axis runs with the time, which is then what the wheel zooms. */
    public boolean isAgainstTime() {
        return switch (this) {
            case PROTONS, RECEIVED, ARRIVAL, DETECTION, BOUNDS, FIT, RESIDUALS, EYE, CHANNEL, CHANNEL_RATE -> true;
            default -> false;
        };
    }

    /** Whether it is computed at only a few points, so that a line between them is a guide to the eye. */
    boolean hasFewPoints() {
        return switch (this) {
            case BER, OUTLOOK, OPTIMUM, SWEEP, YIELD, LOADING, DELOADING -> true;
            default -> false;
        };
    }

    public String equation() {
        return equation;
    }

    public String explanation() {
        return explanation;
    }
}
