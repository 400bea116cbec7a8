package org.vesilink.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vesilink.question.SweepQuestion;
import org.vesilink.study.BerPoint;
import org.vesilink.study.ErrorPatterns;
import org.vesilink.study.Eye;
import org.vesilink.study.Trace;

/** The library's results, and how each is made from the program's own. */
record Values<T>(List<T> values, List<String> warnings, Map<String, Result<T>> compared) implements Result<T> {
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
