package org.vesilink.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.Json;
import org.vesilink.io.SafeFiles;
import org.vesilink.study.Scenario;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;
import picocli.CommandLine.Option;

/** A subcommand that prints a {@link Report}. */
abstract class ReportCommand extends ScenarioCommand {
    private enum Format implements Keyed {
        TABLE,
        JSON,
        CSV;

        @Override
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, json or csv. Default: by the output file's ending, or else table.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to this file instead of standard output.")
    @Nullable
    Path output;

    abstract Report report(Scenario scenario, Progress progress);

    @Override
    public void run() {
        List<Format> formats = List.of(Format.values());
        Format chosen = format != null
                ? Keyed.parse("--format", formats, format)
                : Keyed.find(formats, output == null ? "" : SafeFiles.ending(output))
                        .orElse(Format.TABLE);
        if (output != null) {
            SafeFiles.requireWritable(output);
        }
        Scenario scenario = input.scenario();
        Report report = withProgress(progress -> report(scenario, progress));
        Map<String, Object> json = new LinkedHashMap<>(report.json());
        json.put("warnings", report.warnings());
        print(
                output,
                switch (chosen) {
                    case TABLE -> report.readable()::writeAligned;
                    case CSV -> report.data()::writeCsv;
                    case JSON -> out -> Json.write(json, out);
                });
        warn(report.warnings());
    }
}
