package org.vesilink.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file all or not at all: into a draft first, which then takes its place. A draft never outlives the program,
 * even after Ctrl-C.
 */
final class AtomicWriter {
    /** Its monitor is held while a draft is made and while one is put in place, so an exit waits for either. */
    private static final Set<Path> OPEN = new HashSet<>();

    private static boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            synchronized (OPEN) {
                exiting = true;
                OPEN.forEach(draft -> draft.toFile().delete());
            }
        }));
    }

    private AtomicWriter() {}

    /** The file is no link. */
    static void write(Path file, SafeFiles.Content content) throws IOException {
        boolean exists = Files.exists(file);
        boolean beside = !exists || Files.isWritable(Objects.requireNonNull(file.getParent()));
        Path draft = begin(file, exists, beside);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            synchronized (OPEN) {
                requireRunning();
                if (!exists || (beside && canStandIn(draft, file))) {
                    rename(draft, file, exists);
                } else {
                    overwrite(file, draft);
                }
            }
        } finally {
            synchronized (OPEN) {
                Files.deleteIfExists(draft);
                OPEN.remove(draft);
            }
        }
    }

    /** A draft beside an existing file starts as its copy, and so has its permissions, owner, group and access lists. */
    private static Path begin(Path file, boolean exists, boolean beside) throws IOException {
        synchronized (OPEN) {
            requireRunning();
            Path draft = beside
                    ? file.resolveSibling(".vesilink-"
                            + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp")
                    : Files.createTempFile("vesilink-", ".tmp");
            OPEN.add(draft);
            if (beside && exists && Files.isReadable(file)) {
                Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
            } else if (beside) {
                Files.createFile(draft);
            }
            return draft;
        }
    }

    /** Windows renames nothing over a file that a viewer or a virus scanner has open, but may let it be written. */
    private static void rename(Path draft, Path file, boolean exists) throws IOException {
        try {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (FileSystemException refused) {
            if (!exists) {
                throw refused;
            }
            try {
                overwrite(file, draft);
            } catch (FileSystemException locked) {
                throw new IOException("another program may have it open; close it there", locked);
            }
        }
    }

    private static void requireRunning() throws IOException {
        if (exiting) {
            throw new IOException("interrupted");
        }
    }

    /** A rename would part a file from its other names, and from an owner or group that the draft could not be given. */
    private static boolean canStandIn(Path draft, Path file) throws IOException {
        String identity = "unix:uid,gid,mode,nlink";
        return !file.getFileSystem().supportedFileAttributeViews().contains("unix")
                || Files.readAttributes(draft, identity).equals(Files.readAttributes(file, identity));
    }

    /** The part beyond the old end goes first, so that a full disk fails before anything old is touched. */
    private static void overwrite(Path file, Path draft) throws IOException {
        try (FileChannel from = FileChannel.open(draft);
                FileChannel to = FileChannel.open(file, StandardOpenOption.WRITE)) {
            long shared = Math.min(to.size(), from.size());
            try {
                copy(from, to, shared, from.size());
            } catch (IOException full) {
                to.truncate(shared);
                throw full;
            }
            copy(from, to, 0, shared);
            to.truncate(from.size()).force(true);
        }
    }

    private static void copy(FileChannel from, FileChannel to, long start, long end) throws IOException {
        for (long at = start; at < end; ) {
            at += from.transferTo(at, end - at, to.position(at));
        }
    }
}
