package org.vesilink.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.vesilink.support.Progress;
import org.vesilink.support.TimeLeft;

/** A progress bar with the time left, on standard error. It appears only on a terminal, and only once the work has proved slow. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final double PATIENCE_SECONDS = 0.7;
    private static final long REDRAW_MILLIS = 250;

    /** Work that is expected to take longer says so, also where there is no terminal. */
    private static final Duration LONG = Duration.ofMinutes(5);

    private final PrintWriter err;
    private final TimeLeft time;
    private String shown = "";
    private boolean closed;

    /** Work that never reports gets no bar. */
    private volatile boolean started;

    ProgressLine(PrintWriter err, LongSupplier nanoClock) {
        this.err = err;
        time = new TimeLeft(nanoClock);
    }

    /** On a terminal it redraws itself until it is closed, so that the time moves on between the reports. */
    static ProgressLine open(PrintWriter err) {
        ProgressLine line = new ProgressLine(err, System::nanoTime);
        if (isTerminal()) {
            line.keepDrawing();
        }
        return line;
    }

    private synchronized void keepDrawing() {
        if (!closed) {
            draw();
            CompletableFuture.delayedExecutor(REDRAW_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(this::keepDrawing);
        }
    }

    /** Java 17 can only ask about standard input and output, so on Linux the descriptor itself is looked at. */
    private static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts|tty).*");
        } catch (IOException e) {
            return Terminal.hasConsole();
        }
    }

    @Override
    public void report(double fraction) {
        started = true;
        time.report(fraction);
    }

    @Override
    public synchronized void expect(Duration whole) {
        started = true;
        time.expect(whole);
        if (whole.compareTo(LONG) > 0) {
            show("");
            err.println("vesilink: this will take " + TimeLeft.about((double) whole.toSeconds()) + ".");
            err.flush();
        }
    }

    synchronized void draw() {
        if (started && time.elapsedSeconds() > PATIENCE_SECONDS) {
            int percent = (int) (100 * time.fraction());
            int filled = percent * WIDTH / 100;
            show("[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "%, "
                    + TimeLeft.text(time.seconds()));
        }
    }

    /** Writes over the line, and leaves the cursor at its start. */
    private void show(String text) {
        if (!text.equals(shown)) {
            err.print(text + " ".repeat(Math.max(0, shown.length() - text.length())) + "\r");
            err.flush();
            shown = text;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        show("");
    }
}
