package org.vesilink.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.format.Json;
import org.vesilink.io.FileExtensions;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.ResultTable;
import org.vesilink.support.Keyed;
import org.vesilink.support.KeyedEnum;
import picocli.CommandLine.Option;

/** Where a result's table goes, and in which format. */
final class ReportOptions {
    private enum Format implements KeyedEnum {
        TABLE,
        JSON,
        CSV;
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, json or csv. Default: by the output file's ending, or else table.")
    private @Nullable String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to this file; - is standard output, the default.")
    @Nullable
    Path output;

    private String ending() {
        return output == null ? "" : SafeFiles.ending(output).toLowerCase(Locale.ROOT);
    }

    /** Whether --format names another format than JSON. */
    boolean asksForText() {
        return format != null && !Keyed.fold(format).equals(Format.JSON.key());
    }

    /** The kind of picture that the output's ending asks for, unless --format asks for text. */
    Optional<ExportFormat> picture() {
        return Keyed.find(ExportFormat.ALL, ending()).filter(kind -> kind != ExportFormat.CSV && format == null);
    }

    /** Refuses now, before the work, what cannot be written; and returns how a report will be. */
    Function<ResultTable, OutputCommand.Text> writer(boolean canDraw, Consumer<String> warnings) {
        List<Format> formats = List.of(Format.values());
        Format chosen = format != null
                ? Keyed.parse("--format", formats, format)
                : Keyed.find(formats, ending()).orElse(Format.TABLE);
        if (output != null && format != null && FileExtensions.TEXT.contains(ending())) {
            if (!ending().equals(chosen.key())) {
                warnings.accept("--format " + chosen.key() + " overrides the ending of " + output + ".");
            }
        } else if (output != null) {
            FileExtensions.require(
                    output,
                    format == null ? "this result" : "--format " + chosen.key(),
                    Stream.concat(
                                    Stream.of("csv", "tsv", "json", "txt"),
                                    canDraw && format == null ? Stream.of("svg", "pdf", "png", "tex") : Stream.empty())
                            .toList());
        }
        return report -> switch (chosen) {
            case TABLE ->
                format == null && ending().equals("tsv")
                        ? out -> report.of(Audience.PROGRAM).writeSeparated(out, "\t")
                        : report.of(Audience.TERMINAL)::writeAligned;
            case CSV -> report.of(Audience.PROGRAM)::writeCsv;
            case JSON -> out -> Json.write(report.json().get(), out);
        };
    }
}
