package org.equidyn.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.ginml.StoredMutants;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.io.UniqueNames;
import org.equidyn.formats.sif.EdgeTableReader;
import org.jspecify.annotations.Nullable;

/**
 * A network together with what its file said besides: notes, annotations and layout, which are written again when the
 * network goes back into the same format. Instances are immutable.
 *
 * <p>Reading throws {@link BadInputException}, with the file, the line and the cause, for a file that is missing,
 * unreadable or wrong, and {@link LimitExceededException} for one that is too large.
 */
public final class NetworkFile {
    private final Document document;
    private final Format format;
    private final List<String> warnings;
    private final List<String> notes;

    /** The components that were given their titles, with the ids that the file has for them. */
    private final Map<String, String> ids;

    private NetworkFile(
            Document document, Format format, List<String> warnings, List<String> notes, Map<String, String> ids) {
        this.notes = notes;
        this.ids = ids;
        this.document = document;
        this.format = format;
        this.warnings = warnings;
    }

    /** A network that comes from no file. Its format is {@link Format#REGNET}. */
    public static NetworkFile of(Network network) {
        return new NetworkFile(new Document(network), Format.REGNET, List.of(), List.of(), Map.of());
    }

    /** Reads a file, finding its format and its encoding. */
    public static NetworkFile read(Path file) {
        return read(file, null, null);
    }

    /**
     * Reads a file.
     *
     * @param format null to find it from the extension and the content
     * @param charset null to find it from the content; a byte-order mark overrides it
     */
    public static NetworkFile read(Path file, @Nullable Format format, @Nullable Charset charset) {
        return read(Source.of(file, charset), format);
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @param name what messages call the stream; its extension, if any, hints at the format
     * @param format null to find it from the name and the content
     * @param charset null to find it from the content; a byte-order mark overrides it
     */
    public static NetworkFile read(InputStream in, String name, @Nullable Format format, @Nullable Charset charset) {
        return read(Source.of(in, name, charset), format);
    }

    /** Reads the table of edges in a workbook's sheet, which is given by its name or by its number from 1. */
    public static NetworkFile readSheet(Path workbook, String sheet) {
        Source source = Source.of(workbook, null);
        return new NetworkFile(
                EdgeTableReader.read(source, sheet), Format.EDGES, source.warnings(), source.notes(), Map.of());
    }

    /** Reads the text of a file. */
    public static NetworkFile parse(String text, Format format) {
        return read(new Source("", text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8), format);
    }

    private static NetworkFile read(Source source, @Nullable Format given) {
        return source.read(0, () -> {
            Format format = given == null ? Detection.formatOf(source) : given;
            boolean guessed = given == null && Detection.isGuess(source, format);
            Document document = guessed ? readGuessed(format, source) : Codecs.read(format, source);
            List<String> notes = new ArrayList<>(guessed ? Detection.notes(source, format) : List.of());
            notes.addAll(source.notes());
            return new NetworkFile(document, format, source.warnings(), List.copyOf(notes), Map.of());
        });
    }

    private static Document readGuessed(Format format, Source source) {
        try {
            return Codecs.read(format, source);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.file(),
                    e.line(),
                    e.column(),
                    e.reason() + " (going by its content, the file was taken for " + format + ")");
        }
    }

    /** The network. */
    public Network network() {
        return document.network();
    }

    /** The format that was read. */
    public Format format() {
        return format;
    }

    /** What was odd about the file, or left out on reading, each with its place. */
    public List<String> warnings() {
        return warnings;
    }

    /** What was guessed on reading, such as the format, where only the look of its lines told it. */
    public List<String> notes() {
        return notes;
    }

    /**
     * What the file asks of its dynamics, as SMBioNet's CTL block does, or an empty string. It is text for {@code
     * Property.parseAll}, with each property on the line that it has in the file.
     */
    public String properties() {
        return document.properties();
    }

    /**
     * The mutants that a zginml file stores, in its order; other formats have none. A key is the stored name, or else the holds.
     * A value is text for {@code Perturbation.parse}, such as {@code A=0, B=1..2}, with the names that the network has.
     */
    public Map<String, String> perturbations() {
        return new StoredMutants(document, ids).holds();
    }

    /** The stored mutants that {@link #perturbations} leaves out, each with its reason. They are not among the {@link #warnings}. */
    public List<String> perturbationWarnings() {
        return new StoredMutants(document, ids).warnings();
    }

    /** Another network, such as this one minimized, with this file's notes, annotations and layout. */
    public NetworkFile with(Network other) {
        return new NetworkFile(
                new Document(other, document.origin(), document.titles(), properties()), format, warnings, notes, ids);
    }

    /**
     * This file with each component called by its SBML species' or GINML node's {@code name}, where it has one, in place of
     * its id. A name that several share gets the id after it, with a warning. The file's own format is written with the ids.
     */
    public NetworkFile byNames() {
        Map<String, String> titles = new LinkedHashMap<>();
        Names.of(network().graph())
                .forEach(id -> titles.put(id, document.titles().getOrDefault(id, id)));
        List<String> shared = new ArrayList<>();
        Map<String, String> names = UniqueNames.of(titles, id -> id.equals(titles.get(id)), shared);
        Map<String, String> back = new HashMap<>();
        names.forEach((id, name) -> back.put(name, ids.getOrDefault(id, id)));
        List<String> more = new ArrayList<>(warnings);
        Refusals.warnIfAny(more::add, "components that share a name get their id after it", shared);
        Network renamed = network().rename(id -> names.getOrDefault(id, id));
        return new NetworkFile(
                new Document(renamed, document.origin(), Map.of(), properties()),
                format,
                List.copyOf(more),
                notes,
                back);
    }

    /**
     * Writes the network, in UTF-8, and leaves the stream open. After a refusal nothing has been written.
     *
     * @return warnings about what the format could not keep, such as edge labels
     * @throws BadInputException if the format cannot hold the network, with what does not fit
     * @throws LimitExceededException if a rule would be too long
     */
    public List<String> write(Format target, OutputStream out) throws IOException {
        boolean related = target == format || (isGinsim(target) && isGinsim(format));
        List<String> losses = new ArrayList<>();
        Document kept = ids.isEmpty()
                ? document
                : new Document(network().rename(name -> ids.getOrDefault(name, name)), document.origin());
        out.write(Codecs.write(target, related ? kept : new Document(network()), losses::add));
        if (!properties().isEmpty()) {
            losses.add(target + " has no place for the file's CTL; it is left out");
        }
        return List.copyOf(losses);
    }

    /** What {@link #write} writes, as a string, for any format but {@link Format#ZGINML}. */
    public String toText(Format target) {
        if (target == Format.ZGINML) {
            throw new BadInputException("zginml is a zip archive, not text");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(target, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private static boolean isGinsim(Format format) {
        return format == Format.GINML || format == Format.ZGINML;
    }
}
