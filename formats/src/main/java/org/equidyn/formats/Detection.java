package org.equidyn.formats;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.ForeignText;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.json.JsonKinds;
import org.equidyn.formats.sif.EdgeTableReader;
import org.equidyn.formats.table.TableFile;
import org.equidyn.formats.words.BoolSimReader;
import org.jspecify.annotations.Nullable;

/** Finds a file's format. The extension holds unless the content speaks against it. */
final class Detection {

    private static final Set<Format> UNMISTAKABLE = EnumSet.of(
            Format.REGNET, Format.JSON, Format.SBML, Format.GINML, Format.ZGINML, Format.PMF, Format.GRAPHML);

    private Detection() {}

    static Format formatOf(Source source) {
        Format named = Format.ofFileName(source.name()).orElse(null);
        Format found = byContent(source, named);
        if (found == null) {
            found = named;
        }
        if (found == null) {
            throw new BadInputException(
                    source.text().isBlank()
                            ? "the file is empty"
                            : "neither the extension nor the content tells the format; name one of " + readable());
        }
        if (named != null
                && found != named
                && !isJson(named, found)
                && !source.name().toLowerCase(Locale.ROOT).endsWith(".xml")) {
            source.warn(0, "read as " + found + ", which its content is, despite its extension");
        }
        return found;
    }

    /** Whether a format that was found rests on the content alone. */
    static boolean isGuess(Source source, Format found) {
        return Format.ofFileName(source.name()).orElse(null) != found;
    }

    /** What to say of a guess. A format that names itself, as XML does by its root, needs no word. */
    static List<String> notes(Source source, Format guess) {
        if (UNMISTAKABLE.contains(guess) || Format.ofFileName(source.name()).isPresent()) {
            return List.of();
        }
        boolean arrows = (guess == Format.AEON || guess == Format.SIF)
                && source.text()
                        .lines()
                        .filter(line -> !Cursor.withComments(line).atEnd())
                        .allMatch(BoolSimReader::isLine);
        String asModel = arrows ? "; --from boolsim reads them as one model" : "";
        String meaning =
                switch (guess) {
                    case AEON -> ", where the edges -> and -| must have an effect; in sif they need not" + asModel;
                    case SIF -> ", where an edge need not have an effect; in aeon -> and -| must" + asModel;
                    default -> "";
                };
        return List.of(source.name() + ": going by its content, read as " + guess + meaning);
    }

    private static boolean isJson(Format named, Format found) {
        return named == Format.JSON && (found == Format.BMA || found == Format.TREMPPI);
    }

    private static String readable() {
        return Arrays.stream(Format.values())
                .filter(Format::isReadable)
                .map(Format::extension)
                .collect(Collectors.joining(", "));
    }

    private static @Nullable Format byContent(Source source, @Nullable Format named) {
        if (TableFile.isWorkbook(source)) {
            return Format.EDGES;
        } else if (source.isZip()) {
            return Format.ZGINML;
        }
        String text = text(source, named);
        ForeignText.refuse(source.name(), text);
        Cursor start = new Cursor(text);
        if (start.accept("<")) {
            return byRootElement(text, named);
        }
        if (start.accept("{") || (named == Format.JSON && text.contains("\"components\""))) {
            return byFields(JsonKinds.fields(source), named);
        }
        if (start.accept("digraph") && text.strip().endsWith("}")) {
            return Format.DOT;
        }
        Format found = LineEvidence.formatOf(source, named);
        boolean open = named == null ? found == null || found == Format.BNET : named == Format.SIF && found == null;
        return open && EdgeTableReader.startsWithoutHeader(text) ? Format.EDGES : found;
    }

    private static Format byFields(Set<String> fields, @Nullable Format named) {
        if (fields.contains("components") || fields.contains("model.components")) {
            return Format.JSON;
        } else if (fields.contains("model.variables") || fields.containsAll(Set.of("variables", "relationships"))) {
            return Format.BMA;
        } else if (fields.contains("nodes") || fields.contains("elements")) {
            return Format.TREMPPI;
        }
        return named == Format.BMA || named == Format.TREMPPI ? named : Format.JSON;
    }

    private static String text(Source source, @Nullable Format named) {
        try {
            return source.text();
        } catch (BadInputException e) {
            throw named == Format.ZGINML
                    ? new BadInputException("broken zip: the file does not start as a zip archive")
                    : e;
        }
    }

    private static @Nullable Format byRootElement(String text, @Nullable Format named) {
        int at = text.indexOf('<');
        while (text.startsWith("<?", at) || text.startsWith("<!", at)) {
            int end = text.indexOf(text.startsWith("<!--", at) ? "-->" : ">", at);
            at = end < 0 ? -1 : text.indexOf('<', end);
        }
        Cursor tag = new Cursor(text);
        tag.moveTo(at + 1);
        String root = tag.word();
        root = tag.accept(":") ? tag.word() : root;
        return switch (root.toLowerCase(Locale.ROOT)) {
            case "sbml" -> Format.SBML;
            case "gxl" -> Format.GINML;
            case "network" -> Format.PMF;
            case "graphml" -> Format.GRAPHML;
            case "html" -> throw new BadInputException("this is a web page, not a model; download the raw file");
            default -> named == null ? Format.SBML : named; // whose reader says what is wrong
        };
    }
}
