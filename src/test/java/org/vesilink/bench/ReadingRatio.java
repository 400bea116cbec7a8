package org.vesilink.bench;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.io.data.DataFile;

/** Times the reading of 500,000 rows by this build and by the jar of another release, which is the argument, by turns in one process. */
public final class ReadingRatio {
    private static final int ROWS = 500_000;
    private static final int WARM_UP = 2;
    private static final int ROUNDS = 5;

    private ReadingRatio() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        URL[] jar = {Path.of(args[0]).toUri().toURL()};
        try (URLClassLoader release = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
            Method other = release.loadClass(DataFile.class.getName()).getMethod("read", String.class, byte[].class);
            compare("UTF-16", other, StandardCharsets.UTF_16, "Time (s)\tpH", i -> i + "." + i % 10 + "\t6." + i % 97);
            compare(
                    "commas",
                    other,
                    StandardCharsets.UTF_8,
                    "Time (s),pH,F",
                    i -> i + "." + i % 10 + ",6." + i % 97 + "," + i % 4093);
            compare(
                    "exponents",
                    other,
                    StandardCharsets.UTF_8,
                    "Time (s);c (µM);F",
                    i -> i + "," + i % 10 + ";-6," + i % 97 + ";" + i % 4093 + "e-3");
            compare(
                    "spaces",
                    other,
                    StandardCharsets.UTF_8,
                    "Time (s)  pH  F",
                    i -> i + "." + i % 10 + "  6." + i % 97 + "  " + i % 4093);
            compare(
                    "clock times",
                    other,
                    StandardCharsets.UTF_8,
                    "Time;pH",
                    i -> LocalTime.ofNanoOfDay(i * 100_000_000L + 1_000_000) + ";6," + i % 97);
        }
    }

    private static void compare(String name, Method other, Charset encoding, String header, IntFunction<String> row)
            throws ReflectiveOperationException {
        byte[] bytes = IntStream.range(0, ROWS)
                .mapToObj(row)
                .collect(Collectors.joining("\n", header + "\n", "\n"))
                .getBytes(encoding);
        double[] ratios = new double[ROUNDS];
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            System.gc();
            long start = System.nanoTime();
            int rows = DataFile.read(name, bytes).tables().get(0).rows();
            long own = System.nanoTime() - start;
            if (rows != ROWS) {
                throw new IllegalStateException(name + ": only " + rows + " rows were read");
            }
            System.gc();
            start = System.nanoTime();
            other.invoke(null, name, bytes);
            ratios[Math.max(0, round)] = (double) own / (System.nanoTime() - start);
        }
        Arrays.sort(ratios);
        System.out.printf(
                Locale.ROOT,
                "%-12s %.2f of the other's time (%.2f to %.2f)%n",
                name,
                ratios[ROUNDS / 2],
                ratios[0],
                ratios[ROUNDS - 1]);
    }
}
