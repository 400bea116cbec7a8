package org.vesilink.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.fitting.Estimate;
import org.vesilink.fitting.Fit;
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Modulator;
import org.vesilink.question.SweepQuestion;
import org.vesilink.study.BerPoint;
import org.vesilink.study.ErrorPatterns;
import org.vesilink.study.Eye;
import org.vesilink.study.Trace;
import org.vesilink.transmitter.OperatingPoint;

/** The library's results, and how each is made from the program's own. */
record Values<T>(List<T> values, List<String> warnings, Map<String, Result<T>> compared, Supplier<Drawing> drawing)
        implements Result<T> {
    @Override
    public Drawing figure() {
        return drawing.get();
    }

    /** Two results are equal if their numbers are, whichever call would draw them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values<?> result
                && values.equals(result.values)
                && warnings.equals(result.warnings)
                && compared.equals(result.compared);
    }

    @Override
    public int hashCode() {
        return Objects.hash(values, warnings, compared);
    }

    record Levels(
            double threshold,
            String thresholdRule,
            double equilibrium,
            double darkRest,
            double loadMin,
            double loadMax,
            double deloadMin,
            double deloadMax)
            implements Description {
        static Description of(Modulator modulator) {
            OperatingPoint point = modulator.operatingPoint();
            return new Levels(
                    point.threshold().orElse(Double.NaN),
                    point.threshold().isPresent() ? point.rule() : "",
                    point.equilibrium(),
                    point.darkRest(),
                    modulator.loading().map(LoadingBounds::min).orElse(Double.NaN),
                    modulator.loading().map(LoadingBounds::max).orElse(Double.NaN),
                    modulator.deloading().map(LoadingBounds::min).orElse(Double.NaN),
                    modulator.deloading().map(LoadingBounds::max).orElse(Double.NaN));
        }
    }

    record OfFit(Link link, List<FittedValue> estimates, Map<String, Double> rms) implements Fitted {
        static Fitted of(Link link, Fit fit) {
            Map<String, Double> rms = new LinkedHashMap<>();
            fit.sets().forEach(set -> rms.put(set.data().name(), set.rms()));
            return new OfFit(
                    link, fit.estimates().stream().map(Estimated::of).toList(), Collections.unmodifiableMap(rms));
        }
    }

    record Estimated(String key, String set, double value, double low, double high, boolean determined)
            implements FittedValue {
        static FittedValue of(Estimate estimate) {
            return new Estimated(
                    estimate.variable().key(),
                    estimate.set(),
                    estimate.value(),
                    estimate.low(),
                    estimate.high(),
                    estimate.isDetermined());
        }
    }

    record Point(
            String scheme,
            double bufferMolarity,
            double rate,
            double ber,
            double low,
            double high,
            double ber10,
            double ber90,
            double standardError)
            implements ErrorRate {
        static ErrorRate of(BerPoint point) {
            return new Point(
                    point.scheme().key(),
                    point.bufferMolarity(),
                    point.rate(),
                    point.ber(),
                    point.bounds().low(),
                    point.bounds().high(),
                    point.percentiles().low(),
                    point.percentiles().high(),
                    point.standardError());
        }
    }

    record Tuned(
            Link link,
            String scheme,
            double bufferMolarity,
            double rate,
            double ber,
            double low,
            double high,
            double yieldShare)
            implements Optimised {}

    record Measured(String scheme, double x, double y, double value, double low, double high) implements SweepValue {
        static SweepValue of(SweepQuestion.Point point) {
            return new Measured(
                    point.scheme().key(),
                    point.x(),
                    point.y(),
                    point.measurement().value(),
                    point.bounds().low(),
                    point.bounds().high());
        }
    }

    record Run(
            String scheme,
            double[] time,
            int[] led,
            double[] protons,
            double[] cargo,
            double[] released,
            double[] received,
            double[] receivedRate)
            implements Signal {
        static Signal of(Trace trace) {
            return new Run(
                    trace.scheme().key(),
                    trace.time(),
                    trace.led(),
                    trace.protons(),
                    trace.cargo(),
                    trace.released(),
                    trace.received(),
                    trace.receivedRate());
        }
    }

    record OfPattern(
            String scheme, String pattern, int bits, double count, double ber, double low, double high, double share)
            implements PatternErrors {
        static PatternErrors of(ErrorPatterns.Row row) {
            return new OfPattern(
                    row.scheme().key(),
                    row.pattern().key(),
                    row.bits(),
                    row.count(),
                    row.ber(),
                    row.bounds().low(),
                    row.bounds().high(),
                    row.share());
        }
    }

    record Piece(String scheme, String pattern, double[] receivedRate) implements EyeCurve {
        static Stream<EyeCurve> of(Eye.OfScheme eye) {
            return eye.pieces().stream()
                    .map(piece -> new Piece(eye.scheme().key(), piece.pattern().key(), piece.rate()));
        }
    }
}
