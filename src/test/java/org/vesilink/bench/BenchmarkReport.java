package org.vesilink.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Sequences;

/** Runs the benchmarks, and prints the ratios within this run. */
public final class BenchmarkReport {
    private BenchmarkReport() {}

    public static void main(String[] args) throws RunnerException {
        Map<String, Double> millis = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(LinkBenchmarks.class.getSimpleName())
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            String variant = result.getParams().getParamsKeys().stream()
                    .map(key -> " " + result.getParams().getParam(key))
                    .collect(Collectors.joining());
            millis.put(
                    result.getPrimaryResult().getLabel() + variant,
                    result.getPrimaryResult().getScore());
        }
        // Euler's cost is proportional to the simulated time.
        double scale = Sequences.STANDARD.count()
                * BerSettings.STANDARD.rates().stream()
                        .mapToDouble(rate -> LinkBenchmarks.SLICE_RATE / rate)
                        .sum();
        double paper = millis.get("paperSlice") * scale;
        System.out.printf(Locale.ROOT, "%nThe paper's method, its slice times %.0f: %.0f s%n", scale, paper / 1000);
        System.out.printf(
                Locale.ROOT,
                "The standard study: %.0f ms, %.0f times faster%n",
                millis.get("standardStudy"),
                paper / millis.get("standardStudy"));
        millis.keySet().stream()
                .filter(name -> name.matches("sixRules.*|sequenceReceiver.*|monteCarlo.*"))
                .sorted()
                .forEach(name -> System.out.printf(
                        Locale.ROOT,
                        "%s: %.0f ms, %.2f times the standard study%n",
                        name,
                        millis.get(name),
                        millis.get(name) / millis.get("standardStudy")));
        for (String cargo : List.of("300", "100000")) {
            double[] times = Stream.of(200, 2000, 20000)
                    .mapToDouble(bits -> millis.get("longerSequences " + bits + " " + cargo))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "Ten times the bits, with %s mM of cargo: %.1f and then %.1f times the time%n",
                    cargo,
                    times[1] / times[0],
                    times[2] / times[1]);
        }
    }
}
