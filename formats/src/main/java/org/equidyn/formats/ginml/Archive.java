package org.equidyn.formats.ginml;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Source;

/** The zip archive of a zginml file. It is held in memory; no entry is ever unpacked to disk. */
final class Archive {
    private static final String FOLDER = "GINsim-data/";
    static final String MODEL_ENTRY = FOLDER + "regulatoryGraph.ginml";
    static final String MUTANT_ENTRY = FOLDER + "mutant";
    static final int MAX_ENTRIES = 10_000;

    // The record that ends an archive: its signature, and 10 bytes on, the number of entries in 16 bits.
    private static final int END_SIGNATURE = 0x06054B50;
    private static final int END_BYTES = 22;
    private static final int END_COUNT_OFFSET = 10;
    private static final int COUNT_IS_ELSEWHERE = 0xFFFF;

    /** One date for every entry, so that the same model gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Archive() {}

    /** The entries by name, in their order. */
    static Map<String, byte[]> read(byte[] zip) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        int room = Source.MAX_BYTES;
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip), Charset.forName("IBM437"))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (entries.size() == MAX_ENTRIES) {
                    throw new LimitExceededException("the archive has more entries than the limit of " + MAX_ENTRIES);
                }
                byte[] content = content(in, entry, room);
                room -= content.length;
                if (entries.put(entry.getName(), content) != null) {
                    throw new IOException("it has " + Names.shorten(entry.getName()) + " twice");
                }
            }
            checkComplete(zip, entries.size());
        } catch (IOException | IllegalArgumentException e) {
            boolean cut = e instanceof EOFException;
            throw new BadInputException("broken zip archive: " + (cut ? "it is cut short" : e.getMessage()));
        }
        return entries;
    }

    private static byte[] content(ZipInputStream in, ZipEntry entry, int room) throws IOException {
        if (entry.getSize() <= room) {
            byte[] content = in.readNBytes(room);
            if (in.read() < 0) {
                return content;
            }
        }
        throw new LimitExceededException(
                "unzipped, the archive is larger than the limit of " + (Source.MAX_BYTES >> 20) + " MiB");
    }

    /** A zip stream ends quietly at a damaged entry header; only the archive's last record shows the loss. */
    private static void checkComplete(byte[] zip, int entries) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = zip.length - END_BYTES; at >= 0; at--) {
            if (bytes.getInt(at) == END_SIGNATURE) {
                int listed = Short.toUnsignedInt(bytes.getShort(at + END_COUNT_OFFSET));
                if (listed != entries && listed != COUNT_IS_ELSEWHERE) {
                    throw new IOException("it lists " + listed + " entries, but " + entries + " can be read");
                }
                return;
            }
        }
        throw new EOFException();
    }

    /** The name of the model's entry: where GINsim looks, or else the only GINML file of a repacked archive. */
    static String modelEntry(Map<String, byte[]> entries) {
        for (String name : List.of(MODEL_ENTRY, "ginml")) {
            if (entries.containsKey(name)) {
                return name;
            }
        }
        List<String> models = entries.keySet().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".ginml") && !name.startsWith("__MACOSX/"))
                .toList();
        if (models.size() != 1) {
            throw new BadInputException("this zip archive is no zginml model: it has no entry " + MODEL_ENTRY);
        }
        return models.get(0);
    }

    /** GINsim seeks mutants and the like in its model's folder, so those of an older archive move along with the model. */
    static Map<String, byte[]> besideNewModel(String model, Map<String, byte[]> others) {
        String folder = model.substring(0, model.lastIndexOf('/') + 1);
        Map<String, byte[]> moved = new LinkedHashMap<>();
        others.forEach((name, content) -> {
            String beside = name.startsWith(folder) && name.indexOf('/', folder.length()) < 0
                    ? FOLDER + name.substring(folder.length())
                    : name;
            boolean free = !beside.equals(MODEL_ENTRY) && !others.containsKey(beside);
            moved.put(free ? beside : name, content);
        });
        return moved;
    }

    static byte[] write(byte[] model, Map<String, byte[]> otherEntries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            put(out, MODEL_ENTRY, model);
            for (Map.Entry<String, byte[]> entry : otherEntries.entrySet()) {
                put(out, entry.getKey(), entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream out, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        out.putNextEntry(entry);
        out.write(content);
    }
}
