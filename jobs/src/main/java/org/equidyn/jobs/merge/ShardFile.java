package org.equidyn.jobs.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.equidyn.core.error.BadInputException;
import org.equidyn.jobs.Extent;
import org.equidyn.jobs.ShardRecord;

/**
 * A shard's output that was found to be whole.
 *
 * @param name what messages call it
 * @param record what it says of itself
 * @param table its file, if it is a table
 */
public record ShardFile(String name, ShardRecord record, Optional<Path> table) {
    private static final int START_BYTES = 64;
    private static final Pattern TABLE = Pattern.compile("class[,\t]size|\\{\"class\": |\\{\"classes\": \\[");

    /** The table that a file is the manifest of, and any other file itself. */
    static String resultOf(String file) {
        Path path = Path.of(file);
        if (file.endsWith(ShardRecord.MANIFEST_SUFFIX) && Files.isRegularFile(path)) {
            String table = file.substring(0, file.length() - ShardRecord.MANIFEST_SUFFIX.length());
            try (InputStream in = Files.newInputStream(path)) {
                boolean manifest =
                        Files.exists(Path.of(table)) || ShardRecord.isManifest(start(in.readNBytes(START_BYTES)));
                return manifest ? table : file;
            } catch (IOException e) {
                return file; // reading it will say why
            }
        }
        return file;
    }

    private static String start(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    /** The shards in a file: one table, or any number of printed results. */
    static List<ShardFile> read(String file) throws IOException {
        Path manifest = Path.of(file + ShardRecord.MANIFEST_SUFFIX);
        if (Files.exists(manifest)) {
            return List.of(table(file, manifest));
        }
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            return printed(file, in);
        }
    }

    /** The shards whose printed results are in a stream. */
    static List<ShardFile> printed(String name, InputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Extent.copy(in, START_BYTES, bytes);
        String start = start(bytes.toByteArray());
        if (TABLE.matcher(start).lookingAt()) {
            throw new BadInputException("it is a table without a manifest, so nothing tells whether it is whole;"
                    + " a shard writes one beside its -o file, or where --manifest says");
        } else if (ShardRecord.isManifest(start)) {
            throw new BadInputException("it is a manifest, whose name must be its table's with .shard added");
        }
        Extent.copy(in, ShardRecord.MAX_BYTES, bytes);
        List<ShardRecord> records = ShardRecord.findIn(bytes.toString(UTF_8));
        if (records.isEmpty()) {
            throw new BadInputException(
                    start.isEmpty()
                            ? "it is empty, and has no manifest: its shard did not finish"
                            : "it is cut short, or not the output of a run with --shard");
        }
        return records.stream()
                .map(record -> new ShardFile(name, record, Optional.empty()))
                .toList();
    }

    private static ShardFile table(String name, Path manifest) throws IOException {
        ShardRecord record;
        Extent expected;
        try (InputStream in = Files.newInputStream(manifest)) {
            record = ShardRecord.fromManifest(new String(in.readNBytes(ShardRecord.MAX_BYTES), UTF_8));
            expected = record.table().orElseThrow(() -> new BadInputException("it describes no table"));
        } catch (BadInputException e) {
            throw e.at(manifest.toString(), 0);
        }
        Path file = Path.of(name);
        long bytes = Files.size(file);
        if (bytes < expected.bytes()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "it is cut short: shard %s has %,d bytes, and this has %,d",
                    record.shard(),
                    expected.bytes(),
                    bytes));
        }
        Extent.Meter meter = new Extent.Meter(OutputStream.nullOutputStream());
        Files.copy(file, meter);
        if (!meter.extent().equals(expected)) {
            throw new BadInputException(
                    "it is not the table that shard " + record.shard() + " wrote with its manifest");
        }
        return new ShardFile(name, record, Optional.of(file));
    }
}
