package org.vesilink;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.vesilink.cli.Cli;
import org.vesilink.ui.Launcher;

/** Starts the command line. It does not extend JavaFX's Application, which a shaded jar cannot launch. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(Cli.execute(args, utf8(FileDescriptor.out), utf8(FileDescriptor.err), Launcher::open));
    }

    /** Output is the same bytes in every locale. */
    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
