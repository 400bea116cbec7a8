package org.vesilink.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.About;
import org.vesilink.support.ErrorMessages;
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
            ErrorsCommand.class,
            FigureCommand.class,
            KeepCommand.class,
            MethodsCommand.class,
            SweepCommand.class,
            SensitivityCommand.class,
            OptimizeCommand.class,
            DataCommand.class,
            FitCommand.class,
            SbmlCommand.class,
            SchemaCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Cli implements Runnable {
    private static final int BAD_INPUT = 2;
    private static final int FAILURE = 1;

    @Mixin
    ScenarioOptions input = new ScenarioOptions();

    final Terminal terminal;

    private final Window window;

    /** Opens the window and returns once it is closed. */
    @FunctionalInterface
    public interface Window {
        /** The scenario is empty if the user named none, and the file is where it came from. */
        void open(Optional<Scenario> scenario, Optional<Path> file, List<String> warnings);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {About.release()};
        }
    }

    private Cli(Terminal terminal, Window window) {
        this.terminal = terminal;
        this.window = window;
    }

    /** Returns the exit code: 0, 2 for bad input, or 1 for any other failure. */
    public static int execute(String[] args, Terminal terminal, Window window) {
        PrintWriter out = Terminal.writer(terminal.out(), terminal.outCharset());
        PrintWriter err = Terminal.writer(terminal.err(), terminal.errCharset());
        try {
            if (args.length > 0) {
                return commandLine(new Cli(terminal, window), out, err).execute(args);
            }
            // With nothing to parse, the window opens a fifth of a second sooner without picocli.
            window.open(Optional.empty(), Optional.empty(), List.of());
            return 0;
        } catch (RuntimeException | Error e) {
            return fail(err, ErrorMessages.describe(e), FAILURE);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandLine commandLine(Cli cli, PrintWriter out, PrintWriter err) {
        CommandLine root = new CommandLine(cli);
        root.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER, KeyHelp::render);
        return root.registerConverter(Path.class, Cli::path)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, given) -> fail(
                        err,
                        fault.getMessage() + "\nSee '"
                                + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.",
                        BAD_INPUT))
                .setExecutionExceptionHandler(
                        (fault, line, parsed) -> fail(err, ErrorMessages.describe(fault), exitCode(fault)));
    }

    private static int exitCode(Exception fault) {
        if (fault instanceof CancellationException) {
            return CtrlC.EXIT_CODE;
        }
        return fault instanceof InputException ? BAD_INPUT : FAILURE;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(ErrorMessages.describe(e));
        }
    }

    private static int fail(PrintWriter err, String message, int code) {
        err.println("vesilink: " + message);
        return code;
    }

    @Override
    public void run() {
        input.file()
                .filter(file -> !Files.exists(file) && file.toString().matches("\\w[\\w-]*"))
                .ifPresent(word -> {
                    throw Keyed.unknown(
                            "command",
                            word.toString(),
                            List.copyOf(new CommandLine(this).getSubcommands().keySet()));
                });
        List<String> warnings = new ArrayList<>();
        window.open(
                input.isGiven() ? Optional.of(input.scenario(terminal.in(), warnings::add)) : Optional.empty(),
                input.file().filter(Files::isRegularFile).filter(file -> !ScenarioOptions.isStandard(file)),
                warnings);
    }
}
