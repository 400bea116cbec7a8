package org.vesilink.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vesilink.support.Progress;

/** A progress bar on standard error. It appears only on a terminal, and only once the work has proved slow. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long PATIENCE_NANOS = 700_000_000;

    private final PrintWriter err;
    private final boolean enabled;
    private final long start = System.nanoTime();
    private int shown = -1;

    ProgressLine(PrintWriter err, boolean enabled) {
        this.err = err;
        this.enabled = enabled;
    }

    /** Java 17 can only ask about standard input and output, so on Linux the descriptor itself is looked at. */
    static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts|tty).*");
        } catch (IOException e) {
            return Terminal.hasConsole();
        }
    }

    @Override
    public synchronized void report(double fraction) {
        int percent = (int) (100 * fraction);
        if (enabled && percent > shown && System.nanoTime() - start > PATIENCE_NANOS) {
            shown = percent;
            int filled = Math.min(WIDTH, percent * WIDTH / 100);
            err.print("\r[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "%");
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (shown >= 0) {
            err.print("\r" + " ".repeat(WIDTH + 8) + "\r");
            err.flush();
        }
    }
}
