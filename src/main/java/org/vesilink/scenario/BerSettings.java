package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.detection.Noise;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Range;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/**
 * What a BER study covers.
 *
 * @param rates in bit/s
 * @param bufferMolarities in mol/m³; empty for 0 and the scenario's own buffer
 * @param trials Monte Carlo transmissions of each sequence
 */
public record BerSettings(
        List<Double> rates,
        List<Double> bufferMolarities,
        Sequences sequences,
        Noise noise,
        BerMethod method,
        int trials) {
    public static final BerSettings STANDARD = new BerSettings(
            Numbers.steps(0.2, 2, 10, true), List.of(), Sequences.STANDARD, Noise.BINOMIAL, BerMethod.EXACT, 50_000);

    public BerSettings {
        if (rates.isEmpty()) {
            throw InputException.notAllowed("rates", "an empty list", "1 to " + Limits.RATES + " rates");
        }
        Limits.require("the number of rates", rates.size(), Limits.RATES);
        Limits.require("the number of bufferMolarities", bufferMolarities.size(), Limits.BUFFERS);
        rates = rates.stream().distinct().toList();
        bufferMolarities = bufferMolarities.stream().distinct().toList();
    }

    /** Whether the user has fixed the rates. */
    public boolean hasOwnRates() {
        return !rates.equals(STANDARD.rates);
    }

    /** The further rates, spaced as the standard ones are, that take a curve to or past a rate; none if the user has fixed the rates. */
    public List<Double> ratesToward(double rate, double codeRate) {
        Range durations = Parameter.BIT_DURATION.range();
        double last = rate < rates.get(0) ? rates.get(0) : rates.get(rates.size() - 1);
        List<Double> further = new ArrayList<>();
        while (!hasOwnRates() && (rate < rates.get(0) ? last > rate : last < rate)) {
            last = Numbers.clamp(
                    Numbers.round(last * Math.pow(rates.get(1) / rates.get(0), rate < last ? -1 : 1), 4),
                    codeRate / durations.max(),
                    codeRate / durations.min());
            further.add(last);
        }
        return further;
    }

    public BerSettings withRates(List<Double> value) {
        return new BerSettings(value, bufferMolarities, sequences, noise, method, trials);
    }

    public BerSettings withBuffers(List<Double> value) {
        return new BerSettings(rates, value, sequences, noise, method, trials);
    }

    public BerSettings withSequences(Sequences value) {
        return new BerSettings(rates, bufferMolarities, value, noise, method, trials);
    }

    public BerSettings withNoise(Noise value) {
        return new BerSettings(rates, bufferMolarities, sequences, value, method, trials);
    }

    public BerSettings withMethod(BerMethod value) {
        return new BerSettings(rates, bufferMolarities, sequences, noise, value, trials);
    }

    public BerSettings withTrials(int value) {
        return new BerSettings(rates, bufferMolarities, sequences, noise, method, value);
    }
}
