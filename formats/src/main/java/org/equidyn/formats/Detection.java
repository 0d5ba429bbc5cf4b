package org.equidyn.formats;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Names;
import org.equidyn.formats.dsgrn.DsgrnReader;
import org.equidyn.formats.io.Arrows;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.regnet.RegnetReader;
import org.equidyn.formats.sif.SifReader;
import org.jspecify.annotations.Nullable;

/** Finds a file's format. The extension holds unless the content speaks against it. */
final class Detection {
    private static final Set<Format> LINE_FORMATS =
            EnumSet.of(Format.REGNET, Format.BNET, Format.AEON, Format.MNET, Format.SIF, Format.DSGRN);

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
                && !source.name().toLowerCase(Locale.ROOT).endsWith(".xml")) {
            source.warn(0, "read as " + found + ", which its content is, despite its extension");
        }
        return found;
    }

    private static String readable() {
        return Arrays.stream(Format.values())
                .filter(Format::isReadable)
                .map(Format::extension)
                .collect(Collectors.joining(", "));
    }

    private static @Nullable Format byContent(Source source, @Nullable Format named) {
        if (source.isZip()) {
            return Format.ZGINML;
        }
        String text = text(source, named);
        Cursor start = new Cursor(text);
        if (start.accept("<")) {
            return byRootElement(text, named);
        }
        if (start.accept("{") || (named == Format.JSON && text.contains("\"components\""))) {
            return Format.JSON;
        }
        return start.accept("digraph") && text.strip().endsWith("}") ? Format.DOT : byLines(source, named);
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
            case "html" -> throw new BadInputException("this is a web page, not a model; download the raw file");
            default -> named == null ? Format.SBML : named; // whose reader says what is wrong
        };
    }

    private static @Nullable Format byLines(Source source, @Nullable Format named) {
        int[] votes = new int[Format.values().length];
        Set<Format> possible = EnumSet.noneOf(Format.class);
        source.forEachLine((line, number) -> {
            List<Format> fitting = fitting(line);
            if (named == Format.SIF && fitting.contains(Format.DSGRN)) {
                return; // as in CHEBI:15422 pp P00533
            }
            possible.addAll(fitting);
            if (fitting.size() == 1) {
                votes[index(fitting.get(0))]++;
            }
        });
        Format best = null;
        for (Format format : LINE_FORMATS) {
            if (votes[index(format)] > (best == null ? 0 : votes[index(best)])) {
                best = format;
            }
        }
        if (named != null && (votes[index(named)] > 0 || (best == null && possible.contains(named)))) {
            return named;
        }
        return best == null && possible.contains(Format.AEON) ? Format.AEON : best;
    }

    private static int index(Format format) {
        return List.of(Format.values()).indexOf(format);
    }

    /** The formats whose lines start as this one does. */
    private static List<Format> fitting(String line) {
        Cursor in = Cursor.withComments(line);
        if (in.accept("$")) {
            return List.of(Format.AEON);
        }

        String first = name(in);
        if (first.isEmpty() || in.atEnd()) {
            return List.of();
        }
        if (in.accept(",") || in.accept(";")) {
            return in.atEnd() ? List.of() : List.of(Format.BNET);
        }
        if (in.accept(":=")) {
            return List.of(Format.REGNET);
        }
        if (in.accept("<-") || (in.accept(":") && Names.isNumber(in.word()) && in.accept("<-"))) {
            return List.of(Format.MNET);
        }
        if (Arrows.read(in).isPresent()) {
            return List.of(Format.REGNET, Format.AEON, Format.SIF);
        }
        if (SifReader.isSignedEdge(line)) {
            return List.of(Format.SIF);
        }
        if (DsgrnReader.isNode(line)) {
            return List.of(Format.DSGRN);
        }
        return RegnetReader.KEYWORDS.contains(first) ? List.of(Format.REGNET) : List.of();
    }

    private static String name(Cursor in) {
        if (!in.accept("\"")) {
            return in.word(c -> Names.isNamePart(c) || c == '.');
        }
        String name = in.word(c -> c != '"');
        return in.accept("\"") ? name : "";
    }
}
