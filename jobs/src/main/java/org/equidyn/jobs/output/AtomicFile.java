package org.equidyn.jobs.output;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.function.Predicate;

/** Writes a file so that it appears whole or not at all: beside its place first, and then by renaming. */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private AtomicFile() {}

    /** Writes the file. The content starts only once the place is known to be writable. */
    public static void write(Path file, Content content) throws IOException {
        try {
            Destination place = Destination.of(file);
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (place.isDescriptor(1) || place.isDescriptor(2)) {
                // Opening the path anew would give a second offset into the file that the shell writes to.
                fill(new FileOutputStream(place.isDescriptor(1) ? FileDescriptor.out : FileDescriptor.err), content);
            } else if (place.isStream()) {
                try (OutputStream out = Files.newOutputStream(file, APPEND)) {
                    fill(out, content);
                }
            } else {
                replace(place.file(), content);
            }
        } catch (UncheckedIOException e) {
            throw cannotWrite(file, e.getCause() == null ? new IOException(e) : e.getCause());
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private static IOException cannotWrite(Path file, IOException cause) {
        return new IOException("cannot write " + file + ": " + FailureReason.of(cause), cause);
    }

    /** Whether a path is a device, a pipe or an open descriptor, which is written to and not replaced. */
    public static boolean isStream(Path file) {
        return leadsTo(file, Destination::isStream);
    }

    /** Whether a path is another name for standard output. */
    public static boolean isStandardOutput(Path file) {
        return leadsTo(file, place -> place.isDescriptor(1));
    }

    private static boolean leadsTo(Path file, Predicate<Destination> test) {
        try {
            return test.test(Destination.of(file));
        } catch (IOException e) {
            return false; // and writing says why
        }
    }

    /** Makes a rename in a file's folder survive a power cut, where the system can. */
    public static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder, and some file systems cannot sync one. A power cut may then bring back the
            // old file, which is whole too.
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Drafts.removeDeadBeside(file);
        Path draft = Drafts.beside(file);
        Thread onInterrupt = new Thread(() -> draft.toFile().delete());
        remember(onInterrupt);
        try {
            try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
                copyAccess(file, draft);
                Drafts.claim(channel);
                fill(Channels.newOutputStream(channel), content);
                channel.force(false);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
            syncFolderOf(file);
        } finally {
            if (forget(onInterrupt)) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** Takes a shutdown hook back; false if it is too late, and the hook runs. */
    private static boolean forget(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            return false;
        }
    }

    private static void copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && Files.exists(from)) {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            try {
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException notAllowed) {
                // Only a member may give a file to a group, and only root to another owner.
            }
        }
    }

    private static void fill(OutputStream out, Content content) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES);
        content.writeTo(buffered);
        buffered.flush();
    }

    private static void remember(Thread hook) {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException e) {
            // Java is ending already, and a command writes what it has. If it is cut short, the next write removes the
            // draft.
        }
    }
}
