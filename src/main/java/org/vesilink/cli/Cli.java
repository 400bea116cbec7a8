package org.vesilink.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vesilink.study.Scenario;
import org.vesilink.support.About;
import org.vesilink.support.Faults;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ScopeType;

/** The {@code vesilink} command: it opens the window, or hands over to a subcommand. */
@Command(
        name = "vesilink",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        description = "Explores a vesicle-based molecular-communication link. Without a command, opens the window.",
        subcommands = {
            DescribeCommand.class,
            SimulateCommand.class,
            BerCommand.class,
            FigureCommand.class,
            SweepCommand.class,
            SensitivityCommand.class,
            OptimizeCommand.class,
            SbmlCommand.class,
            SchemaCommand.class
        })
public final class Cli implements Runnable {
    private static final int BAD_INPUT = 2;
    private static final int FAILURE = 1;

    @Mixin
    private ScenarioOptions input = new ScenarioOptions();

    private final Window window;

    /** Opens the window and returns once it is closed. */
    @FunctionalInterface
    public interface Window {
        /** The scenario is empty if the user named none, and the file is where it came from. */
        void open(Optional<Scenario> scenario, Optional<Path> file);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"VesiLink " + About.version()};
        }
    }

    private Cli(Window window) {
        this.window = window;
    }

    /** Returns the exit code: 0, 2 for bad input, or 1 for any other failure. */
    public static int execute(String[] args, PrintWriter out, PrintWriter err, Window window) {
        try {
            if (args.length > 0) {
                return commandLine(out, err, window).execute(args);
            }
            // With nothing to parse, the window opens a fifth of a second sooner without picocli.
            window.open(Optional.empty(), Optional.empty());
            return 0;
        } catch (RuntimeException | OutOfMemoryError e) {
            return fail(err, Faults.describe(e), FAILURE);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandLine commandLine(PrintWriter out, PrintWriter err, Window window) {
        return new CommandLine(new Cli(window))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, given) -> fail(
                        err,
                        fault.getMessage() + "\nSee '"
                                + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.",
                        BAD_INPUT))
                .setExecutionExceptionHandler((fault, line, parsed) ->
                        fail(err, Faults.describe(fault), fault instanceof InputException ? BAD_INPUT : FAILURE));
    }

    private static int fail(PrintWriter err, String message, int code) {
        err.println("vesilink: " + message);
        return code;
    }

    @Override
    public void run() {
        input.file()
                .filter(file -> !Files.exists(file) && file.toString().matches("[\\w-]+"))
                .ifPresent(word -> {
                    throw Keyed.unknown(
                            "command",
                            word.toString(),
                            List.copyOf(new CommandLine(this).getSubcommands().keySet()));
                });
        window.open(input.isGiven() ? Optional.of(input.scenario()) : Optional.empty(), input.file());
    }
}
