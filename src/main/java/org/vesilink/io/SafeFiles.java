package org.vesilink.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vesilink.support.ErrorMessages;
import org.vesilink.support.InputException;
import org.vesilink.support.SystemException;

/** Reads files with a size limit, and writes them all or not at all. */
public final class SafeFiles {
    private static final int MOST_LINKS = 40;
    private static final String LOST = "the working folder's name " + ErrorMessages.BEYOND_LOCALE;
    private static final Pattern DESCRIPTOR = Pattern.compile("(?:/proc/.*|/dev)/fd/(\\d{1,9})");

    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    public static byte[] read(Path file, int mostMegabytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in, mostMegabytes);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    public static byte[] read(String name, InputStream in, int mostMegabytes) {
        try {
            byte[] bytes = in.readNBytes(mostMegabytes * 1_000_000 + 1);
            if (bytes.length > mostMegabytes * 1_000_000) {
                throw InputException.tooLarge(mostMegabytes).at(name);
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static InputException unreadable(String name, IOException fault) {
        return new InputException(name + ": cannot be read (" + reason(fault) + ").");
    }

    /** The first bytes of a regular file; none if there is no such file to read. */
    static byte[] start(Path file) {
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return in.readNBytes(64);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    /** The place that a name stands for, through every link, whether or not a file is there. It stops at a file descriptor. */
    private static Path target(Path file) {
        Path place = file.toAbsolutePath();
        try {
            for (int links = 0; links < MOST_LINKS && place.getParent() != null; links++) {
                place = place.getParent().toRealPath().resolve(place.getFileName());
                if (!Files.isSymbolicLink(place)
                        || DESCRIPTOR.matcher(place.toString()).matches()) {
                    break;
                }
                place = place.resolveSibling(Files.readSymbolicLink(place));
            }
        } catch (IOException missingFolder) {
            // Whoever reads or writes there reports it.
        }
        return place;
    }

    /** The number of the open file that a name such as /dev/stdout stands for. */
    public static OptionalInt descriptor(Path file) {
        Matcher name = DESCRIPTOR.matcher(target(file).toString());
        return name.matches() ? OptionalInt.of(Integer.parseInt(name.group(1))) : OptionalInt.empty();
    }

    /** Whether writing to one would replace the other, however they are spelled or linked. A pipe or a device is never replaced. */
    public static boolean collide(Path a, Path b) {
        try {
            return Files.isSameFile(target(a), target(b)) && (Files.isRegularFile(a) || !Files.exists(a));
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    /** Refuses a place that cannot take a file, so that a long computation is not run in vain. */
    public static void requireWritable(Path file) {
        Path place = target(file);
        Path folder = place.getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; give a file name.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(file + ": cannot be written, as "
                    + (isLost() ? LOST : "the folder " + folder + " does not exist") + ".");
        }
        if (Files.isSymbolicLink(place) && descriptor(file).isEmpty()) {
            throw new InputException(file + ": cannot be written, as its links lead round in a circle.");
        }
        if (!Files.isWritable(Files.exists(place) ? place : folder)) {
            throw new SystemException(
                    file + ": cannot be written (permission denied).", new AccessDeniedException(file.toString()));
        }
    }

    /** Java finds no relative path once it has failed to decode the working folder's name. */
    private static boolean isLost() {
        return System.getProperty("user.dir").matches("(?s).*[?\uFFFD].*")
                && !Files.isDirectory(Path.of("").toAbsolutePath());
    }

    /** What follows the last dot of a file's name, or nothing. */
    public static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** A file's name without its ending. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(folder + ": this is a file; give a folder.");
        } catch (IOException e) {
            throw new SystemException(folder + ": the folder cannot be made (" + reason(e) + ").", e);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A failure leaves the old file whole. A link is followed, and a pipe, a device or an open descriptor is added to. */
    public static void write(Path file, Content content) {
        requireWritable(file);
        try {
            if (descriptor(file).isPresent() || (Files.exists(file) && !Files.isRegularFile(file))) {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND))) {
                    content.writeTo(out);
                }
            } else {
                AtomicWriter.write(target(file), content);
            }
        } catch (IOException e) {
            throw new SystemException(file + ": cannot be written (" + reason(e) + ").", e);
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return isLost() ? LOST : "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Objects.requireNonNullElse(
                e instanceof FileSystemException fault ? fault.getReason() : e.getMessage(), "input or output failed");
    }

    /** The bytes of a file that ships with the program. */
    public static byte[] resource(String path) {
        try (InputStream in = Objects.requireNonNull(SafeFiles.class.getResourceAsStream(path), path)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
