package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.ObjectFormat;
import org.vesilink.question.source.Computation;
import org.vesilink.question.table.Columns;
import org.vesilink.question.table.ResultColumn;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;

/** The time series of the scenario's bits, and their three charts. */
public record SignalsQuestion(Optional<Integer> samplesPerBit) implements LinkQuestion<Transmission> {

    static Format<SignalsQuestion> format() {
        return new ObjectFormat<>(
                new SignalsQuestion(Optional.empty()),
                keys -> new SignalsQuestion(keys.onlyIfSet(
                        "samplesPerBit", Formats.whole(1, Limits.SAMPLES).optional(), SignalsQuestion::samplesPerBit)));
    }

    @Override
    public Computation<Transmission> computation(Scenario link) {
        return new Sending(samplesPerBit);
    }

    @Override
    public Figure draw(Transmission sent) {
        return new Figure(
                "Transmission",
                List.of(List.of(SignalCharts.protons(sent), SignalCharts.received(sent), SignalCharts.arrival(sent))));
    }

    /** An ideal transmitter has neither protons nor cargo. */
    private static Object orNull(double[] series) {
        return series.length > 0 ? series : (Object) Double.NaN;
    }

    @Override
    public ResultTable table(Transmission sent) {
        Columns<Trace> columns = new Columns<>(List.of(
                ResultColumn.of("scheme", Trace::scheme),
                ResultColumn.of("time", "time (s)", Trace::time),
                ResultColumn.of("led", Trace::led),
                ResultColumn.of("protons", "protons (mM)", trace -> orNull(trace.protons())),
                ResultColumn.of("cargo", "cargo (mM)", trace -> orNull(trace.cargo())),
                ResultColumn.of("released", Trace::released),
                ResultColumn.of("received", Trace::received),
                ResultColumn.of("receivedRate", "receivedRate (1/s)", Trace::receivedRate)));
        return ResultTable.ofRows("runs", columns, sent.traces());
    }
}
