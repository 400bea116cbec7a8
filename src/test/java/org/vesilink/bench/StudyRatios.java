package org.vesilink.bench;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.vesilink.api.Link;
import org.vesilink.channel.ChannelTable;
import org.vesilink.channel.ChannelTableTest;
import org.vesilink.io.Example;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;

/**
 * Times the standard study at many settings by turns in one process, so that a machine's changes of speed meet them all alike. Given
 * {@code -Dagainst=JAR} of another release, it times that one's defaults too. Every call starts from the scenario.
 */
public final class StudyRatios {
    private static final int WARM_UP = 15;
    private static final int ROUNDS = 31;
    private static final List<String> SETTINGS = List.of(
            "bufferMolarity=0.1",
            "bufferMolarity=100",
            "hillCoefficient=1",
            "hillCoefficient=6.5",
            "hillCoefficient=10",
            "hillCoefficient=14.5",
            "hillCoefficient=20",
            "hillCoefficient=inf",
            "hillCoefficient=20 bufferMolarity=5",
            "hillCoefficient=20 bufferMolarity=100",
            "hillCoefficient=inf bufferMolarity=100",
            "vesicleRadius=35nm",
            "vesicleRadius=25nm",
            "initialCargo=30",
            "initialCargo=3",
            "vesicleRadius=35nm hillCoefficient=20");

    private StudyRatios() {}

    public static void main(String[] args) throws Exception {
        Map<String, Callable<?>> studies = new LinkedHashMap<>();
        studies.put("the defaults", Link.defaults()::berStudy);
        for (String setting : SETTINGS) {
            Link link = Link.defaults();
            for (String change : setting.split(" ", -1)) {
                link = link.with(change.replaceAll("=.*", ""), change.replaceAll(".*=", ""));
            }
            studies.put(setting, link::berStudy);
        }
        ChannelTable duct = Example.DUCT_WITH_FLOW.scenario().chain().channel().orElseThrow();
        double[] fine = Numbers.spaced(0, duct.end(), ChannelTable.MOST_POINTS, false);
        Map<String, Curve> tables = new LinkedHashMap<>();
        tables.put("the example's duct", duct.points());
        tables.put(
                "that duct with 10,000 points",
                new Curve(fine, Arrays.stream(fine).map(duct::absorbed).toArray()));
        tables.put(
                "10,000 points from 100,000 counted molecules",
                ChannelTableTest.counted(1, 100_000).points());
        tables.put(
                "10,000 points from 1,000 counted molecules",
                ChannelTableTest.counted(1, 1000).points());
        tables.forEach((name, table) ->
                studies.put(name, Link.defaults().withChannel("Table", table.x(), table.y())::berStudy));
        String jar = System.getProperty("against", "");
        if (!jar.isEmpty()) {
            Class<?> other = new URLClassLoader(
                            new URL[] {Path.of(jar).toUri().toURL()}, ClassLoader.getPlatformClassLoader())
                    .loadClass(Link.class.getName());
            Object defaults = other.getMethod("defaults").invoke(null);
            studies.put(
                    "the defaults in " + jar, () -> other.getMethod("berStudy").invoke(defaults));
        }
        Map<String, List<Double>> millis = new LinkedHashMap<>();
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            for (Map.Entry<String, Callable<?>> study : studies.entrySet()) {
                long start = System.nanoTime();
                study.getValue().call();
                millis.computeIfAbsent(study.getKey(), key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
            }
        }
        double usual = median(millis.get("the defaults"));
        millis.forEach((name, times) -> System.out.printf(
                Locale.ROOT, "%s: %.0f ms, %.2f times the defaults'%n", name, median(times), median(times) / usual));
    }

    private static double median(List<Double> times) {
        return times.stream().skip(WARM_UP).sorted().toList().get(ROUNDS / 2);
    }
}
