package org.vesilink.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Figure;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSetup;
import org.vesilink.question.Snapshot;
import org.vesilink.question.table.ResultTable;
import org.vesilink.support.InputException;
import org.vesilink.support.Progress;
import org.vesilink.support.SystemException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all subcommands share: the places that results go to, the warnings and the progress line. */
abstract class OutputCommand implements Runnable {

    @Spec
    private CommandSpec spec = CommandSpec.create();

    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Path> outputs = new ArrayList<>();

    @FunctionalInterface
    interface Text {
        void writeTo(Writer out) throws IOException;
    }

    abstract void execute();

    @Override
    public void run() {
        execute();
        printWarnings();
    }

    final void printWarnings() {
        PrintWriter err = spec.commandLine().getErr();
        cli().reply
                .ifPresentOrElse(
                        reply -> reply.setWarnings(warnings()),
                        () -> warnings.forEach(warning -> err.println("warning: " + warning)));
    }

    /** Runs a step, whose warnings then name their subject. */
    final void about(String subject, Runnable step) {
        List<String> earlier = warnings();
        warnings.clear();
        try {
            step.run();
        } finally {
            List<String> own = warnings();
            warnings.clear();
            warnings.addAll(earlier);
            own.forEach(warning -> warnings.add(earlier.contains(warning) ? warning : subject + ": " + warning));
        }
    }

    final Cli cli() {
        return (Cli) spec.root().userObject();
    }

    /** A file that a command reads. Only a scenario's own file may be replaced, and only by a scenario. */
    record Input(Path file, boolean isScenario) {}

    /** All the files that it reads. */
    abstract List<Input> inputs();

    final void warn(List<String> more) {
        warnings.addAll(more);
    }

    final void warn(String warning) {
        warnings.add(warning);
    }

    final List<String> warnings() {
        return List.copyOf(warnings);
    }

    static boolean isStandardOutput(Path file) {
        return ScenarioOptions.isStandard(file) || SafeFiles.descriptor(file).equals(OptionalInt.of(1));
    }

    /**
     * Refuses, before the work, a file that cannot be written or whose writing would destroy the scenario, another input or
     * another result.
     */
    final void claim(Path file, boolean mayBeScenario) {
        if (isStandardOutput(file)) {
            return;
        }
        for (Input input : inputs()) {
            Path read = ScenarioOptions.isStandard(input.file) ? Path.of("/dev/stdin") : input.file;
            if (SafeFiles.collide(file, read) && !(mayBeScenario && input.isScenario)) {
                throw new InputException(
                        file + ": this is the input, which the result would overwrite; give another name.");
            }
        }
        if (outputs.stream().anyMatch(other -> SafeFiles.collide(file, other))) {
            throw new InputException(file + ": two results would go to this one file; give each a name of its own.");
        }
        SafeFiles.requireWritable(file);
        outputs.add(file);
    }

    /** A scenario may replace its own JSON file, and nothing else that was read. */
    final void claimForScenario(Path file) {
        if (!isStandardOutput(file)) {
            ScenarioFiles.requireSavable(file);
            claim(file, true);
        }
    }

    /** Refuses now, before the work, what cannot be written; and returns what prints a result's table. */
    final Consumer<ResultTable> reporter(ReportOptions options, boolean canDraw) {
        Function<ResultTable, Text> writer = options.writer(canDraw, this::warn);
        Path file = options.output;
        if (file != null) {
            claim(file, false);
        }
        Optional<Reply> reply = cli().reply.filter(call -> file == null || isStandardOutput(file));
        if (reply.isEmpty()) {
            return table -> print(file, writer.apply(table.with("warnings", this::warnings)));
        }
        if (options.asksForText()) {
            warn("--format has no effect here: a call's result is JSON. For another format, give -o FILE.");
        }
        return table -> reply.get().add(table.json().get());
    }

    /** Prints to a file, or without one to standard output. */
    final void print(@Nullable Path file, Text text) {
        if (file != null && !isStandardOutput(file)) {
            SafeFiles.write(file, bytes -> {
                Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
                text.writeTo(out);
                out.flush();
            });
            return;
        }
        toStandardOutput(bytes -> text.writeTo(spec.commandLine().getOut()));
    }

    final void draw(Path file, Snapshot snapshot, ExportFormat format, Function<Figure, PageSetup> pages) {
        PageSetup page = pages.apply(snapshot.figure());
        if (isStandardOutput(file)) {
            if (cli().reply.isPresent() && (format == ExportFormat.PDF || format == ExportFormat.PNG)) {
                throw new InputException("A call's result is text, and cannot hold a " + format + "; give -o a file.");
            }
            toStandardOutput(out -> out.write(FigureFiles.render(snapshot, format, page)));
        } else {
            FigureFiles.save(snapshot, format, page, file);
        }
        warn(FigureFiles.warnings(snapshot, format, page));
    }

    private void toStandardOutput(SafeFiles.Content content) {
        try {
            content.writeTo(cli().terminal.out());
            if (spec.commandLine().getOut().checkError()) {
                throw new IOException();
            }
        } catch (IOException e) {
            throw new SystemException("Standard output is closed or full.", e);
        }
    }

    final <T> T withProgress(Function<Progress, T> work) {
        try (ProgressLine line = ProgressLine.open(spec.commandLine().getErr())) {
            return work.apply(line);
        }
    }
}
