package org.equidyn.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.equidyn.core.error.BadInputException;
import org.equidyn.jobs.output.AtomicFile;
import org.equidyn.jobs.output.FailureReason;
import org.jspecify.annotations.Nullable;

/**
 * The files of a checkpoint. The state is replaced whole, by a rename, and says how much of the rows counts; the rows
 * reach the disk first. So wherever a run stops, the folder holds a state and at least that state's rows.
 */
final class CheckpointFolder implements AutoCloseable {
    static final String STATE = "equidyn.state";
    static final String ROWS = "equidyn.rows";

    private static final String DRAFT = "equidyn.state.new";
    private static final String LOCK = "equidyn.lock";

    private final Path folder;
    private final UnaryOperator<OutputStream> disk;
    private final FileChannel lock;
    private final Extent.Meter meter = new Extent.Meter(OutputStream.nullOutputStream());
    private @Nullable FileChannel rows;

    /** Takes the folder for this run. Every write goes through {@code disk}, so that a test can make it fail. */
    CheckpointFolder(Path folder, UnaryOperator<OutputStream> disk) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder.toString(), 0, 0, "--checkpoint needs a folder, and this is a file");
        }
        this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        this.disk = disk;
        lock = FileChannel.open(folder.resolve(LOCK), CREATE, WRITE);
        try {
            takeLock();
        } catch (BadInputException e) {
            lock.close();
            throw e;
        }
    }

    /** The system drops the lock when its process ends, however it ends, so there is never a stale one. */
    private void takeLock() {
        String reason = "another run is using this checkpoint; give each run a folder of its own";
        try {
            if (lock.tryLock() != null) {
                return;
            }
        } catch (OverlappingFileLockException e) {
            throw new BadInputException(folder.toString(), 0, 0, reason);
        } catch (IOException e) {
            reason = "a checkpoint needs a file system with locks: " + FailureReason.of(e);
        }
        throw new BadInputException(folder.toString(), 0, 0, reason);
    }

    Optional<String> state() throws IOException {
        Path file = folder.resolve(STATE);
        return Files.exists(file) ? Optional.of(new String(Files.readAllBytes(file), UTF_8)) : Optional.empty();
    }

    /** Checks the rows that a state counts, and drops any that were written after it. */
    void openRows(Extent saved) throws IOException {
        Path file = folder.resolve(ROWS);
        if (Files.exists(file)) {
            copyRows(saved.bytes(), meter);
        }
        if (!meter.extent().equals(saved)) {
            throw new BadInputException(
                    file.toString(), 0, 0, "it is cut short or damaged; remove the checkpoint to start again");
        }
        rows = FileChannel.open(file, CREATE, WRITE);
        rows.truncate(saved.bytes()).position(saved.bytes());
        meter.redirect(disk.apply(Channels.newOutputStream(rows)));
        AtomicFile.syncFolderOf(folder.resolve(STATE));
    }

    Extent.Meter rows() {
        return meter;
    }

    void copyRows(long bytes, OutputStream out) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve(ROWS))) {
            Extent.copy(in, bytes, out);
        }
    }

    void save(String state) throws IOException {
        if (rows != null) {
            rows.force(true);
        }
        Path draft = folder.resolve(DRAFT);
        try (FileChannel channel = FileChannel.open(draft, CREATE, WRITE, TRUNCATE_EXISTING)) {
            disk.apply(Channels.newOutputStream(channel)).write(state.getBytes(UTF_8));
            channel.force(true);
        }
        Files.move(draft, folder.resolve(STATE), StandardCopyOption.ATOMIC_MOVE);
        AtomicFile.syncFolderOf(folder.resolve(STATE));
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (rows != null) {
                rows.close();
            }
        }
    }
}
