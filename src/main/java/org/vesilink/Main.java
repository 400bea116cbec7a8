package org.vesilink;

import org.vesilink.cli.Cli;
import org.vesilink.cli.Terminal;
import org.vesilink.ui.Launcher;

/** Starts the command line. It does not extend JavaFX's Application, which a shaded jar cannot launch. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(Cli.execute(Terminal.undamaged(args), Terminal.ofThisProcess(), Launcher::open));
    }
}
