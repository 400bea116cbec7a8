package org.vesilink.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.vesilink.format.JsonValue;
import org.vesilink.support.Parallel;

/**
 * The lines of the pipe's input. A thread reads them one ahead, so that the end of the input is seen while a call runs.
 * {@code BufferedReader} does not serve, as it holds a line of any length in memory.
 */
final class CallLines {
    /** A longer line is cut just beyond this, and the parser then refuses it. */
    private static final int MOST_BYTES = JsonValue.MOST_MEGABYTES * 1_000_000;

    private final BlockingQueue<Optional<byte[]>> ahead = new ArrayBlockingQueue<>(1);

    private CallLines() {}

    /** @param atEnd runs as soon as the input ends, on the reading thread */
    static CallLines of(InputStream in, Runnable atEnd) {
        CallLines lines = new CallLines();
        Parallel.daemons("vesilink-pipe")
                .newThread(() -> lines.readAll(new BufferedInputStream(in), atEnd))
                .start();
        return lines;
    }

    /** Waits for the next line. There is none at the end of the input, or after an interrupt. */
    Optional<byte[]> next() {
        try {
            return ahead.take();
        } catch (InterruptedException stopped) {
            return Optional.empty();
        }
    }

    private void readAll(InputStream in, Runnable atEnd) {
        try {
            for (Optional<byte[]> line = read(in); line.isPresent(); line = read(in)) {
                ahead.put(line);
            }
            atEnd.run();
            ahead.put(Optional.empty());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Optional<byte[]> read(InputStream in) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = in.read(); next != '\n'; next = in.read()) {
                if (next < 0) {
                    return Optional.of(line.toByteArray()).filter(last -> last.length > 0);
                }
                if (line.size() <= MOST_BYTES) {
                    line.write(next);
                }
            }
        } catch (IOException closed) {
            return Optional.empty();
        }
        return Optional.of(line.toByteArray());
    }
}
