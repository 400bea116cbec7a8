package org.vesilink.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.vesilink.format.JsonValue;
import org.vesilink.io.SafeFiles;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.About;
import org.vesilink.support.ErrorMessages;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ScopeType;

/** The {@code vesilink} command: it opens the window, or hands over to a subcommand. */
@Command(
        name = "vesilink",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        description = "Explores a vesicle-based molecular-communication link. Without a command, opens the window.")
public final class Cli implements Runnable {
    static final int BAD_INPUT = 2;
    private static final int FAILURE = 1;

    private static final List<Class<?>> COMMANDS = List.of(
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
            SaveCommand.class,
            SchemaCommand.class,
            PipeCommand.class,
            CommandLine.HelpCommand.class);

    @Mixin
    ScenarioOptions input = new ScenarioOptions();

    final Terminal terminal;

    private final Window window;

    /** In a call of the pipe, what takes the output. */
    final Optional<Reply> reply;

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

    private Cli(Terminal terminal, Window window, Optional<Reply> reply) {
        this.reply = reply;
        this.terminal = terminal;
        this.window = window;
    }

    /** Returns the exit code: 0, 2 for bad input, or 1 for any other failure. */
    public static int execute(String[] args, Terminal terminal, Window window) {
        return new Cli(terminal, window, Optional.empty()).execute(args);
    }

    /** Runs one call of the pipe as a command of its own, and returns its exit code. */
    int call(List<String> args, Optional<JsonValue> scenario, Reply callReply) {
        if (args.isEmpty()) {
            throw noCommand();
        }
        Terminal captured = new Terminal(
                InputStream.nullInputStream(),
                callReply.out(),
                terminal.err(),
                StandardCharsets.UTF_8,
                terminal.errCharset());
        Window refused = (given, file, warnings) -> {
            throw noCommand();
        };
        Cli cli = new Cli(captured, refused, Optional.of(callReply));
        scenario.ifPresent(cli.input::startFrom);
        return cli.execute(args.toArray(String[]::new));
    }

    private static InputException noCommand() {
        return new InputException("args needs a command, as in [\"describe\"]; a pipe opens no window.");
    }

    private int execute(String[] args) {
        PrintWriter out = Terminal.writer(terminal.out(), terminal.outCharset());
        PrintWriter err = Terminal.writer(terminal.err(), terminal.errCharset());
        try {
            if (args.length > 0) {
                return commandLine(args[0], out, err).execute(args);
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

    private static String nameOf(Class<?> command) {
        return command.getAnnotation(Command.class).name();
    }

    /** Reading every command's options takes longer than a short call of the pipe, so a command that comes first is read alone. */
    private static List<Class<?>> commandsFor(String firstArgument) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command != CommandLine.HelpCommand.class)
                .filter(command -> nameOf(command).equals(firstArgument))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private CommandLine commandLine(String firstArgument, PrintWriter out, PrintWriter err) {
        CommandLine root = new CommandLine(this);
        commandsFor(firstArgument).forEach(root::addSubcommand);
        root.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER, KeyHelp::render);
        // Left to itself, picocli also sends colour codes into files and pipes in Git Bash on Windows.
        boolean coloured = reply.isEmpty() && Terminal.hasConsole();
        root.setColorScheme(CommandLine.Help.defaultColorScheme(coloured ? Ansi.AUTO : Ansi.OFF));
        return root.registerConverter(Path.class, this::path)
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

    private Path path(String name) {
        try {
            Path path = Path.of(name);
            if (reply.isPresent() && SafeFiles.descriptor(path).equals(OptionalInt.of(0))) {
                throw new CommandLine.TypeConversionException("in a pipe, standard input carries the calls");
            }
            return path;
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(ErrorMessages.describe(e));
        }
    }

    private int fail(PrintWriter err, String message, int code) {
        reply.ifPresentOrElse(call -> call.fail(message), () -> err.println("vesilink: " + message));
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
                            COMMANDS.stream().map(Cli::nameOf).toList());
                });
        List<String> warnings = new ArrayList<>();
        window.open(
                input.isGiven() ? Optional.of(input.scenario(terminal.in(), warnings::add)) : Optional.empty(),
                input.file().filter(Files::isRegularFile).filter(file -> !ScenarioOptions.isStandard(file)),
                warnings);
    }
}
