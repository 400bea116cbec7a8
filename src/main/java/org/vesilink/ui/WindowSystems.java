package org.vesilink.ui;

import java.io.IOException;
import java.net.JarURLConnection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import org.vesilink.support.SystemException;

/** The systems whose JavaFX libraries the runnable jar holds. On another one, JavaFX would fail with several stack traces. */
final class WindowSystems {
    /** The manifest's entry, with OpenJFX's names for them. */
    private static final String ENTRY = "JavaFX-Platforms";

    private WindowSystems() {}

    /** Refuses a system that the jar has no window for. */
    static void requireThisOne() {
        boolean javaHasItsOwn = Platform.class.getModule().isNamed();
        if (!javaHasItsOwn) {
            inJar().ifPresent(held -> require(held, System.getProperty("os.name"), System.getProperty("os.arch")));
        }
    }

    static void require(List<String> held, String system, String processor) {
        if (!held.contains(platform(system, processor))) {
            throw new SystemException(
                    "This jar has no window for " + system + " on " + processor + ", only for "
                            + String.join(", ", held)
                            + ": build the jar on this machine, or use a Java that includes JavaFX. The commands still run.",
                    null);
        }
    }

    private static String platform(String system, String processor) {
        String name = system.toLowerCase(Locale.ROOT).replaceFirst("^(win|mac).*", "$1");
        return List.of("amd64", "x86_64").contains(processor) ? name : name + "-" + processor;
    }

    /** Nothing is known where the program runs from its classes, with JavaFX's own jars. */
    private static Optional<List<String>> inJar() {
        try {
            return Objects.requireNonNull(WindowSystems.class.getResource("WindowSystems.class"))
                                    .openConnection()
                            instanceof JarURLConnection jar
                    ? Optional.ofNullable(jar.getMainAttributes())
                            .map(manifest -> manifest.getValue(ENTRY))
                            .map(names -> List.of(names.split(" ", -1)))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
