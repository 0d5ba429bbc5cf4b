package org.equidyn.jobs.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The hidden files in which results grow. Each is locked while its writer lives, so the next writer knows a killed one's. */
final class Drafts {
    private static final String START = ".equidyn-";
    private static final Pattern NAME = Pattern.compile("[.]equidyn-(?:(\\p{XDigit}+)-)?\\p{XDigit}+(-\\d+)?[.]tmp");

    /** A cluster's file system may keep locks to one machine, so another machine's draft must be this old as well. */
    private static final Duration FOREIGN_AGE = Duration.ofDays(7);

    /** An empty draft that is younger may be about to get its lock. */
    private static final Duration EMPTY_AGE = Duration.ofSeconds(10);

    /** A folder with more files is looked through only once in a row, so that filling it takes linear time. */
    private static final int FEW_FILES = 100;

    private static final String MACHINE = Integer.toHexString(machine().hashCode());
    private static final String OWN =
            START + MACHINE + "-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";
    private static final AtomicLong MADE = new AtomicLong();
    private static volatile @Nullable Path lastLarge;

    private Drafts() {}

    /** Java's own way to the name asks a name server, which can take seconds. */
    private static String machine() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname"));
        } catch (IOException notLinux) {
            return String.valueOf(System.getenv("COMPUTERNAME"));
        }
    }

    /** A new name beside a file. */
    static Path beside(Path file) {
        return file.resolveSibling(OWN + MADE.incrementAndGet() + ".tmp");
    }

    /** Marks a draft as alive until its channel is closed. */
    static void claim(FileChannel draft) {
        try {
            draft.lock();
        } catch (IOException noLocks) {
            // Then nobody can lock it, and so nobody takes it for dead.
        }
    }

    /** Removes the drafts of killed runs from a file's folder, as far as that is allowed. */
    static void removeDeadBeside(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling(".");
        if (folder.equals(lastLarge)) {
            return;
        }
        int files = 0;
        try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
            for (Path other : all) {
                files++;
                String name = String.valueOf(other.getFileName());
                Matcher draft = NAME.matcher(name);
                // Closing any channel of a file would drop this process's lock on it.
                if (draft.matches() && !name.startsWith(OWN)) {
                    removeIfDead(other, draft.group(1) == null || draft.group(1).equals(MACHINE));
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            return; // writing may still be allowed
        }
        lastLarge = files > FEW_FILES ? folder : null;
    }

    private static void removeIfDead(Path draft, boolean ofThisMachine) {
        try {
            BasicFileAttributes state =
                    Files.readAttributes(draft, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            Duration age = Duration.between(state.lastModifiedTime().toInstant(), Instant.now());
            boolean young =
                    ofThisMachine ? state.size() == 0 && age.compareTo(EMPTY_AGE) < 0 : age.compareTo(FOREIGN_AGE) < 0;
            if (young || !state.isRegularFile()) {
                return;
            }
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                if (channel.tryLock() != null) {
                    Files.delete(draft);
                }
            }
        } catch (IOException | OverlappingFileLockException notOurs) {
            // It is another user's, or is gone already.
        }
    }
}
