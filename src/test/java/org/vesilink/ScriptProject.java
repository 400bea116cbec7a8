package org.vesilink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** A small project around a copy of the script {@code vesilink}, with a stand-in for Maven and a jar of one class. */
final class ScriptProject {
    /** Counts its runs, talks, reads its input, and waits, fails or edits a source when a file in the project tells it to. */
    private static final String MAVEN = """
            for argument; do
              case $argument in -Dbuild.folder=*) folder=${argument#*=} ;; esac
            done
            echo "Maven talks"
            cat >/dev/null
            echo "half a jar" >"$folder/vesilink.jar"
            echo "$folder" >>builds
            while [ -f hold ]; do sleep 0.05; done
            [ ! -f fail ] || { echo "Main.java: ';' expected"; exit 1; }
            [ ! -f edit ] || { rm edit; sleep 0.05; echo >>src/main/java/Main.java; sleep 0.05; }
            cp program.jar "$folder/vesilink.jar"
            """;

    /** The program in the jar. It prints its arguments, its folder and its input. */
    public static final class Program {
        private Program() {}

        public static void main(String[] args) throws IOException {
            if (List.of(args).contains("options")) {
                System.out.println(ManagementFactory.getRuntimeMXBean().getInputArguments());
                return;
            }
            System.out.print(
                    List.of(args) + " in " + Path.of("").toAbsolutePath().getFileName() + ": ");
            System.out.print(new String(System.in.readAllBytes(), UTF_8));
            System.exit(args.length);
        }
    }

    record Result(int status, String out, String err) {}

    private final Path root;
    private final Path callersFolder;
    private Path javaHome = Path.of(System.getProperty("java.home"));

    ScriptProject(Path parent) throws IOException {
        root = parent.resolve("a project");
        callersFolder = Files.createDirectories(parent.resolve("my work"));
        writeExecutable("vesilink", Files.readString(Path.of("vesilink")));
        write("mvnw", MAVEN);
        write("builds", "");
        write("src/packaging/classes.lst", "java/lang/Object\n");
        for (String empty : List.of(
                "pom.xml",
                "src/main/java/Main.java",
                "src/test/java/MainTest.java",
                "src/packaging/vesilink.flags",
                "resources/styles/app.css")) {
            write(empty, "");
        }
        writeProgramJar();
        Files.createSymbolicLink(callersFolder.resolve("link"), root.resolve("vesilink"));
    }

    private void writeProgramJar() throws IOException {
        String classFile = Program.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file("program.jar")));
                InputStream bytes = Program.class.getResourceAsStream("/" + classFile)) {
            jar.putNextEntry(new JarEntry("META-INF/MANIFEST.MF"));
            jar.write(("Main-Class: " + Program.class.getName() + "\n").getBytes(UTF_8));
            jar.putNextEntry(new JarEntry(classFile));
            bytes.transferTo(jar);
        }
    }

    Path file(String name) {
        return root.resolve(name);
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), text);
    }

    private void writeExecutable(String name, String text) throws IOException {
        write(name, text);
        assertThat(file(name).toFile().setExecutable(true)).isTrue();
    }

    /** Sets JAVA_HOME to a folder whose java is this shell script. In it, $real is the real java. */
    void useJava(String script) throws IOException {
        Path real = Path.of(System.getProperty("java.home"), "bin", "java");
        writeExecutable("other java/bin/java", "#!/bin/sh\nreal='" + real + "'\n" + script + "\n");
        javaHome = file("other java");
    }

    /** Keeps the background job, which most tests do not need, from writing while their folder is removed. */
    void preventArchives() throws IOException {
        write("target/archives", "a file where the folder would be");
    }

    int builds() throws IOException {
        return Files.readAllLines(file("builds")).size();
    }

    /** Starts the script from another folder, through a symbolic link. */
    Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("./link"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(callersFolder.toFile());
        builder.environment().put("JAVA_HOME", javaHome.toString());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.start();
    }

    Result run(String... arguments) throws IOException, InterruptedException {
        return finish(start(arguments), "");
    }

    static Result finish(Process script, String input) throws IOException, InterruptedException {
        try (OutputStream in = script.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        if (!script.waitFor(60, TimeUnit.SECONDS)) {
            script.destroyForcibly();
            throw new AssertionError("The script hangs.");
        }
        return new Result(
                script.exitValue(),
                new String(script.getInputStream().readAllBytes(), UTF_8),
                new String(script.getErrorStream().readAllBytes(), UTF_8));
    }

    static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!condition.call()) {
            assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
            Thread.sleep(50);
        }
    }
}
