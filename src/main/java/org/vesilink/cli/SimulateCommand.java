package org.vesilink.cli;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.question.SignalsQuestion;
import org.vesilink.figure.question.Snapshot;
import org.vesilink.format.Json;
import org.vesilink.format.Table;
import org.vesilink.parameter.Quantities;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description =
                "Sends the scenario's bits with each scheme, and prints the time series. With -o FILE.svg, .pdf or .png, draws them.")
final class SimulateCommand extends ChartCommand<Transmission> {
    private static final List<String> KEYS =
            List.of("scheme", "time", "led", "protons", "cargo", "released", "received", "receivedRate");
    private static final List<String> HEADINGS = List.of(
            "scheme", "time (s)", "led", "protons (mM)", "cargo (mM)", "released", "received", "receivedRate (1/s)");

    @Option(
            names = "--samples-per-bit",
            paramLabel = "N",
            description =
                    "Samples in each bit; the accuracy does not depend on it. Default: 20; in a picture, as many as it needs.")
    private @Nullable String samplesPerBit;

    @Override
    Transmission compute(Scenario scenario, Progress progress) {
        warn(Overrides.of(scenario, scenario.schemes()));
        return Transmission.of(scenario, samples().orElse(20), progress);
    }

    private Optional<Integer> samples() {
        return Optional.ofNullable(samplesPerBit)
                .map(text -> (int) Quantities.parseWhole("--samples-per-bit", text, 1, Limits.SAMPLES));
    }

    @Override
    Snapshot picture(Scenario scenario) {
        return ask(new SignalsQuestion(samples()), scenario);
    }

    @Override
    Report report(Transmission transmission, Scenario scenario) {
        List<Map<String, Object>> runs = transmission.traces().stream()
                .map(trace -> {
                    List<Object> columns = List.of(
                            trace.scheme(),
                            trace.time(),
                            trace.led(),
                            trace.protons(),
                            trace.cargo(),
                            trace.released(),
                            trace.received(),
                            trace.receivedRate());
                    return Report.object(KEYS, columns);
                })
                .toList();
        return new Report(
                Json.object("runs", runs),
                new Table(KEYS, rows(transmission)),
                new Table(HEADINGS, rows(transmission)),
                transmission.warnings());
    }

    /** Rows are made as they are read, as there may be millions. */
    private static List<List<Object>> rows(Transmission transmission) {
        List<int[]> leds = transmission.traces().stream().map(Trace::led).toList();
        int samples = transmission.sent().length() * transmission.samplesPerBit() + 1;
        return new AbstractList<>() {
            @Override
            public List<Object> get(int row) {
                Trace trace = transmission.traces().get(row / samples);
                int i = row % samples;
                return List.of(
                        trace.scheme(),
                        trace.time()[i],
                        leds.get(row / samples)[i],
                        trace.protons()[i],
                        trace.cargo()[i],
                        trace.released()[i],
                        trace.received()[i],
                        trace.receivedRate()[i]);
            }

            @Override
            public int size() {
                return leds.size() * samples;
            }
        };
    }

    @Override
    boolean comparesDesigns() {
        return true;
    }
}
