package org.vesilink.scenario;

import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.Vesicle;

/** The largest inputs accepted. Each lies well above real use, and is checked before any work starts. */
public final class Limits {
    public static final int BITS = 10_000;
    public static final int SAMPLES = 250_000;
    public static final int SEQUENCE_LENGTH = 100_000;
    public static final int SEQUENCES = 10_000;
    public static final int SEQUENCE_BITS = 4_000_000;
    public static final int RATES = 200;
    public static final int BUFFERS = 20;
    public static final int TRIALS = 10_000_000;
    public static final int PARTICLES = 500_000;
    public static final int SWEEP_STEPS = 1001;
    public static final int SWEEP_POINTS = 20_000;
    public static final int MESSAGE_BYTES = 240;
    public static final int OWN_SCHEMES = 8;
    public static final int RULES = 32;
    public static final int NAME_LENGTH = 40;
    public static final int PREAMBLE = 16;
    public static final int DESIGNS = 6;
    public static final int KEPT_FIGURES = 50;
    public static final int DATASETS = 8;
    public static final int DATA_POINTS = 10_000;
    public static final int FITTED = 8;

    /** Counts in all the sequences at one point of a study: sent bits times the samples in each. */
    public static final int COUNTS = 16_000_000;

    /** The same with a spread, where many vesicles' results are held at a time; and the samples of a transmission then. */
    public static final int BATCH_COUNTS = 100_000;

    public static final int BATCH_SAMPLES = 10_000;

    /** See {@link #sequenceSize}. */
    public static final int SEQUENCE_SIZE = 5_000_000;

    public static final double STUDY_BITS = 1e9;
    public static final double DRAWS = 1e12;
    public static final double COUNTS_PER_BIT = 1e6;
    /** Simulated seconds under the Euler solver; the standard study has 640 000. */
    public static final double EULER_SECONDS = 5e6;

    /** The characters in a chart's title or label, and the names that one chart may rename and hide. */
    public static final int LABEL_LENGTH = 200;

    public static final int EDITED_NAMES = 200;

    private Limits() {}

    public static void require(String what, double amount, double limit) {
        if (amount > limit) {
            throw InputException.notAllowed(what, Numbers.format(amount, 7), "at most " + Numbers.format(limit, 7));
        }
    }

    /** Refuses a link whose receiver could count more in one bit than the error rate can be summed over. */
    public static void requireCountable(Scenario scenario) {
        Parameters parameters = scenario.parameters();
        requireNoEulerWithSpread(parameters);
        Vesicle vesicle = Vesicle.of(parameters, parameters.isIdeal() ? Factors.NOMINAL : Factors.of(parameters));
        double supply = parameters.isIdeal() ? Double.POSITIVE_INFINITY : vesicle.initialCargo();
        double fastest = vesicle.symporterRate() + vesicle.cargoLeak() * vesicle.initialCargo();
        double most = Math.min(supply, fastest * parameters.number(Parameter.BIT_DURATION))
                        * scenario.channel().reach()
                + parameters.number(Parameter.BACKGROUND_RATE) * parameters.number(Parameter.BIT_DURATION);
        require(
                "counts per bit (from symporterRate, cargoPermeability, backgroundRate and bitDuration)",
                Math.ceil(most),
                COUNTS_PER_BIT);
        if (parameters.vesicles() > 1) {
            // For long, the symporters cannot carry out more protons than the pumps bring in.
            double sustained = Math.min(
                    1,
                    (vesicle.pumpRate() / vesicle.stoichiometry() + fastest - vesicle.symporterRate())
                            / Math.max(fastest, Double.MIN_NORMAL));
            require(
                    "counts per bit from all vesicles",
                    Math.ceil(most * sustained * parameters.vesicles()),
                    2 * COUNTS_PER_BIT);
        }
    }

    /** The counts in all the sequences at one point of a study. */
    public static double counts(Scenario scenario) {
        return scenario.sentInStudy() * samples(scenario);
    }

    /** The sent bits of the longest sequence × (samples + 3), to which the memory for sending it is proportional. */
    public static double sequenceSize(Scenario scenario) {
        return scenario.chain().code().sentFor(scenario.ber().sequences().longest()) * (samples(scenario) + 3.0);
    }

    private static int samples(Scenario scenario) {
        return scenario.receiver().edges().length - 1;
    }

    /** Refuses sequences whose counts would not fit into a gigabyte of memory. */
    public static void requireRoomFor(Scenario scenario) {
        require("sent bits in the sequences × samples", counts(scenario), COUNTS);
        if (scenario.mode().isBatch()) {
            require("sent bits in the sequences × samples, with a spread", counts(scenario), BATCH_COUNTS);
        }
        require("sent bits in one sequence × (samples + 3)", sequenceSize(scenario), SEQUENCE_SIZE);
    }

    private static void requireNoEulerWithSpread(Parameters parameters) {
        if (parameters.hasSpread() && parameters.is(Parameter.SOLVER, Keyword.EULER)) {
            throw new InputException(
                    "A spread with solver = euler would take hours; use solver = adaptive, or set the spreads to 0.");
        }
    }

    public static void requireSolvable(Parameters parameters, double seconds) {
        requireNoEulerWithSpread(parameters);
        if (parameters.is(Parameter.SOLVER, Keyword.EULER)) {
            require("simulated seconds with solver = euler", Math.ceil(seconds), EULER_SECONDS);
        }
    }
}
