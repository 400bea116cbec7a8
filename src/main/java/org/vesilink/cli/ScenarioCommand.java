package org.vesilink.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.SafeFiles;
import org.vesilink.modulation.Scheme;
import org.vesilink.study.Scenario;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all subcommands share: the scenario, the two output streams and the progress line. */
abstract class ScenarioCommand implements Runnable {
    @Mixin
    ScenarioOptions input = new ScenarioOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    /** Prints to standard output, or to a file if one is given. */
    final void print(@Nullable Path file, Text text) {
        if (file != null) {
            SafeFiles.write(file, bytes -> {
                Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
                text.writeTo(out);
                out.flush();
            });
            return;
        }
        try {
            PrintWriter out = spec.commandLine().getOut();
            text.writeTo(out);
            if (out.checkError()) {
                throw new IOException();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Standard output is closed or full.", e);
        }
    }

    @FunctionalInterface
    interface Text {
        void writeTo(Writer out) throws IOException;
    }

    /** The scheme that --scheme names, or else the scenario's first. */
    static Scheme scheme(@Nullable String named, Scenario scenario) {
        return named == null ? scenario.schemes().get(0) : Keyed.parse("--scheme", Scheme.ALL, named);
    }

    final void warn(List<String> warnings) {
        warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    }

    final <T> T withProgress(Function<Progress, T> work) {
        try (ProgressLine line = new ProgressLine(spec.commandLine().getErr(), ProgressLine.isTerminal())) {
            return work.apply(line);
        }
    }
}
