package org.vesilink.io.methods;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.vesilink.coding.ConvolutionalCode;
import org.vesilink.detection.Noise;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.Numbers;
import org.vesilink.support.Words;

/** The methods' sentences on the code, the receiver and the BER study. */
record StudySentences(Scenario scenario) {
    List<String> code() {
        Chain chain = scenario.chain();
        List<String> sentences = new ArrayList<>();
        if (chain.preamble().length() > 0) {
            sentences.add("Each sequence begins with the known preamble "
                    + chain.preamble().digits() + ", which counts neither for errors nor against the rate.");
        }
        if (chain.isCoded()) {
            sentences.add("The data are sent with " + codeName(chain) + ", at " + Numbers.format(scenario.codeRate(), 3)
                    + " data bits for each sent bit; rates and errors are those of the data.");
        }
        if (chain.isIterative()) {
            sentences.add("Equaliser and decoder exchange soft decisions for "
                    + chain.receiver().iterations() + " rounds.");
        }
        return sentences;
    }

    private static String codeName(Chain chain) {
        String key = chain.code().key();
        if (chain.code() instanceof ConvolutionalCode) {
            return "an interleaved convolutional code of rate " + key.replace("conv-", "")
                    + " (constraint length 7, generators 171 and 133 in octal)";
        } else if (key.startsWith("bch-")) {
            return "a BCH(" + key.replace("bch-", "").replace("-", ", ") + ") code";
        }
        return chain.hasOwnCodebook()
                ? "an own codebook, decoded to the nearest word"
                : "the " + (key.equals("4b5b") ? "4B5B" : "Manchester") + " code";
    }

    List<String> receiver() {
        ReceiverSettings receiver = scenario.chain().receiver();
        Parameters parameters = scenario.parameters();
        String window = parameters.hasPapersWindow()
                ? "during each bit"
                : "from " + parameters.show(Parameter.WINDOW_START) + " to " + parameters.show(Parameter.WINDOW_END)
                        + " bit durations after each bit's start";
        String counts = "The receiver counts the molecules that arrive " + window + ", and reads a 1 from a threshold";
        String reading = switch (receiver.kind()) {
            case THRESHOLD -> counts + thresholdRule(receiver.threshold());
            case FEEDBACK -> counts + " that depends on its decision on the bit before.";
            case SEQUENCE ->
                "The receiver counts in " + receiver.samples() + " equal parts of each bit, and "
                        + (scenario.chain().isIterative()
                                ? "equalises by the BCJR algorithm"
                                : "finds the likeliest sequence by Viterbi's method")
                        + ", with a memory of " + receiver.back() + " earlier and " + receiver.ahead() + " later bits.";
        };
        String noise = scenario.noise() == Noise.POISSON
                ? "Poisson distributed"
                : "binomial, out of all molecules released so far";
        return List.of(reading, "The counts are independent and " + noise + ".");
    }

    private static String thresholdRule(ReceiverSettings.CountRule rule) {
        if (rule.fixed().isPresent()) {
            return " of " + rule.fixed().getAsInt() + ".";
        }
        return rule.equals(ReceiverSettings.CountRule.COMMON)
                ? ", which is the best one for all sequences together."
                : ", which is the best one for each sequence.";
    }

    List<String> errorRates() {
        BerSettings ber = scenario.ber();
        List<String> sentences = new ArrayList<>(
                List.of("The bit error rate (BER) is the mean over " + describe(BerField.SEQUENCES, scenario) + "."));
        if (scenario.mode().mustSample()) {
            sentences.add("It is sampled until its 95% interval is within ±10%, or for at most " + ber.trials()
                    + " transmissions of each sequence.");
        } else if (scenario.mode().isMonteCarlo()) {
            sentences.add("It is estimated by Monte Carlo, from " + ber.trials() + " transmissions of each sequence.");
        } else {
            sentences.add("For these sequences it is summed exactly from the counts' distributions.");
        }
        if (scenario.mode().isBatch()) {
            sentences.add(
                    "Curves give the median over the transmitters, and bands their 10th to 90th percentile, from a regression through a few dozen solved vesicles.");
        }
        String buffers =
                scenario.parameters().isIdeal() ? "" : ", at " + describe(BerField.BUFFER_MOLARITIES, scenario);
        sentences.add("The study has " + describe(BerField.RATES, scenario) + buffers + ".");
        return sentences;
    }

    /** One setting of a scenario's study, as a part of a sentence. */
    static String describe(BerField field, Scenario scenario) {
        BerSettings ber = scenario.ber();
        Sequences sequences = ber.sequences();
        DoubleSummaryStatistics rates =
                ber.rates().stream().mapToDouble(rate -> rate).summaryStatistics();
        return switch (field) {
            case RATES ->
                rates.getCount() == 1
                        ? "the rate " + Unit.BIT_PER_SECOND.show(rates.getMin(), 4)
                        : rates.getCount() + " rates from " + Numbers.format(rates.getMin(), 4) + " to "
                                + Unit.BIT_PER_SECOND.show(rates.getMax(), 4);
            case BUFFER_MOLARITIES ->
                Words.and(scenario.studyBuffers().stream()
                                .map(buffer -> Numbers.format(buffer, 4))
                                .toList()) + " mM of buffer";
            case NOISE -> scenario.noise() == Noise.POISSON ? "Poisson counts" : "binomial counts";
            case METHOD -> scenario.mode().isMonteCarlo() ? "Monte Carlo estimates" : "no Monte Carlo estimates";
            case TRIALS -> "at most " + ber.trials() + " transmissions of each sequence";
            default ->
                sequences.given().isEmpty()
                        ? sequences.count() + " random sequences of " + sequences.length() + " bits (seed "
                                + sequences.seed() + ")"
                        : sequences.given().size() + " given sequences of " + (long) sequences.totalBits()
                                + " bits in all";
        };
    }
}
