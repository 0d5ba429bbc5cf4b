package org.equidyn.formats.sif;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Names;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;

/** Reads SIF: lines of a source, a relation and its targets. All components are Boolean and all parameters open. */
public final class SifReader {
    private static final Set<String> POSITIVE = Set.of(
            "1",
            "+1",
            "+",
            "->",
            "->?",
            "positive",
            "pos",
            "activate",
            "activates",
            "activation",
            "activator",
            "stimulates",
            "stimulation",
            "up-regulates",
            "upregulates");
    private static final Set<String> NEGATIVE = Set.of(
            "-1",
            "-",
            "-|",
            "-|?",
            "negative",
            "neg",
            "inhibit",
            "inhibits",
            "inhibition",
            "inhibitor",
            "represses",
            "repression",
            "down-regulates",
            "downregulates");
    private static final Set<String> UNSIGNED = Set.of("0", "?", "-?", "-??", "unknown", "dual", "regulates");

    private final Source source;
    private final GraphDraft draft;
    private final boolean tabs;
    private final Map<List<String>, Label> labels = new LinkedHashMap<>();
    private final Set<String> strangeRelations = new HashSet<>();
    private boolean started;

    private SifReader(Source source) {
        this.source = source;
        draft = new GraphDraft(source);
        tabs = source.text().lines().anyMatch(line -> fields(line, true).size() > 2);
    }

    /** The network of a file. */
    public static Document read(Source source) {
        SifReader reader = new SifReader(source);
        source.forEachLine(reader::line);
        reader.labels.forEach(
                (ends, label) -> reader.draft.edge(new Regulation(ends.get(0), 1, ends.get(1), label), 0));
        return new Document(Network.of(reader.draft.build()));
    }

    /** Whether a line is an edge whose relation is a sign, which tells SIF from other text. */
    public static boolean isSignedEdge(String line) {
        return isSigned(fields(line, true)) || isSigned(fields(line, false));
    }

    private static boolean isSigned(List<String> fields) {
        return fields.size() > 2 && !label(fields.get(1)).equals(Label.ANY);
    }

    private static Label label(String relation) {
        String word = relation.toLowerCase(Locale.ROOT).replace((char) 0x2212, '-');
        if (POSITIVE.contains(word)) {
            return Label.POSITIVE_OR_NONE;
        }
        return NEGATIVE.contains(word) ? Label.NEGATIVE_OR_NONE : Label.ANY;
    }

    /** A line's fields, up to a {@code #} that starts one. Double quotes hold a field together. */
    private static List<String> fields(String line, boolean tabs) {
        List<String> fields = new ArrayList<>();
        Cursor in = Cursor.withComments(line);
        while (!in.atEnd()) {
            String field = in.peek() == '"' && line.indexOf('"', in.position() + 1) > in.position() + 1
                    ? in.name()
                    : in.word(c -> tabs ? c != '\t' : !Cursor.isBlank(c));
            int end = field.length();
            while (end > 1 && Cursor.isBlank(field.charAt(end - 1))) {
                end--;
            }
            fields.add(field.substring(0, end));
        }
        return fields;
    }

    private void line(String text, int line) {
        List<String> fields = fields(text, tabs);
        if (fields.size() < 3 && isSigned(fields(text, false))) {
            fields = fields(text, false);
        }
        if (fields.isEmpty() || isHeader(fields)) {
            return;
        }
        if (fields.size() == 2) {
            throw new BadInputException("expected a source, a relation and a target, but found two fields");
        }
        if (fields.size() == 1 && isSigned(fields(text.replace(',', '\t').replace(';', '\t'), true))) {
            throw new BadInputException("SIF separates its fields by tabs or blanks, not by commas or semicolons");
        }
        declare(fields.get(0), line);
        for (int field = 2; field < fields.size(); field++) {
            declare(fields.get(field), line);
            labels.merge(
                    List.of(fields.get(0), fields.get(field)),
                    relation(fields.get(1), line),
                    (one, other) -> one.equals(other) ? one : Label.ANY);
        }
    }

    private boolean isHeader(List<String> fields) {
        boolean first = !started;
        started = true;
        return first
                && fields.size() == 3
                && !isSigned(fields)
                && fields.get(0).equalsIgnoreCase("source")
                && fields.get(2).equalsIgnoreCase("target");
    }

    private Label relation(String word, int line) {
        Label label = label(word);
        if (label.equals(Label.ANY)
                && !UNSIGNED.contains(word.toLowerCase(Locale.ROOT))
                && strangeRelations.add(word)) {
            source.warn(
                    line, "the relation " + Names.shorten(word) + " names no sign, so its edges may have any effect");
        }
        return label;
    }

    private void declare(String name, int line) {
        if (!draft.has(name)) {
            if (name.startsWith("and") && Names.isNumber(name.substring("and".length()))) {
                source.warn(line, name + " is read as a component, not as one of CellNOpt's AND gates");
            }
            draft.component(name, 1, false, line);
        }
    }
}
