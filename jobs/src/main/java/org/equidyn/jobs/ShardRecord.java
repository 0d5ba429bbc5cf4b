package org.equidyn.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Range;

/**
 * All that {@code merge} needs to know of a finished shard. A count or a scan carries it in its own output, packed into
 * one word; a table has it in a manifest beside it, so that it stays a plain table. docs/clusters.md has the format.
 *
 * @param recipe the job
 * @param shard which part of it
 * @param positions all the job's positions
 * @param result the shard's result
 * @param json whether the result was printed as JSON
 * @param table in a manifest, the table's file
 */
public record ShardRecord(
        String recipe, Shard shard, Range positions, String result, boolean json, Optional<Extent> table) {
    /** What a manifest's name has after its table's. */
    public static final String MANIFEST_SUFFIX = ".shard";
    /** The most that is read of a file, or unpacked from it. */
    public static final int MAX_BYTES = 1 << 28;

    private static final String MAGIC = "equidyn-shard";
    private static final int VERSION = 1;
    private static final Pattern PACKED = Pattern.compile(
            "(?:^|(\"record\"\\s*:\\s*\"))" + MAGIC + " ([0-9]+) ([A-Za-z0-9+/=]*+)(\"\\s*}\\s*})?", Pattern.MULTILINE);

    /** The text of a manifest. */
    public String toManifest() {
        Fields fields = new Fields()
                .add("shard", shard)
                .add("from", positions.from())
                .add("to", positions.to())
                .add("result", result)
                .add("json", json);
        table.ifPresent(extent -> extent.addTo(fields));
        return fields.add("job", recipe).sealed(MAGIC, VERSION);
    }

    /** Whether a text starts as a manifest does. */
    public static boolean isManifest(String start) {
        return start.matches("(?s)" + MAGIC + " [0-9]+\r?\n.*");
    }

    /** Reads a manifest. */
    public static ShardRecord fromManifest(String text) {
        Fields fields = Fields.unseal(MAGIC, VERSION, text);
        return new ShardRecord(
                fields.text("job").intern(), // a thousand shards have one recipe
                Shard.parse(fields.text("shard")),
                new Range(fields.number("from"), fields.number("to")),
                fields.text("result"),
                Boolean.parseBoolean(fields.text("json")),
                fields.has("bytes") ? Optional.of(Extent.read(fields)) : Optional.empty());
    }

    /** The line that ends a result in plain text. */
    public String packed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(toManifest().getBytes(UTF_8));
        }
        return MAGIC + " " + VERSION + " " + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** The records in what one or more shards printed. */
    public static List<ShardRecord> findIn(String text) {
        List<ShardRecord> found = new ArrayList<>();
        Matcher packed = PACKED.matcher(text);
        while (packed.find()) {
            Fields.checkVersion(packed.group(2), VERSION);
            if (packed.group(1) != null && packed.group(4) == null) {
                throw new BadInputException("it is cut short");
            }
            found.add(fromManifest(unpack(packed.group(3))));
        }
        return found;
    }

    private static String unpack(String word) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(word)))) {
            return new String(in.readNBytes(MAX_BYTES), UTF_8);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("it is cut short or damaged");
        }
    }
}
