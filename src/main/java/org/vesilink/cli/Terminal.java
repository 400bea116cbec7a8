package org.vesilink.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The three standard streams, and the encodings in which their text is shown. Files and pipes get UTF-8 in every locale;
 * only a console with a code page of its own gets that.
 */
public record Terminal(InputStream in, OutputStream out, OutputStream err, Charset outCharset, Charset errCharset) {
    private static final Map<Character, String> STAND_INS = Map.of(
            'µ', "u", 'ξ', "xi", '∞', "inf", '×', "x", '÷', "/", '²', "^2", '³', "^3", '…', "...", '−', "-", 'θ',
            "theta");

    public static Terminal ofThisProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                charset(System.getProperties(), "stdout", hasConsole()),
                charset(System.getProperties(), "stderr", hasConsole()));
    }

    /** From Java 22 on there can be a console object without a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean hasConsole() {
        try {
            return System.console() != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(System.console()));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /**
     * Java 17 names a stream's encoding only if it is a console. Later ones always do, and name the system's own for a file or a pipe.
     * A terminal in the C locale claims ASCII, and in practice shows UTF-8.
     */
    static Charset charset(Properties system, String stream, boolean console) {
        String stated = system.getProperty(stream + ".encoding", "");
        String name = system.getProperty(
                "sun." + stream + ".encoding",
                console || !stated.equals(system.getProperty("native.encoding")) ? stated : "");
        boolean usable = !name.isEmpty()
                && Charset.isSupported(name)
                && !Charset.forName(name).equals(StandardCharsets.US_ASCII);
        return usable ? Charset.forName(name) : StandardCharsets.UTF_8;
    }

    /** A writer that spells out the characters which the encoding lacks. */
    static PrintWriter writer(OutputStream stream, Charset charset) {
        Writer encoded = new OutputStreamWriter(stream, charset);
        CharsetEncoder encoder = charset.newEncoder();
        return new PrintWriter(new BufferedWriter(
                charset.equals(StandardCharsets.UTF_8)
                        ? encoded
                        : new FilterWriter(encoded) {
                            @Override
                            public void write(char[] text, int from, int length) throws IOException {
                                for (int i = from; i < from + length; i++) {
                                    out.write(
                                            encoder.canEncode(text[i])
                                                    ? String.valueOf(text[i])
                                                    : STAND_INS.getOrDefault(text[i], "?"));
                                }
                            }
                        }));
    }

    /**
     * In the C locale Java decodes each byte of an argument beyond ASCII to U+FFFD. Linux still has the bytes, and if they are
     * UTF-8 they say what was typed.
     */
    public static String[] undamaged(String[] args) {
        try {
            return String.join("", args).contains("\uFFFD")
                    ? undamaged(args, Files.readAllBytes(Path.of("/proc/self/cmdline")))
                    : args;
        } catch (IOException notLinux) {
            return args;
        }
    }

    static String[] undamaged(String[] args, byte[] commandLine) {
        String[] typed = new String(commandLine, StandardCharsets.UTF_8).split("\0", -1);
        int first = typed.length - 1 - args.length;
        UnaryOperator<String> ascii = text -> text.replaceAll("\\P{ASCII}+", "?");
        return first >= 0
                        && IntStream.range(0, args.length)
                                .allMatch(i -> ascii.apply(args[i]).equals(ascii.apply(typed[first + i])))
                ? Arrays.copyOfRange(typed, first, first + args.length)
                : args;
    }
}
